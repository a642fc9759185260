// What the decorator of a component's twin says, where a screen's says something else.
import { quoted } from '../../syntax/names.js';
import { dashed } from '../../syntax/template/index.js';
import { runsCodeAtStart } from '../decide/fields.js';
import { planLifecycle } from '../decide/lifecycle.js';
import type { Twin } from '../libraries/twin.js';
import { runtimeModule } from '../lower/lowering.js';
import type { PartSource } from '../read/part.js';
import type { ScreenDraft } from './screen-draft.js';
import type { Hosting } from './screen-file.js';

function selectorOf({ element = '', attribute, matchesTag }: Twin, name: string): string {
  return [...(matchesTag ? [dashed(name)] : []), ...(attribute ? [`${element}[${attribute}]`] : [])].join(', ');
}

/** Whether it listens, watches or shares names, or something in it may look for its scope. */
function needsPlace({ plan, template, source }: ScreenDraft<PartSource>): boolean {
  const { accesses } = plan.controller;
  const isShared = template.islands.length > 0 || plan.exposure.open.scope || !!source.requiredAs;
  const usesScope = [...accesses.named, ...template.uses].some(
    ({ on, name }) => on === 'scope' && !plan.members.has(`scope.${name}`) && !plan.controller.owners.heldIn(on, name),
  );
  // With no scope of its own, it hears and sends events where its user does.
  return isShared || (usesScope && source.component.scope !== 'shared');
}

export function hostingOf(draft: ScreenDraft<PartSource>, twin: Twin, isCircular: Hosting['isCircular']): Hosting {
  const { plan, template, source } = draft;
  const { name, scope } = source.component;
  const runsCode = runsCodeAtStart(plan) || planLifecycle(plan).length > 0;
  const hostDirectives = template.hostDirectives.filter((one) => !runsCode || one !== 'BpLegacyEvents');
  const isolation = scope === 'isolate' ? '{ isolate: true }' : '';
  return {
    selector: selectorOf(twin, name),
    host: template.host?.entries ?? (twin.rivals ? [`'[style.display]': ${quoted('"contents"')}`] : []),
    hostDirectives: [...(runsCode ? ['BpPart'] : []), ...hostDirectives],
    viewProviders: (use) => (needsPlace(draft) ? [`${use('providePlace', runtimeModule)}(${isolation})`] : []),
    // Its inputs may change inside, and so may the data of its services.
    changeDetection: 'Default',
    isCircular,
  };
}
