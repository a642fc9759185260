import { parseHtml } from '../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import { limits } from '../../workspace/limits.js';
import { Inliner } from './includes/inliner.js';
import type { Inclusions } from './includes/inliner.js';
import { findServerTag } from './server-tags.js';
import { spellOut } from './spell-out.js';
import type { TemplateApp } from './template-app.js';
import { atLine, explain } from './template-cause.js';
import type { TemplateDiagnostic } from './template-cause.js';

export interface TemplateSource {
  html: string;
  /** The line of its file on which the HTML starts. Every other line is a line of that file too. */
  line?: number;
  /** From the app's folder. The URLs that it includes may be relative to it. */
  file?: string;
  /** Whether neither the class nor a scope around it can have this name. */
  lacks?(name: string): boolean;
  /** Changes the nodes before anything else is made of them. */
  around?(nodes: HtmlNode[]): HtmlNode[];
  app: TemplateApp;
  /** The names under which the scope holds the controller: `['vm']`. */
  aliases: readonly string[];
}

export interface TemplateDocument {
  line: number;
  nodes: HtmlNode[];
  /** Every node, in document order. */
  all: HtmlNode[];
  parents: ReadonlyMap<HtmlNode, HtmlElement>;
  inclusions: Inclusions;
  /** Past a limit, the document is empty. */
  blockers: TemplateDiagnostic[];
}

export const emptyDocument = (line: number, blockers: TemplateDiagnostic[]): TemplateDocument => ({
  line,
  nodes: [],
  all: [],
  parents: new Map(),
  inclusions: {
    originals: new Map(),
    standIns: new Set(),
    twins: new Map(),
    inlined: new Set(),
    warnings: [],
    placeOf: (at) => ({ line: at }),
  },
  blockers,
});

export function readTemplate({ html, line = 1, file = '', around, app }: TemplateSource): TemplateDocument {
  const parsed = parseHtml(html, { line, closeSelfClosing: app.oldJQuery });
  const inclusions = new Inliner(app, { file, line, text: html });
  const nodes = inclusions.inline(around?.(parsed) ?? parsed);
  spellOut(nodes, app, { file, line });
  const all: HtmlNode[] = [];
  const parents = new Map<HtmlNode, HtmlElement>();
  let tooDeep: HtmlElement | undefined;
  function visit(node: HtmlNode, depth: number): void {
    all.push(node);
    if (node.type !== 'element') return;
    if (depth > limits.htmlNesting) return void (tooDeep ??= node);
    for (const child of node.children) {
      parents.set(child, node);
      visit(child, depth + 1);
    }
  }
  for (const node of nodes) visit(node, 1);
  const tag = findServerTag(html);
  const blockers = tag ? [atLine(line + tag.linesBefore, explain('server-tag', tag.excerpt))] : [];
  return tooDeep
    ? emptyDocument(line, [
        atLine(inclusions.placeOf(tooDeep.line).line, explain('elements-too-deep', limits.htmlNesting)),
      ])
    : { line, nodes, all, parents, inclusions, blockers };
}

/** The nearest comes first. */
export function elementsAround(node: HtmlNode, { parents }: TemplateDocument): HtmlElement[] {
  const found: HtmlElement[] = [];
  for (let outer = parents.get(node); outer; outer = parents.get(outer)) found.push(outer);
  return found;
}

export const siblingsOf = (node: HtmlNode, { parents, nodes }: TemplateDocument): HtmlNode[] =>
  parents.get(node)?.children ?? nodes;
