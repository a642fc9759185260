import { restricts, ruleText } from '../model/access-rules.js';
import { outletsOfView } from '../model/outlets.js';
import type { Controller, State, Template, Use as ScannedUse } from '../model/app.js';
import { textOf } from '../syntax/script.js';
import { isCoreDirective } from '../syntax/template/index.js';
import type { AccessRule, PlannedState, Use } from './model.js';

/** The whole URL of the last state of a lineage, with the query params of all of them at its end. */
export function fullUrl(lineage: State[]): string | null {
  if (typeof lineage.at(-1)?.url !== 'string') return null;
  let path = '';
  let query: string[] = [];
  for (const { url } of lineage) {
    if (url?.startsWith('^')) [path, query] = ['', []];
    // A question mark inside braces belongs to a param's pattern.
    const [own = '', ...params] = (url ?? '').replace(/^\^/, '').split(/\?(?![^{]*\})/);
    path += own;
    query.push(...params);
  }
  return query.length ? `${path}?${query.join('&')}` : path;
}

/** The rules that apply to the last state: each `permit` above it, and the nearest value of each key of `data`. */
export function accessAlong(lineage: Pick<State, 'name' | 'access'>[]): AccessRule[] {
  const rules = lineage.flatMap(({ name, access }) =>
    Object.entries(access).map(([key, rule]) => ({
      state: name,
      key,
      rule: ruleText(rule),
      restricts: restricts(key, rule),
    })),
  );
  const isHidden = ({ key }: AccessRule, index: number): boolean =>
    key.startsWith('data.') && rules.slice(index + 1).some((later) => later.key === key);
  return rules.filter((rule, index) => !isHidden(rule, index));
}

export function linkTargets(lineage: State[]): string[] {
  function absolute(target: string): string {
    const [, climb = '', rest = ''] = /^(\^(?:\.\^)*)?(.*)$/s.exec(target) ?? [];
    if (!climb && !rest.startsWith('.')) return target;
    const base = lineage.at(-1 - climb.replaceAll('.', '').length)?.name ?? '';
    return (base + rest).replace(/^\.|\.$/g, '');
  }
  const state = lineage.at(-1);
  const names = (state?.links ?? []).map(({ target }) => (target ? absolute(target) : ''));
  return [...new Set(names)].filter((name) => name && name !== state?.name).sort();
}

export function kindOf({ future, abstract, keys, modals }: State): PlannedState['kind'] {
  if (future) return 'lazy';
  if (abstract) return 'abstract';
  if (modals.length) return 'dialog';
  return keys.has('redirectTo') ? 'redirect' : 'no view';
}

const templatesOf = ({ views }: State): Template[] =>
  views.flatMap((view) => view.template ?? view.component?.template ?? []);
const controllersOf = ({ views }: State): Controller[] =>
  views.flatMap((view) => view.controller ?? view.component?.controller ?? []);

export function linesOf(state: State): number {
  const code = controllersOf(state).map(({ injectable }) => (injectable ? textOf(injectable.node) : ''));
  const texts = [...templatesOf(state).map(({ text }) => text), ...code];
  return texts.flatMap((text) => text.split('\n')).filter((line) => line.trim()).length;
}

export const hasOutlet = ({ views }: State): boolean => views.some((view) => outletsOfView(view)?.length !== 0);

export function usesOf(state: State): Use[] {
  const at = (place?: { file: string; line: number }) => place && { file: place.file, line: place.line };
  const components = new Set(state.views.map(({ componentName }) => componentName));
  const named = (kind: Use['kind'], uses: ScannedUse[]): Use[] =>
    uses.map(({ name, registration }) => ({ kind, name, place: at(registration) }));
  const uses: Use[] = [
    ...templatesOf(state).map((template): Use => ({
      kind: 'template',
      name: template.origin === 'file' ? template.file : template.origin,
      place: at(template),
    })),
    ...controllersOf(state).map(({ name = 'inline', injectable }): Use => ({
      kind: 'controller',
      name,
      place: at(injectable),
    })),
    ...state.views.flatMap(({ componentName: name, component }): Use[] =>
      name ? [{ kind: 'component', name, place: at(component) }] : [],
    ),
    ...named(
      'directive',
      state.uses.directives.filter(
        ({ name, registration }) => !components.has(name) && (registration || !isCoreDirective(name)),
      ),
    ),
    ...named('service', state.uses.services),
    ...named('filter', state.uses.filters),
    ...state.resolves.map((resolve): Use => ({ kind: 'resolve', name: resolve.name, place: at(resolve) })),
    ...state.lazy.flatMap(({ request, key, target }): Use[] =>
      key === 'screen'
        ? []
        : [{ kind: 'lazy file', name: target ?? request, place: target ? { file: target, line: 1 } : undefined }],
    ),
  ];
  return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()];
}
