// Reads the page around the outlets as the view of the root state.
import path from 'node:path';
import { parse } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, State, Template, View } from '../../model/app.js';
import type { Page, Span } from '../../setup/pages.js';
import { directiveKey, expressionsIn, parseHtml } from '../../syntax/template/index.js';
import { slashed } from '../../workspace/paths.js';
import { controllerOf } from './includes/ng-controller.js';

export interface PageRegion extends Span {
  /** A state named `''`, as ui-router's root is, whose one view is the region. */
  state: State;
  /** The `ng-controller` around the region, if that becomes the page's class. */
  controller?: Span;
  warnings: Diagnostic[];
}

const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node;

const elementsUnder = (node: Tree.ParentNode): Tree.Element[] =>
  node.childNodes.filter(isElement).flatMap((child) => [child, ...elementsUnder(child)]);

const attributeNamed = ({ attrs }: Tree.Element, key: string) => attrs.find(({ name }) => directiveKey(name) === key);

/** The browser runs or loads it as it reads the page, and must not do so again. */
const isLoaded = (element: Tree.Element): boolean =>
  element.tagName === 'script'
    ? attributeNamed(element, 'type')?.value !== 'text/ng-template'
    : /^(link|noscript)$/.test(element.tagName);

const spanOf = ({ sourceCodeLocation }: Tree.Element): Span => ({
  start: sourceCodeLocation?.startOffset ?? 0,
  end: sourceCodeLocation?.endOffset ?? 0,
});

/** The longest run of the holder's elements that no script interrupts. */
function longestRunIn(holder: Tree.Element): Tree.Element[] {
  const runs: Tree.Element[][] = [[]];
  for (const element of holder.childNodes.filter(isElement)) {
    if (isLoaded(element)) runs.push([]);
    else if (element.sourceCodeLocation) runs.at(-1)?.push(element);
  }
  const sizeOf = (run: Tree.Element[]): number => run.length + run.flatMap(elementsUnder).length;
  return runs.reduce((longest, run) => (sizeOf(run) > sizeOf(longest) ? run : longest));
}

/** Whether the holder's own attributes, or its content outside the region, may use names of the controller. */
function isUsedOutside(holder: Tree.Element, { start, end }: Span, text: string): boolean {
  const { startTag, endOffset } = holder.sourceCodeLocation ?? {};
  const rest = parseHtml(text.slice(startTag?.endOffset, start) + text.slice(end, endOffset));
  const isDirective = (name: string): boolean => /^(ng|ui)[A-Z]/.test(directiveKey(name));
  const isOfStart = (name: string): boolean => /^ng(App|Controller|Cloak|StrictDi|Csp|Jq)$/.test(directiveKey(name));
  return (
    holder.attrs.some(({ name, value }) => value.includes('{{') || (isDirective(name) && !isOfStart(name))) ||
    !expressionsIn(rest.filter((node) => node.type !== 'element' || !/^(script|link)$/.test(node.name))).next().done
  );
}

function rootStateWith(view: View, call: State['call']): State {
  const { file, line } = view;
  const uses = { services: [], directives: [], filters: [], controllers: [], templates: [] };
  const flags = { abstract: true, future: false, border: false, conditional: false, hasPermitKey: false };
  const lists = { params: [], resolves: [], lazy: [], modals: [], links: [], views: [view] };
  const declaration = { keys: new Map(), shared: false, partial: false, file, line };
  return { ...declaration, ...flags, ...lists, name: '', url: null, parent: null, call, access: {}, uses };
}

/** `call` is any node of the app's, which stands for the state's declaration. */
export function readPageRegion(app: App, page: Page, call: State['call']): PageRegion | Diagnostic {
  const { text } = page.source;
  const file = slashed(path.relative(app.root, page.file));
  const placeAt = (offset: number) => ({ file, line: text.slice(0, offset).split('\n').length });
  const elements = elementsUnder(parse(text, { sourceCodeLocationInfo: true }));
  const body = elements.find(({ tagName }) => tagName === 'body') as Tree.Element;
  const holder = elementsUnder(body).find((element) => attributeNamed(element, 'ngApp')) ?? body;
  const run = longestRunIn(holder);
  const [first, last] = [run[0], run.at(-1)];
  if (!first || !last) return diagnose('page-empty', placeAt(0));
  const loaded = run.flatMap(elementsUnder).find(isLoaded);
  if (loaded) return diagnose('page-loads-inside', placeAt(spanOf(loaded).start), loaded.tagName);

  const span = { start: spanOf(first).start, end: spanOf(last).end };
  const place = placeAt(span.start);
  const facts = { outlets: [], directives: [], filters: [], controllers: [], includes: [], links: [] };
  const indent = /[ \t]*$/.exec(text.slice(0, span.start))?.[0] ?? '';
  const markup = text.slice(span.start, span.end);
  const hasExactSpace = run
    .flatMap((one) => [one, ...elementsUnder(one)])
    .some(({ tagName }) => /^(pre|textarea)$/.test(tagName));
  const template: Template = {
    ...place,
    ...facts,
    origin: 'file',
    text: hasExactSpace ? markup : markup.replaceAll(`\n${indent}`, '\n'),
  };
  const view: View = { ...place, name: '', keys: new Map(), shared: false, partial: false, template };

  const attribute = attributeNamed(holder, 'ngController');
  const named = controllerOf(attribute?.value);
  const at = attribute && holder.sourceCodeLocation?.attrs?.[attribute.name];
  if (!named || !at) return { ...span, state: rootStateWith(view, call), warnings: [] };
  if (isUsedOutside(holder, span, text)) {
    const warnings = [diagnose('page-controller-stays', placeAt(at.startOffset), named.controller)];
    return { ...span, state: rootStateWith(view, call), warnings };
  }
  const { controller: name, alias: controllerAs } = named;
  const { injectable } = app.registrations.filter((one) => one.kind === 'controller' && one.name === name).at(-1) ?? {};
  const state = rootStateWith({ ...view, controller: { name, injectable }, controllerAs }, call);
  return { ...span, state, controller: { start: at.startOffset, end: at.endOffset }, warnings: [] };
}
