// What one template uses.
import {
  attributeOf,
  directiveKey,
  hasInterpolation,
  NgSyntaxError,
  nodesIn,
  parseHtml,
  parseOptions,
  parseProgram,
  parseRepeat,
  parseStateLink,
  splitInterpolation,
} from '../../syntax/template/index.js';
import type { Expression, HtmlAttribute, HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import { limits } from '../../workspace/limits.js';
import type { Link, Registration, Template, Use } from '../app.js';
import { isPlainAttribute, isPlainElement } from './plain-html.js';
import type { Reading } from './reading.js';

/** An attribute of a library's may hold anything, so text that is no expression is no fault. */
function leniently<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof NgSyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const expressionsOf = (source: string): Expression[] => leniently(() => parseProgram(source).body) ?? [];

function textIn(source: string): string | undefined {
  const [only] = expressionsOf(source);
  return only?.type === 'literal' && typeof only.value === 'string' ? only.value : undefined;
}

/** Each URL that an expression may give, and `undefined` for one that is computed. */
function urlsIn(node: Expression): (string | undefined)[] {
  if (node.type === 'conditional') return [node.then, node.otherwise].flatMap(urlsIn);
  if (node.type !== 'binary')
    return [node.type === 'literal' && typeof node.value === 'string' ? node.value : undefined];
  // A computed query, as in `'a.html?v=' + build`, does not change which template is meant.
  return urlsIn(node.left).map((start) => (node.operator === '+' && start?.includes('?') ? start : undefined));
}

function paramsIn(source: string | undefined): string[] | null {
  if (!source) return [];
  const [only] = expressionsOf(source);
  const keys = only?.type === 'object' ? only.properties.map(({ key }) => key) : [undefined];
  return keys.every((key) => typeof key === 'string') ? keys : null;
}

/** The parts of an attribute's value that are expressions. */
function sourcesOf({ key, value }: HtmlAttribute): (string | undefined)[] {
  if (key === 'uiSref') return [leniently(() => parseStateLink(value))?.params];
  const loop = / in\s/.test(value) && (leniently(() => parseRepeat(value)) ?? leniently(() => parseOptions(value)));
  return loop ? Object.values(loop) : [value];
}

type UseList = 'outlets' | 'directives' | 'filters' | 'controllers';

class TemplateReader {
  readonly #seen: Record<UseList, Set<string>> = {
    outlets: new Set(),
    directives: new Set(),
    filters: new Set(),
    controllers: new Set(),
  };

  constructor(
    readonly template: Template,
    readonly reading: Reading,
  ) {}

  #use(list: UseList, name: string, line: number, registration?: Registration): void {
    if (this.#seen[list].has(name)) return;
    this.#seen[list].add(name);
    const { file } = this.template;
    this.template[list].push(registration ? { name, file, line, registration } : { name, file, line });
  }

  #isShort(source: string, line: number): boolean {
    if (source.length <= limits.expressionLength) return true;
    const message = `An expression is left out, because it is longer than the limit of ${limits.expressionLength} characters.`;
    this.reading.gaps.add('template', { file: this.template.file, line }, message);
    return false;
  }

  #readFilters(source: string | undefined, line: number): void {
    if (!source?.includes('|') || !this.#isShort(source, line)) return;
    for (const node of nodesIn(expressionsOf(source))) {
      if (node.type === 'filter')
        this.#use('filters', node.name, line, this.reading.registry.find('filter', node.name, this.template.file));
    }
  }

  #readText(text: string, firstLine: number): void {
    if (!text.includes('|')) return;
    let [line, counted] = [firstLine, 0];
    for (const { type, value, offset } of splitInterpolation(text.slice(0, text.lastIndexOf('}}') + 2))) {
      for (; counted < offset; counted++) if (text[counted] === '\n') line++;
      if (type === 'expression') this.#readFilters(value, line);
    }
  }

  /** Notes the app's directive of that name, if it may be used in this way. */
  #match(name: string, way: string, line: number): Registration | undefined {
    const registration = this.reading.registry.directive(name, way, this.template.file);
    if (registration) this.#use('directives', name, line, registration);
    return registration;
  }

  #readDirectives(element: HtmlElement): void {
    const { key, line, attributes, namespace } = element;
    const own = [this.#match(key, 'E', line), ...attributes.map((each) => this.#match(each.key, 'A', each.line))];
    if (namespace === 'html' && !isPlainElement(key)) this.#use('directives', key, line);
    for (const attribute of attributes) {
      const isBinding = own.some(
        (each) => each?.directive && this.reading.registry.attributesOf(each.directive).has(attribute.key),
      );
      const isPlain = namespace === 'html' ? isPlainAttribute(attribute.key) : !/^(ng|ui)[A-Z]/.test(attribute.key);
      if (/^(ng|ui)[A-Z]/.test(attribute.key) || (!isBinding && !isPlain))
        this.#use('directives', attribute.key, attribute.line);
      if (attribute.value.includes('{{')) this.#readText(attribute.value, attribute.line);
      else if (
        (isBinding || !isPlain) &&
        attribute.value.includes('|') &&
        this.#isShort(attribute.value, attribute.line)
      ) {
        for (const source of sourcesOf(attribute)) this.#readFilters(source, attribute.line);
      }
      if (attribute.key !== 'class') continue;
      for (const name of attribute.value.match(/[\w-]+/g) ?? []) {
        if (name === 'ui-view') this.#use('outlets', '', line);
        else if (this.reading.registry.hasClassDirectives) this.#match(directiveKey(name), 'C', attribute.line);
      }
    }
  }

  #link(kind: Link['kind'], line: number, target: string | undefined, params: string | undefined): void {
    this.template.links.push({
      kind,
      target: target ?? null,
      params: paramsIn(params),
      file: this.template.file,
      line,
    });
  }

  #include(source: string, url: string | undefined, line: number): void {
    const use: Use = { name: url ?? source, file: this.template.file, line };
    const found = url === undefined ? `its URL is computed: ${source}` : this.reading.templates.fromUrl(url, use.file);
    this.template.includes.push(typeof found === 'string' ? use : { ...use, template: found });
    if (typeof found === 'string')
      this.reading.gaps.add('template', use, `An included template was not found: ${found}.`);
  }

  #readAttribute({ key, value, line }: HtmlAttribute, element: HtmlElement): void {
    if (/^(uiS|ngInclude)/.test(key) && !this.#isShort(value, line)) return;
    if (key === 'uiView') this.#use('outlets', value || (attributeOf(element, 'name')?.value ?? ''), line);
    else if (key === 'uiSref') {
      const link = leniently(() => parseStateLink(value));
      this.#link('ui-sref', line, link && !hasInterpolation(link.state) ? link.state || '.' : undefined, link?.params);
    } else if (key === 'uiState')
      this.#link('ui-state', line, textIn(value), attributeOf(element, 'uiStateParams')?.value);
    else if (key === 'ngController') {
      const [name = ''] = value.trim().split(/\s/);
      this.#use('controllers', name, line, this.reading.registry.find('controller', name, this.template.file));
    } else if (key === 'ngMessagesInclude' && value) this.#include(value, value, line);
    else if (
      key === 'ngInclude' ? value : key === 'src' && (element.key === 'ngInclude' || attributeOf(element, 'ngInclude'))
    ) {
      const [expression] = expressionsOf(value);
      for (const url of expression ? urlsIn(expression) : [undefined]) this.#include(value, url, line);
    }
  }

  read(nodes: readonly HtmlNode[]): void {
    for (const node of nodes) {
      if (node.type === 'text') this.#readText(node.value, node.line);
      if (node.type === 'comment')
        this.#match(directiveKey(/^\s*directive:\s*([\w-]+)/.exec(node.value)?.[1] ?? ''), 'M', node.line);
      if (node.type !== 'element') continue;
      this.#readDirectives(node);
      for (const attribute of node.attributes) this.#readAttribute(attribute, node);
      if (/^(uiView|ionNavView)$/.test(node.key) && !attributeOf(node, 'uiView')) {
        this.#use('outlets', attributeOf(node, 'name')?.value ?? '', node.line);
      }
      if (node.key !== 'script' && !attributeOf(node, 'ngNonBindable')) this.read(node.children);
    }
  }
}

/** Fills in the lists of a template. The app's directives must be known by then. */
export function readTemplate(template: Template, reading: Reading): void {
  if (!reading.templates.isShallow(template)) return;
  const { start, end } = reading.app.records.symbols;
  // A fragment has no `html` or `body`, and their attributes would be lost with them.
  let text = template.text.replace(/<(\/?)(?:html|body)(?=[\s>])/gi, '<$1div');
  if (start !== '{{') text = text.replaceAll(start, '{{').replaceAll(end, '}}');
  if (reading.templates.pieced.has(template)) text = text.replaceAll('\n', ' ');
  new TemplateReader(template, reading).read(parseHtml(text, { line: template.line }));
}
