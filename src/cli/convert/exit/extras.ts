// The components of `borderpost/extras`, which have twins once AngularJS has gone.
import type { App } from '../../model/app.js';
import { capitalized } from '../../syntax/names.js';
import type { TwinBinding, TwinLookup } from '../libraries/twin.js';
import { routerModule } from './states.js';

const bindings: Record<string, TwinBinding> = {
  bpBreadcrumbs: { attribute: 'label', name: 'label', mode: 'text' },
  bpFailure: { attribute: 'texts', name: 'texts', mode: 'value' },
  bpLoading: { attribute: 'text', name: 'text', mode: 'text' },
};

export const twinsOfExtras =
  (app: App): TwinLookup =>
  ({ usedAs, name }) => {
    const binding = usedAs === 'directive' && Object.hasOwn(bindings, name) && bindings[name];
    if (!binding || app.registrations.some((one) => one.name === name)) return undefined;
    return {
      className: capitalized(name),
      from: routerModule,
      matchesTag: true,
      isComponent: true,
      content: 'dropped',
      bindings: [binding],
    };
  };
