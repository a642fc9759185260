import { attributeOf, nodesIn } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import { hasDirective } from '../../analyse/template/structure.js';
import { atLine, explain } from '../../read/template-cause.js';
import type { TemplateDiagnostic } from '../../read/template-cause.js';
import type { ClassFacts, Island, MemberFacts, TemplateFacts, TemplateUse } from './facts.js';
import { KeptElements } from './kept.js';
import { partition } from './partition.js';
import { refuseByScopes } from './refusals/scopes.js';
import { scopedNodesIn } from './scoped-tree.js';
import type { ScopedNode } from './scoped-tree.js';
import { ScreenScope } from './scopes.js';
import { settleNames } from './settle-names.js';

export interface TemplateDecision {
  analysis: TemplateAnalysis;
  nodes: ScopedNode[];
  screen: ScreenScope;
  /** Whether the element is AngularJS's. */
  stays(element: HtmlElement): boolean;
  facts: TemplateFacts;
}

const isOutlet = (element: HtmlElement): boolean =>
  ['uiView', 'ionNavView'].some((key) => hasDirective(element, key)) ||
  /(^|\s)ui-view\b/.test(attributeOf(element, 'class')?.value ?? '');

function remembering({ memberOf, ...others }: ClassFacts): ClassFacts {
  const known = { scope: new Map<string, MemberFacts>(), controller: new Map<string, MemberFacts>() };
  return {
    ...others,
    memberOf({ name, on }) {
      if (!known[on].has(name)) known[on].set(name, memberOf({ name, on }));
      return known[on].get(name) as MemberFacts;
    },
  };
}

/** An island finds any other name by itself, through the scopes around it. */
function usesOfClass(uses: TemplateUse[], { aliases, classFacts }: ScreenScope): TemplateUse[] {
  const inAngular = new Set(uses.filter((use) => !use.inIsland && use.on === 'scope').map(({ name }) => name));
  const isOwn = (name: string): boolean =>
    aliases.includes(name) || !!classFacts.isTaken?.(name) || !!classFacts.memberOf({ name, on: 'scope' }).declared;
  const concernsClass = ({ name, on, kind }: TemplateUse): boolean =>
    on === 'controller' || kind === 'write' || inAngular.has(name) || isOwn(name);
  return [...new Map(uses.filter(concernsClass).map((use) => [keyOfUse(use), use])).values()];
}

export const keyOfUse = ({ on, name, kind, argumentCount, path, context, line, inIsland }: TemplateUse): string =>
  [on, name, kind, argumentCount, path.length, path, context, line, inIsland].join(' ');

function assignedNamesIn(elements: HtmlElement[], { sitesOf }: TemplateAnalysis): Set<string> {
  const statements = elements.flatMap(({ attributes }) => attributes.flatMap(sitesOf)).flatMap(({ body }) => body);
  return new Set(
    [...nodesIn(statements)].flatMap((node) =>
      node.type === 'assign' && node.target.type === 'name' ? node.target.name : [],
    ),
  );
}

const warningsOf = ({ presumed, line }: Island): TemplateDiagnostic[] =>
  presumed ? [atLine(line, explain('wrapper-unknown', presumed))] : [];

/** Decides what stays in AngularJS, and where each name lives. What stays only adds up, so this ends. */
export function decideTemplate(analysis: TemplateAnalysis, classFacts: ClassFacts): TemplateDecision {
  const { document } = analysis;
  const placed = <T extends { line: number }>(list: T[]): T[] =>
    list.map((one) => ({ ...one, ...document.inclusions.placeOf(one.line) }));
  const kept = new KeptElements(analysis);
  const remembered = remembering(classFacts);
  for (;;) {
    kept.startRound();
    const screen = new ScreenScope(analysis.aliases, remembered);
    const divided = partition(analysis, kept, screen);
    if (kept.hasGrown) continue;
    const { log, isSettled } = settleNames(divided, analysis);
    const scoped = scopedNodesIn(divided.nodes);
    for (const node of scoped) refuseByScopes(node, analysis, kept);
    if (kept.hasGrown) continue;

    const elements = document.all.filter((node) => node.type === 'element');
    const all = elements.filter(({ implied }) => !implied).length;
    const islands = scoped.flatMap((node) => (node.type === 'island' ? node.island : []));
    const unsettled = isSettled ? [] : [atLine(document.line, explain('names-unsettled'))];
    const facts: TemplateFacts = {
      uses: placed(usesOfClass(log.uses, screen)),
      assignedNames: assignedNamesIn(elements, analysis),
      forms: placed(log.forms),
      hasOutlet: elements.some(isOutlet),
      opensScope: elements.some((element) => analysis.twinsOn(element).some(({ twin }) => twin.opensScope)),
      islands: placed(islands),
      blockers: [...document.blockers, ...placed(kept.blockers), ...unsettled],
      warnings: placed([...document.inclusions.warnings, ...islands.flatMap(warningsOf)]),
      elements: { all, angular: islands.reduce((rest, island) => rest - island.elements, all) },
    };
    return { analysis, nodes: divided.nodes, screen, stays: (element) => kept.stays(element), facts };
  }
}
