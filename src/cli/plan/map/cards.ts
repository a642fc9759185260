import { groupBy } from '../../group-by.js';
import { counted } from '../../terminal.js';
import { childrenByParent } from '../areas.js';
import { statuses } from '../model.js';
import type { Area, MigrationPlan, PlannedState, Status } from '../model.js';
import { progressOf } from '../progress.js';
import type { CodeShare } from '../tasks/task.js';
import { markup } from './markup.js';
import type { Markup } from './markup.js';

const longestUnbrokenCard = 40;
// Steps of the golden angle keep neighbours far apart in hue, however many there are.
const hueOf = (index: number): number => Math.round(255 + index * 137.5) % 360;
const fragmentOf = (name: string): string => `#${new URLSearchParams({ state: name }).toString()}`;

export const mark = (status: Status | 'none'): Markup => markup`<i class="mark ${status}"></i>`;

export const stateLink = (name: string): Markup => markup`<a href="${fragmentOf(name)}">${name}</a>`;

export function bar({ free, tied, legacy }: CodeShare): Markup {
  const shares = [
    ['migrated', free, 'free of AngularJS'],
    ['islands', tied, 'on Angular, with ties'],
    ['none', legacy, 'in AngularJS'],
  ] as const;
  const parts = shares
    .filter(([, lines]) => lines)
    .map(
      ([colour, lines, meaning]) =>
        markup`<i class="${colour}" style="flex:${lines}" title="${counted(lines, 'line')} ${meaning}"></i>`,
    );
  return markup`<div class="bar">${parts}</div>`;
}

function searchText({ name, url, file, access, screen }: PlannedState): string {
  const words = [
    name,
    url ?? '',
    file,
    ...access.map(({ rule }) => rule),
    ...(screen?.uses ?? []).map((use) => use.name),
  ];
  return words.join(' ').toLowerCase();
}

/** Under `user`, `user.edit` is shown as `edit` and `user-detail` as `-detail`. */
function shortName(name: string, parent: string | null): string {
  const rest = parent !== null && name.startsWith(parent) ? name.slice(parent.length) : '';
  return /^[.-]./.test(rest) ? rest.replace(/^\./, '') : name;
}

/** One card for each area. Where an area hangs from a state, a coloured twig under that state leads to its card. */
export function areaCards(plan: MigrationPlan): Markup[] {
  const steps = new Map(plan.order.map(({ state }, index) => [state.name, index + 1]));
  const numbered = plan.areas.map((area, index) => ({ ...area, index }));
  const areasUnder = groupBy(numbered, ({ under }) => under);

  function row(state: PlannedState): Markup {
    const status = state.screen?.status;
    const lock = state.access.some((rule) => rule.state === state.name && rule.restricts)
      ? markup`<i class="lock" role="img" aria-label="has an access rule"></i>`
      : '';
    const spoken = status ? statuses[status].label : state.kind;
    const step = steps.get(state.name) ?? '';
    return markup`<a class="state" href="${fragmentOf(state.name)}" title="${state.name}" data-state="${state.name}" data-status="${status ?? 'none'}" data-search="${searchText(state)}">${mark(status ?? 'none')}<span class="name">${shortName(state.name, state.parent)}</span><span class="spoken">, ${spoken}, </span>${lock}<span class="step">${step}</span></a>`;
  }

  function twig({ name, under, states, index }: Area & { index: number }): Markup {
    return markup`<li class="twig" style="--hue:${hueOf(index)}"><a href="${fragmentOf(states[0]?.name ?? '')}"><i></i><span class="name">${shortName(name, under)}</span><span class="step">${counted(states.length, 'state')}</span></a></li>\n`;
  }

  return numbered.map(({ name, states, index }) => {
    const children = childrenByParent(states);
    function list(parent: string | null): Markup | string {
      const items = (children.get(parent) ?? []).map((state) => markup`<li>${row(state)}${list(state.name)}</li>\n`);
      const twigs = parent === null ? [] : (areasUnder.get(parent) ?? []).map(twig);
      return items.length || twigs.length ? markup`<ul>\n${items}${twigs}</ul>` : '';
    }
    const progress = progressOf(states);
    const tally = progress.screens ? `${progress.done}/${progress.screens}` : '';
    return markup`<section class="${states.length > longestUnbrokenCard ? 'area long' : 'area'}" style="--hue:${hueOf(index)}">
<div class="head"><h2>${name}</h2><span title="Screens on Angular">${tally}</span></div>${list(null)}</section>\n`;
  });
}
