// Converts the markup of one written island again, for its place in the written template.
import { expressionsIn, parseHtml } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { keyOf } from '../../syntax/tree.js';
import { analyseSource } from '../analyse/template/analysis.js';
import { decideTemplate } from '../decide/template/decision.js';
import type { TemplateDecision } from '../decide/template/decision.js';
import type { ClassFacts, MemberFacts, NameRef, TemplateUse } from '../decide/template/facts.js';
import { Lowering } from '../lower/lowering.js';
import { lowerNodes } from '../lower/template.js';
import type { NgTemplate } from '../lower/tree.js';
import type { TemplateApp } from '../read/template-app.js';
import { simplifyTemplate } from '../simplify/template.js';
import { IslandSurroundings } from './island-surroundings.js';
import type { WrittenComponent } from './written-component.js';
import type { WrittenIslands } from './written-islands.js';
import type { WrittenScope } from './written-scope.js';
import type { WrittenIsland, WrittenTemplate } from './written-template.js';

/** A written component, read as it is now. */
export interface IslandHost {
  component: WrittenComponent;
  scope: WrittenScope;
  template: WrittenTemplate;
  islands: WrittenIslands;
}

export interface IslandFragment {
  decision: TemplateDecision;
  /** Missing if the markup has to stay as it is, because of what it does with its blocks' variables. */
  lowered?: NgTemplate;
  /** Whether it reads names from AngularJS's scope, which is `scopeVariable`. */
  needsScope: boolean;
  scopeVariable: string;
}

/** The fields through which the template reaches an import, by the import's name. */
export function exposedBy({ members }: WrittenComponent): Map<string, string> {
  return new Map(
    members.flatMap((member) => {
      const value = member.type === 'ClassProperty' && member.accessibility !== 'private' ? member.value : undefined;
      return value?.type === 'Identifier' ? [[value.name, keyOf(member) ?? ''] as const] : [];
    }),
  );
}

/** The loop variables that the island around its slot is handed, unless a directive there may hide them. */
function variablesAround({ outerSlot }: WrittenIsland, host: IslandHost, app: TemplateApp): [string, string][] {
  const outer = host.template.islands.find(({ slots }) =>
    slots.some((one) => one.content.start === outerSlot?.content.start),
  );
  const html = outer && host.islands.markupOf(outer.name);
  if (!outer || !html) return [];
  const { document, foreignOn } = analyseSource({ html, app, aliases: [] });
  const mayHide = (element: HtmlElement): boolean =>
    element.attributes.some(({ key }) => /^ng(Repeat|Init|Controller)/.test(key)) ||
    foreignOn(element).some(({ open, facts }) => open || facts?.some(({ scope }) => scope !== 'isolate'));
  const elements = document.all.filter((node) => node.type === 'element');
  return elements.some(mayHide) ? [] : [...(outer.locals ?? [])].filter(([name, source]) => name === source);
}

/** In a slot it uses those variables as they are, unless it needs a scope that it shares with what is beside it. */
export function convertIsland(
  island: WrittenIsland,
  markup: string,
  host: IslandHost,
  app: TemplateApp,
): IslandFragment {
  const around = variablesAround(island, host, app);
  const locals = new Map([...around, ...(island.locals ?? [])]);
  const direct = around.length ? convertAsItStands({ ...island, locals }, markup, host, app) : undefined;
  const isSelfContained = direct?.lowered && !direct.lowered.declarations.length && !direct.lowered.islands.length;
  return isSelfContained ? direct : convertAsItStands(island, markup, host, app);
}

function convertAsItStands(island: WrittenIsland, markup: string, host: IslandHost, app: TemplateApp): IslandFragment {
  const { component, scope, template, islands } = host;
  const surroundings = new IslandSurroundings(island);
  const { name: tag } = island.element;
  const html = island.isAttached ? `<${tag} ${markup}></${tag}>` : markup;
  const analysis = analyseSource({ html, app, aliases: scope.aliases, around: (nodes) => surroundings.around(nodes) });

  const others = islands.names.flatMap((name) => parseHtml(islands.markupOf(name) ?? ''));
  const inIslands = [...expressionsIn(others)].flatMap((node) => (node.type === 'name' ? node.name : []));
  const taken = new Set([
    ...inIslands,
    ...template.names,
    ...template.variables,
    ...component.members.map(keyOf),
    scope.name,
  ]);
  let inner = 'inner';
  for (let count = 2; taken.has(inner); count++) inner = `inner${count}`;
  // In a slot, the island around it may have given the scope any name.
  const scopeVariable = island.outerSlot ? (island.outerSlot.variable ?? inner) : scope.name;
  const isMember = (ref: NameRef): boolean =>
    scope.isMember(ref) && (!island.outerSlot || ref.on === 'controller' || scope.aliases.includes(ref.name));

  function memberOf(ref: NameRef, uses: TemplateUse[]): MemberFacts {
    if (ref.on === 'scope' && surroundings.owned.includes(ref.name)) return { path: [ref.name] };
    if (!isMember(ref)) return { path: [scopeVariable, ref.name], declared: true };
    const member = scope.memberOf(ref, uses);
    const isHidden = !member.cast?.startsWith('class') && template.variables.has(member.path[0] ?? '');
    return isHidden ? { ...member, path: ['this', ...member.path] } : member;
  }
  const factsFor = (uses: TemplateUse[]): ClassFacts => ({
    memberOf: (ref) => memberOf(ref, uses),
    isTaken: (name) => taken.has(name) || name === scopeVariable,
    islandNames: islands.names,
  });
  const decision = decideTemplate(analysis, factsFor(decideTemplate(analysis, factsFor([])).facts.uses));
  const needsScope = decision.facts.uses.some((use) => !use.inIsland && !isMember(use));

  const lowering = new Lowering(decision, islands.source.file);
  for (const [imported, name] of exposedBy(component)) lowering.fields.set(imported, { name, imported });
  const nodes = surroundings.enter(decision.nodes, lowering);
  if (!nodes) return { decision, needsScope, scopeVariable };
  const lowered = lowerNodes(nodes, lowering);
  const declarations = [...lowered.declarations, ...surroundings.declarations(lowering)];
  return { decision, needsScope, scopeVariable, lowered: simplifyTemplate({ ...lowered, declarations }) };
}
