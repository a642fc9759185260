// Replaces each `ng-include` by the templates that it may show or by their twins, and each `ng-controller` by its twin.
import { attributeOf, elementsIn, parseHtml, statementsOf } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import { limits } from '../../../workspace/limits.js';
import type { Place } from '../../../workspace/lines.js';
import type { PartName, Twin } from '../../libraries/twin.js';
import { findServerTag } from '../server-tags.js';
import type { TemplateApp } from '../template-app.js';
import { atLine, explain } from '../template-cause.js';
import type { TemplateDiagnostic } from '../template-cause.js';
import { canDesugar, canHostTwin, desugar, groupOf, selecting, urlAttributeOf } from './desugar.js';
import type { Branch, StandInTwin } from './desugar.js';
import type { IncludeChoice, IncludeChoices } from './include-lookup.js';
import { divideRegion } from './ng-controller.js';

/** Where the nodes of a template with includes came from. */
export interface Inclusions {
  /** For the group that stands for an `ng-include`, what AngularJS is given if that has to stay an island. */
  originals: ReadonlyMap<HtmlElement, { element: HtmlElement; scripts: HtmlElement[] }>;
  /** The elements that were made up, or that would be an `ng-include` by their name. */
  standIns: ReadonlySet<HtmlElement>;
  twins: ReadonlyMap<HtmlElement, StandInTwin>;
  /** The files and the URLs of the templates that were put in. */
  inlined: ReadonlySet<string>;
  warnings: TemplateDiagnostic[];
  /** Where a line is. `file` is missing for one of the template's own. */
  placeOf(line: number): { file?: string; line: number };
}

/** The lines of each included file are numbered in a range of their own, which no file is long enough to leave. */
const linesPerFile = limits.fileBytes * 2;
const mostChoices = 24;
const mostInlined = 100;

/** Their content is no template. */
const isOpaque = ({ key, attributes }: HtmlElement): boolean =>
  /^(script|template)$/.test(key) || attributes.some((one) => one.key === 'ngNonBindable');

const isTemplateScript = (element: HtmlElement): boolean =>
  element.name === 'script' && attributeOf(element, 'type')?.value === 'text/ng-template';

const isSpace = (node: HtmlNode | undefined, at: 0 | -1): boolean =>
  !node || (node.type === 'text' && /[ \t\n]/.test(node.value.at(at) ?? ''));

const isSamePlace = (first: Place, second: Place): boolean => first.file === second.file && first.line === second.line;

