// Declares the app's states for `@uirouter/angular`, in a file for each legacy file and lazy area.
import path from 'node:path';
import type { Node } from '@babel/types';
import { groupBy } from '../../group-by.js';
import { ancestorsOf } from '../../model/ancestry.js';
import type { App, Injectable, Property, State, View } from '../../model/app.js';
import { Unknown, isDataRecord } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { claimName, memberName, quoted } from '../../syntax/names.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf } from '../../syntax/script.js';
import { contains } from '../../syntax/variables.js';
import { byText } from '../../workspace/lines.js';
import type { TokenImport } from '../read/moved-services.js';
import { isLegacyScreen, legacyViewKeys } from '../read/view.js';
import { entryOf, injectedFunction } from './injected.js';
import type { ExitContext, Locals } from './injected.js';
import { dataText, isKnown, joined, keyText, objectOf } from './new-module.js';
import type { Code, NewModule, NewModules } from './new-module.js';
import { isLegacyFile } from './scripts.js';
import { tie } from '../decide/tie.js';

export const routerModule = 'borderpost/angular/ui-router';

export interface StatesContext extends ExitContext {
  hasKit: boolean;
  /** What the Angular side exports under a name that a `screen` may give. */
  exported(name: string): Code | undefined;
}

const routerKeys = 'parent abstract url params data redirectTo resolvePolicy dynamic reloadOnSearch'.split(' ');
const kitKeys = ['permit', 'permitArea', 'default', 'load', 'rerun', 'paramDefaults'];
const typedKeys = new Set([...routerKeys, ...kitKeys, 'title', 'menu', 'css']);
const viewKeys = new Set([...legacyViewKeys, 'screen', 'bindings', 'views', 'name']);

const functionsIn = (data: Data): Node[] => {
  if (data instanceof Unknown) return data.isFunction && data.node ? [data.node] : [];
  return typeof data === 'object' && data ? Object.values(data).flatMap(functionsIn) : [];
};

class StateWriter {
  hasOwnKeys = false;

  constructor(
    private readonly context: StatesContext,
    private readonly module: NewModule,
    private readonly state: State,
    /** For a future state, the files of the states that it stands for. */
    private readonly lazyFiles: string[],
  ) {}

  write(): Code {
    const { state, context } = this;
    if (state.conditional) this.refuse('is registered only under a condition');
    if (state.partial || state.views.some(({ partial }) => partial)) this.refuse('has keys that cannot be worked out');
    const holder = context.app.injectables.find(
      ({ node, role }) => role !== 'config block' && contains(node, state.call),
    );
    if (holder) this.refuse(`is registered by the ${holder.role}`);
    const entries = [...state.keys].flatMap(([key, property]) => (viewKeys.has(key) ? [] : this.entry(key, property)));
    return objectOf([`name: ${quoted(state.name)}`, ...entries, ...this.views(), ...this.lazyLoad()]);
  }

  private refuse(reason: string, at: { file: string; line: number } = this.state): [] {
    this.module.ties.push(tie('tie-state', at, this.state.name, reason));
    return [];
  }

  private entry(key: string, property: Property): Code[] {
    const { value } = property;
    if (!this.context.hasKit && kitKeys.includes(key))
      return this.refuse(`has a key '${key}' of its own, which Borderpost would act on`, property);
    if (key === 'resolve') return this.resolves(property);
    if (/^on(Enter|Retain|Exit)$/.test(key)) return this.hook(key, property);
    if (key === 'load' || key === 'lazyLoad') return this.load(key, property);
    if (key === 'convention') return [];
    if (key === 'parent' && this.state.parent) return [`parent: ${quoted(this.state.parent)}`];
    if (key === 'default' && functionsIn(value).length) return [['default: ', this.annotated(value, property)]];
    if (key === 'paramDefaults' && isDataRecord(value)) {
      const rows = Object.entries(value).map(([name, one]) => [`${keyText(name)}: `, this.annotated(one, property)]);
      return [['paramDefaults: ', objectOf(rows)]];
    }
    if (key === 'params' && functionsIn(value).some((fn) => isFunctionNode(fn) && fn.params.length))
      return this.refuse('has a param whose default is injected', property);
    this.hasOwnKeys ||= !typedKeys.has(key);
    return [entryOf(key, property)];
  }

  private injected(
    injectable: Pick<Injectable, 'node' | 'injections'> | undefined,
    own?: string,
    hook?: Locals['hook'],
  ) {
    const { context, state } = this;
    const names = [
      ...ancestorsOf(context.app, state).flatMap((one) => (one === state ? [] : one.resolves.map(({ name }) => name))),
      ...state.resolves.map(({ name }) => name).filter((name) => name !== own),
      ...['$stateParams', '$transition$', '$state$'],
    ];
    return (
      injectable && injectedFunction(context, this.module, injectable, { has: (name) => names.includes(name), hook })
    );
  }

  private injectableIn(value: Data): Pick<Injectable, 'node' | 'injections'> | undefined {
    const [fn] = functionsIn(value);
    const known = this.context.app.injectables.find(({ node }) => node === fn);
    if (known || !fn || !isFunctionNode(fn)) return known;
    const names = Array.isArray(value) ? value.slice(0, -1) : fn.params.map((one) => 'name' in one && one.name);
    return { node: fn, injections: names.map((name) => ({ ...placeOf(fn), name: String(name) })) };
  }

  private annotated(value: Data, at: Property): Code {
    const found = this.injected(this.injectableIn(value));
    if (!found) return this.refuse('has a function that cannot be moved', at);
    return found.names.length ? ['[', joined([...found.names.map(quoted), found.code]), ']'] : found.code;
  }

