import { attributeOf, elementsIn, parseHtml } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import type { ConvertedTemplate, TemplateInput, Use } from './contract.js';
import { convertNodes } from './elements/nodes.js';
import { ScreenFrame } from './expressions/frames.js';
import { islandsModuleOf } from './islands/markup.js';
import { Pass } from './pass.js';
import type { Kept } from './pass.js';
import { Unsupported } from './unsupported.js';

/** A few walks are enough. This only rules out an endless loop. */
const mostWalks = 30;

/** Turns an AngularJS template into an Angular one. What has no translation with the same meaning becomes an island. */
export function convertTemplate(input: TemplateInput): ConvertedTemplate {
  const nodes = parseHtml(input.html, { line: input.line, closeSelfClosing: input.app.oldJQuery });
  const kept = new Map<HtmlElement, Kept>();
  let pass = new Pass(input, nodes, kept, new Map());
  let walks = 0;
  for (let last: string | undefined; ; pass = new Pass(input, nodes, kept, pass.facts)) {
    const frame = new ScreenFrame(pass);
    const body = convertNodes(nodes, { pass, frame, indent: '', verbatim: false }).trim();
    const html = `${[...frame.declarations, body].join('\n')}\n`;
    if (html === last && !pass.stale) return resultOf(pass, html);
    walks = pass.stale ? 0 : walks + 1;
    if (walks > mostWalks) {
      pass.block(input.line ?? 1, new Unsupported('', 'the scope of some of its names cannot be settled'));
      return resultOf(pass, html);
    }
    last = pass.stale ? undefined : html;
  }
}

const isOutlet = (element: HtmlElement): boolean =>
  ['uiView', 'ionNavView'].some((key) => element.key === key || attributeOf(element, key)) ||
  /(^|\s)ui-view\b/.test(attributeOf(element, 'class')?.value ?? '');

/** An island finds any other name by itself, through the scopes around it. */
function usesOf({ uses, input }: Pass): Use[] {
  const inAngular = new Set(uses.filter((use) => !use.inIsland && use.on === 'scope').map(({ name }) => name));
  const isOwn = (name: string): boolean =>
    input.aliases.includes(name) || !!input.isTaken?.(name) || !!input.memberOf({ name, on: 'scope' }).declared;
  const concernsClass = ({ name, on, kind }: Use): boolean =>
    on === 'controller' || kind === 'write' || inAngular.has(name) || isOwn(name);
  return [...new Map(uses.filter(concernsClass).map((use) => [JSON.stringify(use), use])).values()];
}

function resultOf(pass: Pass, html: string): ConvertedTemplate {
  const elements = [...elementsIn(pass.nodes)];
  const all = elements.filter(({ implied }) => !implied).length;
  return {
    html,
    imports: [...pass.imports.values()].sort((first, second) => (first.name < second.name ? -1 : 1)),
    members: [...pass.members.values()],
    islandsModule: pass.islands.length ? islandsModuleOf(pass.islands) : undefined,
    uses: usesOf(pass),
    forms: pass.forms,
    hasOutlet: elements.some(isOutlet),
    islands: pass.islands.map(({ markup: _markup, ...island }) => island),
    blockers: pass.blockers,
    elements: { all, angular: pass.islands.reduce((rest, island) => rest - island.elements, all) },
  };
}
