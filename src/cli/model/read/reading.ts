import type { StartUp } from '../boot/start-up.js';
import { Hindsight } from '../evaluate/hindsight.js';
import type { Gaps } from '../gaps.js';
import type { Sources } from '../sources.js';
import { Declarations } from './declarations.js';
import { Injectables } from './injectables.js';
import { Registry } from './registry.js';
import { ServiceFinder } from './service-finder.js';
import { TemplateStore } from './template-store.js';

/** What the steps share that turn the records of an app's start into its model. */
export interface Reading {
  sources: Sources;
  app: StartUp;
  gaps: Gaps;
  declarations: Declarations;
  injectables: Injectables;
  registry: Registry;
  services: ServiceFinder;
  templates: TemplateStore;
  hindsight: Hindsight;
}

export function startReading(sources: Sources, app: StartUp): Reading {
  const { gaps } = sources;
  const injectables = new Injectables(gaps);
  const services = new ServiceFinder(injectables);
  const hindsight = new Hindsight(app.machine, (parameter) => {
    const name = services.ofParameter(parameter);
    return name === undefined ? undefined : app.injector.settled(name);
  });
  const templates = new TemplateStore(sources, app.records.cachedTemplates);
  return {
    sources,
    app,
    gaps,
    declarations: new Declarations(),
    injectables,
    registry: new Registry(),
    services,
    templates,
    hindsight,
  };
}