  private resolves(property: Property): Code[] {
    if (!isDataRecord(property.value)) return this.refuse('has resolves that are not written as an object', property);
    const rows = this.state.resolves.map(({ name, injectable, isOnView, ...place }) => {
      const found = isOnView ? undefined : this.injected(injectable, name);
      if (!found) return this.refuse(`has a resolve '${name}' that is no plain function`, place);
      const deps = found.names.length ? [`deps: ${dataText(found.names)}`] : [];
      return objectOf([`token: ${quoted(name)}`, ...deps, ['resolveFn: ', found.code]]);
    });
    return rows.length ? [['resolve: [', joined(rows), ']']] : [];
  }

  private hook(key: string, property: Property): Code[] {
    const injector = `transition.injector(state.name${key === 'onExit' ? ", 'from'" : ''})`;
    const given: Record<string, string> = { $transition$: 'transition', $state$: 'state' };
    const read = (name: string): string =>
      Object.hasOwn(given, name) ? `${given[name]}` : `${injector}.get(${quoted(name)})`;
    const injectable = this.injectableIn(property.value);
    const isHidden = injectable?.injections.some(({ local }) => local === 'transition' || local === 'state');
    const renamed = (text: string): string =>
      isHidden ? text.replace(/\b(transition|state)\b(?![$'])/g, '$1Given') : text;
    const hook = { parameters: renamed('transition, state'), read: (name: string) => renamed(read(name)) };
    const found = this.injected(injectable, undefined, hook);
    return found ? [[`${key}: `, found.code]] : this.refuse(`has an ${key} that is no plain function`, property);
  }

  /** AngularJS's code is converted, and comes with the screens. Style sheets and other scripts are still fetched. */
  private load(key: string, property: Property): Code[] {
    const { app } = this.context;
    const files = this.state.lazy.filter((one) => one.key === key);
    const others = files.filter(({ target }) => !target || !isLegacyFile(app, target)).map(({ request }) => request);
    const isByUrl = key === 'load' && !this.state.future && isKnown(property.value);
    if (!files.length || others.some((url) => !isByUrl || !/\.(js|css)($|[?#])/.test(url)))
      return this.refuse(`loads more in '${key}' than the app's AngularJS code, style sheets and scripts`, property);
    return others.length ? [`load: ${dataText(others)}`] : [];
  }

  private lazyLoad(): Code[] {
    if (!this.state.future) return [];
    const imports = this.lazyFiles.map((from): Code => ['import(', { name: '', from }, ')']);
    if (!imports.length) return this.refuse('stands for states that cannot be found');
    if (imports.length === 1) return [['lazyLoad: () => ', imports]];
    const all = ['(await Promise.all([', joined(imports), '])).flatMap(({ states }) => states)'];
    return [['lazyLoad: async () => ({ states: ', all, ' })']];
  }

  private view(view: View): Code[] {
    const { screen, template, keys } = view;
    if (!screen) {
      // A legacy view that has no screen is a tie of its own.
      const isNamed = !isLegacyScreen(view) && template?.outlets.some(({ name }) => name);
      return isNamed ? this.refuse('has a template that is only a named outlet', view) : [];
    }
    const code = typeof screen.value === 'string' ? this.context.exported(screen.value) : screen.node;
    if (!code) return this.refuse('names a screen that the Angular side does not export', screen);
    const bindings = keys.get('bindings');
    return [['screen: ', code], ...(bindings ? [entryOf('bindings', bindings)] : [])];
  }

  private views(): Code[] {
    const { views, keys } = this.state;
    if (!keys.has('views')) return views.flatMap((view) => this.view(view));
    return [['views: ', objectOf(views.map((view) => [`${keyText(view.name)}: `, objectOf(this.view(view))]))]];
  }
}

/** The nearest future state that stands for this one. */
function futureOf(app: App, state: State): State | undefined {
  const names = [state, ...ancestorsOf(app, state)].map(({ name }) => `${name}.`);
  return app.states
    .filter((one) => one.future && one !== state && names.some((name) => name.startsWith(one.name.slice(0, -2))))
    .sort((a, b) => b.name.length - a.name.length)[0];
}

/** Gives the lists that are registered at the start. */
export function declareStates(context: StatesContext, modules: NewModules): TokenImport[] {
  const { app } = context;
  const states = app.states
    .filter(({ border }) => !border)
    .sort((a, b) => byText(a.file, b.file) || (a.call.end ?? 0) - (b.call.end ?? 0));
  const groups = [...groupBy(states, (state) => futureOf(app, state))].flatMap(([future, some]) =>
    [...groupBy(some, ({ file }) => file).values()].map((list) => ({
      future,
      list,
      module: modules.beside(list[0] as State, list.every((one) => one.future) ? 'future' : 'states'),
    })),
  );
  const taken = new Set<string>();
  return groups.flatMap(({ future, list, module }) => {
    const filesOf = (state: State): string[] => groups.flatMap((one) => (one.future === state ? one.module.file : []));
    const writers = list.map((state) => new StateWriter(context, module, state, filesOf(state)));
    const declarations = writers.map((writer) => writer.write());
    const [stem = ''] = path.basename(module.file).split('.');
    // ui-router registers the `states` of whatever a `lazyLoad` gives.
    const name = future ? 'states' : claimName(taken, `${memberName(stem.replace(/-\d+$/, ''))}States`);
    const base = { name: 'type ScreenState', from: routerModule };
    const type = writers.some(({ hasOwnKeys }) => hasOwnKeys) ? ['(', base, ' & Record<string, unknown>)'] : base;
    module.statements.push([`export const ${name}: `, type, '[] = [', joined(declarations), '];']);
    return future ? [] : { name, from: module.file };
  });
}
