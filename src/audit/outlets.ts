import { finding } from './finding.js';
import type { Finding, StateNode, ViewNode } from './model.js';
import { isFuture, isKnown } from './state-index.js';
import type { StateIndex } from './state-index.js';

/** An outlet's name, and the state whose templates hold it. `''` is the unnamed outlet, and the page. */
interface Address {
  outlet: string;
  owner: string;
}

const plain = (outlet: string): string => (outlet === '$default' ? '' : outlet);

function addressOf(target: string, path: StateNode[], isOldRouter: boolean): Address | undefined {
  const up = (levels: number): string => path.at(-1 - levels)?.name ?? '';
  const [name = '', anchor] = target.split('@');
  if (isOldRouter) return { outlet: name, owner: anchor ?? up(1) };

  const [, climb, rest = ''] = /^(?:(\^(?:\.\^)*)\.)?(.*)$/s.exec(name) ?? [];
  const from = rest.startsWith('!') ? '' : (climb ?? anchor ?? '^');
  const outlet = plain(rest.replace(/^!/, ''));
  // In `a.b`, the outlet `b` may come from whichever state fills `a`.
  if (outlet.includes('.')) return undefined;
  if (/^\^(\.\^)*$/.test(from)) return { outlet, owner: up(from.split('.').length) };
  return { outlet, owner: from === '.' ? up(0) : from };
}

function outletsOf({ tree }: StateIndex, owner: StateNode | undefined): readonly string[] | undefined {
  if (!owner) return tree.rootOutlets;
  if (!isKnown(owner, 'views')) return undefined;
  if (!owner.views) return tree.router === '0.x' ? [] : [''];
  return owner.views.every((view) => view.outlets) ? owner.views.flatMap((view) => view.outlets ?? []) : undefined;
}

/** On 0.x, an outlet may give its whole address, and then stand in any template. */
function isNamedInFull({ tree }: StateIndex, { outlet, owner }: Address): boolean {
  const views = tree.states.flatMap((state) => state.views ?? []);
  return [tree.rootOutlets, ...views.map((view) => view.outlets)].some((names) =>
    names?.includes(`${outlet}@${owner}`),
  );
}

function faultOf(index: StateIndex, view: ViewNode, path: StateNode[]): string | undefined {
  const address = addressOf(view.target, path, index.tree.router === '0.x');
  if (!address || isNamedInFull(index, address)) return undefined;
  const { outlet, owner } = address;
  const holder = path.find(({ name }) => name === owner);
  if (owner && !holder)
    return `its view '${view.target}' aims at '${owner}', which is not above it. Aim it at an ancestor`;

  const outlets = outletsOf(index, holder);
  if (!outlets || outlets.map(plain).includes(outlet)) return undefined;
  const place = owner ? `'${owner}'` : 'the page';
  const tag = outlet ? `<ui-view name="${outlet}">` : '<ui-view>';
  return `${place} has no ${outlet ? `outlet '${outlet}'` : 'unnamed outlet'}. Add ${tag} there, or aim the view at another outlet`;
}

export function findMissingOutlets(index: StateIndex): Finding[] {
  return index.states.flatMap((state) => {
    const path = index.pathOf(state);
    if (!path || isFuture(state) || !isKnown(state, 'views')) return [];
    const views = state.views ?? passThrough(index, state);
    return views.flatMap((view) => {
      const fault = faultOf(index, view, path);
      return fault ? finding('missing-outlet', state, `A view of '${state.name}' is never shown: ${fault}.`, view) : [];
    });
  });
}

/** On 1.x a state without a template is a bare outlet, which needs a place only if a child is shown through it. */
function passThrough(index: StateIndex, state: StateNode): ViewNode[] {
  if (index.tree.router === '0.x') return [];
  const showsThrough = (child: StateNode): boolean => {
    const path = index.pathOf(child);
    if (path?.at(-2) !== state) return false;
    const views = child.views ?? passThrough(index, child);
    return views.some((view) => addressOf(view.target, path, false)?.owner === state.name);
  };
  return index.states.some(showsThrough) ? [{ target: '' }] : [];
}
