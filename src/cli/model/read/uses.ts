import { byText } from '../../workspace/lines.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { addTo } from '../file-index.js';
import type { Directive, Injectable, Link, State, Template, Use, View } from '../app.js';
import { inside } from './code-facts.js';
import type { CodeFact } from './code-facts.js';
import type { Reading } from './reading.js';
import type { ReadState } from './states.js';

type Family = 'service' | 'directive' | 'filter' | 'controller';

/** Gathers what one screen uses, through its components, directives and includes. */
class Gatherer {
  readonly found: Record<Family, Map<string, Use>> = {
    service: new Map(),
    directive: new Map(),
    filter: new Map(),
    controller: new Map(),
  };
  readonly templates = new Set<Template>();
  readonly links = new Set<Link>();
  readonly #followed = new Set<Injectable>();

  constructor(
    readonly reading: Reading,
    readonly facts: ReadonlyMap<Script, CodeFact[]>,
    readonly isResolve: (name: string) => boolean,
  ) {}

  use(family: Family, use: Use): void {
    const { name, file, line } = use;
    if (this.found[family].has(name)) return;
    const registration =
      use.registration ?? (family === 'directive' ? undefined : this.reading.registry.find(family, name, file));
    this.found[family].set(name, use.registration || !registration ? use : { name, file, line, registration });
    if (family === 'controller' || family === 'directive') this.addCode(registration?.injectable);
    if (registration?.directive) this.addParts(registration.directive);
  }

  addCode(injectable: Injectable | undefined, isLocal = this.isResolve): void {
    if (!injectable || this.#followed.has(injectable)) return;
    this.#followed.add(injectable);
    for (const { name, file, line } of injectable.injections) {
      const isFilter = /.Filter$/.test(name) && !this.reading.registry.find('service', name, file);
      if (!isLocal(name))
        this.use(isFilter ? 'filter' : 'service', { name: isFilter ? name.slice(0, -6) : name, file, line });
    }
    for (const code of this.reading.injectables.codeOf(injectable)) {
      for (const fact of inside(code, this.facts.get(scriptOf(code)) ?? [], ({ call }) => call)) {
        if (fact.link) this.links.add(fact.link);
        for (const family of ['service', 'filter', 'controller'] as const)
          if (fact[family]) this.use(family, fact[family]);
      }
    }
  }

  addParts({ template, controller, keys, file, line }: View | Directive): void {
    if (template) this.templates.add(template);
    const own = keys.get('resolve')?.value ?? keys.get('locals')?.value;
    this.addCode(controller?.injectable, (name) => this.isResolve(name) || Object.hasOwn(Object(own), name));
    const written = keys.get('controller') ?? { file, line };
    if (controller?.name) this.use('controller', { name: controller.name, file: written.file, line: written.line });
  }

  addView(view: View): void {
    this.addParts(view);
    if (!view.componentName) return;
    const { file, line } = view.keys.get('component') ?? view;
    const registration = this.reading.registry.find('directive', view.componentName, view.file);
    this.use('directive', { name: view.componentName, file, line, ...(registration && { registration }) });
  }

  /** The set grows while it is read, so what a template brings in is read too. */
  followTemplates(): void {
    for (const template of this.templates) {
      for (const use of template.directives) this.use('directive', use);
      for (const use of template.filters) this.use('filter', use);
      for (const use of template.controllers) this.use('controller', use);
      for (const include of template.includes) if (include.template) this.templates.add(include.template);
      for (const link of template.links) this.links.add(link);
    }
  }

  sorted(family: Family): Use[] {
    return [...this.found[family].values()].sort((a, b) => byText(a.name, b.name));
  }
}

/** Fills in `uses` and `links` of each state. */
export function gatherUses(reading: Reading, read: readonly ReadState[], facts: ReadonlyMap<Script, CodeFact[]>): void {
  const byName = new Map(read.map(({ state }) => [state.name, state]));
  const resolvedBy = new Map<string, State[]>();
  for (const { state } of read) for (const { name } of state.resolves) addTo(resolvedBy, name, state);
  for (const { state, hooks } of read) {
    // A set, because parents may form a cycle.
    const path = new Set([state]);
    for (const { parent } of path) path.add(byName.get(parent ?? '') ?? state);
    const isResolve = (name: string): boolean => !!resolvedBy.get(name)?.some((each) => path.has(each));
    const gatherer = new Gatherer(reading, facts, isResolve);
    const views = [...state.views, ...state.modals];
    for (const { template } of views) if (template) gatherer.templates.add(template);
    for (const view of views) gatherer.addView(view);
    for (const injectable of [...state.resolves.map((each) => each.injectable), ...hooks]) gatherer.addCode(injectable);
    gatherer.followTemplates();
    state.links = [...gatherer.links];
    state.uses = {
      services: gatherer.sorted('service'),
      directives: gatherer.sorted('directive'),
      filters: gatherer.sorted('filter'),
      controllers: gatherer.sorted('controller'),
      templates: [...gatherer.templates],
    };
  }
}
