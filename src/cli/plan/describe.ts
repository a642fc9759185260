import { groupBy } from '../group-by.js';
import type { Place } from '../workspace/lines.js';
import { counted } from '../terminal.js';
import { statuses } from './model.js';
import type { AccessRule, MigrationPlan, PlannedState, Remark, Use } from './model.js';
import { toRemark } from './screen-facts.js';

/** A piece of a line. Each output format escapes these in its own way. */
export type Piece = string | { code: string } | { state: string } | { place: Place };

export interface Section {
  heading: string;
  items: Piece[][];
}

export interface Description {
  facts: [label: string, value: Piece[]][];
  sections: Section[];
}

const useHeadings: Record<Use['kind'], string> = {
  'Angular screen': 'Angular screens',
  template: 'Templates',
  controller: 'Controllers',
  component: 'Components',
  directive: 'Directives',
  service: 'Services',
  filter: 'Filters',
  resolve: 'Resolves',
  'lazy file': 'Lazy files',
};

export const remarkLine = (remark: Remark): Piece[] => [{ place: remark }, ': ', remark.text];

function accessLine(state: PlannedState, access: AccessRule): Piece[] {
  const source: Piece[] = access.state === state.name ? [] : [' from ', { state: access.state }];
  return [{ code: `${access.key}: ${access.rule}` }, ...source];
}

function useSections(uses: Use[]): Section[] {
  const byKind = groupBy(uses, ({ kind }) => kind);
  return (Object.keys(useHeadings) as Use['kind'][]).map((kind) => {
    const all = byKind.get(kind) ?? [];
    const own = all.flatMap(({ name, place }): Piece[][] => {
      if (!place) return [];
      return [name === place.file ? [{ place }] : [{ code: name }, ' in ', { place }]];
    });
    const others = all.filter(({ place }) => !place).flatMap(({ name }): Piece[] => [', ', { code: name }]);
    return { heading: useHeadings[kind], items: others.length ? [...own, others.slice(1)] : own };
  });
}

/** Gives the function that says all there is to say about a state, for its note and for the map alike. */
export function describer(plan: MigrationPlan): (state: PlannedState) => Description {
  const steps = new Map(plan.order.map((step, index) => [step.state.name, { ...step, number: index + 1 }]));
  const areas = new Map(plan.areas.flatMap((area) => area.states.map(({ name }) => [name, area.name])));
  const links = plan.states.flatMap(({ name, linksTo }) => linksTo.map((to) => ({ from: name, to })));
  const incoming = groupBy(links, ({ to }) => to);

  return (state) => {
    const { screen, name } = state;
    const step = steps.get(name);
    const facts: Description['facts'] = [];
    if (screen) facts.push(['Status', [`${statuses[screen.status].label}. ${statuses[screen.status].meaning}`]]);
    else facts.push(['Status', [`Not a screen (${state.kind}).`]]);
    if (step) {
      facts.push(['Order', [`${step.number} of ${steps.size}. ${step.reason}`]]);
      facts.push(['Effort', [`${step.effort}, ${counted(step.state.screen.lines, 'line')}`]]);
    }
    if (state.url !== null) facts.push(['URL', [{ code: state.url || '/' }]]);
    if (state.parent !== null) facts.push(['Parent', [{ state: state.parent }]]);
    facts.push(['Area', [areas.get(name) ?? '']], ['Declared', [{ place: state }]]);

    const access = state.access.map((rule) => accessLine(state, rule));
    const otherTies = screen?.ties.filter(({ code }) => code !== 'tie-island') ?? [];
    const sections: Section[] = [
      { heading: 'Who may enter', items: access.length ? access : [['No rule was found on this state or above it.']] },
      { heading: 'What blocks it', items: screen?.blockers.map(remarkLine) ?? [] },
      { heading: 'What stays AngularJS', items: screen?.islands.map(remarkLine) ?? [] },
      { heading: 'Other ties to AngularJS', items: otherTies.map(toRemark).map(remarkLine) },
      { heading: 'What to review after converting', items: screen?.warnings.map(remarkLine) ?? [] },
      { heading: 'Findings', items: state.findings.map(remarkLine) },
      ...useSections(screen?.uses ?? []),
      { heading: 'Links to', items: state.linksTo.map((to) => [{ state: to }]) },
      { heading: 'Linked from', items: (incoming.get(name) ?? []).map(({ from }) => [{ state: from }]) },
    ];
    return { facts, sections: sections.filter(({ items }) => items.length) };
  };
}