/** As in `${require('./a.png')}`, which only the app's own build fills in. */
const needsBuild = (text: string): boolean => /\$\{require\(|\ssrc="~/.test(text) || !!findServerTag(text);

interface Position {
  /** The templates that are being inlined, the innermost first. */
  path: Place[];
  /** A `ui-sref-active` stands around it, and would not see the links in a twin. */
  isWatched?: boolean;
}

/** A group that the converter has made, such as for an `ng-init` that moved from an element into its twin's template. */
const isGroup = ({ name, attributes, implied }: HtmlElement): boolean =>
  name === 'ng-container' && (implied || (attributes.length === 1 && attributes[0]?.key === 'ngInit'));

export class Inliner implements Inclusions {
  readonly originals = new Map<HtmlElement, { element: HtmlElement; scripts: HtmlElement[] }>();
  readonly standIns = new Set<HtmlElement>();
  readonly twins = new Map<HtmlElement, StandInTwin>();
  readonly inlined = new Set<string>();
  readonly warnings: TemplateDiagnostic[] = [];
  private readonly files: string[] = [];
  private readonly dropped: HtmlElement[] = [];
  private scripts: HtmlElement[] = [];
  private count = 0;
  private hasLeftAny = false;

  constructor(
    private readonly app: TemplateApp,
    private readonly own: Place & { text: string },
  ) {}

  readonly placeOf: Inclusions['placeOf'] = (line) => {
    const file = this.files[Math.floor(line / linesPerFile) - 1];
    return file ? { file, line: line % linesPerFile } : { line: line % linesPerFile };
  };

  /** Changes the nodes in place. */
  inline(nodes: HtmlNode[]): HtmlNode[] {
    this.scripts = [...elementsIn(nodes)].filter(isTemplateScript);
    const inlined = this.visit(nodes, { path: [this.own] });
    this.dropped.push(...this.scripts.filter((script) => this.isSpent(script, inlined)));
    return this.dropped.length ? this.withoutDropped(inlined) : inlined;
  }

  private visit(nodes: HtmlNode[], outer: Position): HtmlNode[] {
    const shown = (some: HtmlNode[]): HtmlNode[] => some.filter(({ type }) => type !== 'comment');
    return nodes.map((node, index) => {
      if (node.type !== 'element' || isOpaque(node)) return node;
      if (isGroup(node)) this.standIns.add(node);
      const at = { ...outer, isWatched: outer.isWatched || !!attributeOf(node, 'uiSrefActive') };
      const controlled = this.controlledGroupFor(node, outer);
      if (controlled) return controlled;
      if (!urlAttributeOf(node)) return Object.assign(node, { children: this.visit(node.children, at) });
      const [before] = shown(nodes.slice(0, index)).slice(-1);
      const [after] = shown(nodes.slice(index + 1));
      const group = this.groupFor(node, at, isSpace(before, -1) && isSpace(after, 0));
      this.hasLeftAny ||= !group;
      return group ?? node;
    });
  }

  private twinOf(name: PartName | undefined, { isWatched }: Position): Twin | undefined {
    return name && !isWatched ? this.app.twinOf?.(name) : undefined;
  }

  private controlledGroupFor(element: HtmlElement, at: Position): HtmlElement | undefined {
    const divided = divideRegion(element);
    if (!divided) return undefined;
    const { region, host, outer } = divided;
    const place = { file: this.own.file, ...this.placeOf(element.line) };
    const twin = this.twinOf(this.app.includes?.partOfRegion({ ...region, ...place }), at);
    if (!twin) return undefined;
    const group = groupOf(element.line, outer, [host]);
    this.standIns.add(group).add(host);
    this.twins.set(host, selecting(host, 'ng-controller', twin));
    this.originals.set(group, { element, scripts: this.dropped });
    return group;
  }

  private choicesFor(element: HtmlElement, from: Place): IncludeChoices | undefined {
    const source = urlAttributeOf(element)?.value ?? '';
    const [expression, second] = source.length > limits.expressionLength ? [] : statementsOf(source);
    if (!expression || second) return undefined;
    const url = expression.type === 'literal' ? expression.value : undefined;
    const [body] = this.scripts.find((script) => url && attributeOf(script, 'id')?.value === url)?.children ?? [];
    if (body?.type !== 'text') return this.app.includes?.choicesFor(expression, from);
    const template = { file: this.own.file, line: body.line, text: body.value };
    return { choices: [{ url: String(url), template }], isFixed: true, isPresumed: false };
  }

  private groupFor(element: HtmlElement, at: Position, isSpaced: boolean): HtmlElement | undefined {
    const from = at.path[0] as Place;
    const { choices = [], isFixed = false, isPresumed } = this.choicesFor(element, from) ?? {};
    const isTooMany = choices.length > mostChoices || this.count + choices.length > mostInlined;
    if (!choices.length || isTooMany || !canDesugar(element, isFixed)) return undefined;
    const twins = choices.map(({ url }) =>
      canHostTwin(element, isFixed) ? this.twinOf(this.app.includes?.sharedPartAt(url, from), at) : undefined,
    );
    const isFit = ({ template }: IncludeChoice, index: number): boolean =>
      !!twins[index] || (!at.path.some((outer) => isSamePlace(outer, template)) && !needsBuild(template.text));
    if (!choices.every(isFit)) return undefined;
    this.count += choices.length;
    const urls = choices.map(({ url }) => url);
    if (isPresumed) this.warnings.push(atLine(element.line, explain('include-urls-presumed', urls)));
    const branches = choices.map((choice, index) => this.branchFor(choice, twins[index], at));
    const group = desugar(element, branches, { isFixed, isSpaced }, this);
    this.originals.set(group, { element, scripts: this.dropped });
    return group;
  }

  private branchFor({ url, template }: IncludeChoice, twin: Twin | undefined, at: Position): Branch {
    const { file, line, text } = template;
    this.inlined.add(url).add(file);
    if (twin) return { url, children: [], twin };
    if (!this.files.includes(file)) this.files.push(file);
    const first = (this.files.indexOf(file) + 1) * linesPerFile + line;
    const nodes = parseHtml(text, { line: first, closeSelfClosing: this.app.oldJQuery });
    return { url, children: this.visit(nodes, { ...at, path: [template, ...at.path] }) };
  }

  /** Whether a template in a script has been inlined, and nothing else may look for it in `$templateCache`. */
  private isSpent(script: HtmlElement, nodes: HtmlNode[]): boolean {
    const id = attributeOf(script, 'id')?.value ?? '';
    if (this.hasLeftAny || !this.inlined.has(id)) return false;
    const isSetting = [...elementsIn(nodes)].some(({ name, attributes }) =>
      attributes.some(({ key, value }) => name !== 'script' && !key.startsWith('ng') && value.includes(id)),
    );
    return !isSetting && (this.app.includes?.countOf(id) ?? 0) <= this.own.text.split(id).length - 1;
  }

  private withoutDropped(nodes: HtmlNode[]): HtmlNode[] {
    return nodes.flatMap((node): HtmlNode[] => {
      if (node.type !== 'element') return [node];
      return this.dropped.includes(node) ? [] : [Object.assign(node, { children: this.withoutDropped(node.children) })];
    });
  }
}
