import { attributeOf, hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import { bindingCode, interpolated } from '../expressions/bindings.js';
import type { Need, Source } from '../expressions/bindings.js';
import type { Code } from '../expressions/code.js';
import type { Frame } from '../expressions/frames.js';
import type { Pass } from '../pass.js';
import { Unsupported } from '../unsupported.js';
import type { Place } from './place.js';
import { escapeAttribute } from './text.js';

const lineWidth = 120;

/** `<name a="b"`, on one line or with one attribute a line, and then `end`. */
export function startTag(name: string, attributes: string[], indent: string, end: '>' | ' />' = '>'): string {
  const line = `<${[name, ...attributes].join(' ')}${end}`;
  if (indent.length + line.length <= lineWidth || attributes.length < 2) return line;
  return `<${[name, ...attributes].join(`\n${indent}  `)}\n${indent}${end.trim()}`;
}

/** One element on its way to Angular. Each converter takes the attributes that it knows, and adds their translation. */
export class Tag {
  readonly pass: Pass;
  readonly frame: Frame;
  /** The attributes that no converter has taken yet. */
  readonly rest: Set<HtmlAttribute>;
  /** What stands in place of the element's children. */
  content: string | undefined;
  /** What gives it classes that are not known by name. They share its one `[class]`. */
  readonly classes: Code[] = [];
  /** `@let` lines that its attributes need. */
  readonly declarations: string[] = [];
  private readonly output: { text: string; position: number }[] = [];
  private position = 0;

  constructor(
    readonly element: HtmlElement,
    /** The place of its children, once a converter has changed that. */
    public place: Place,
    attributes: HtmlAttribute[],
  ) {
    ({ pass: this.pass, frame: this.frame } = place);
    this.rest = new Set(attributes);
  }

  /** In the order of the attributes that they came from. */
  get attributes(): string[] {
    return [...this.output].sort((first, second) => first.position - second.position).map(({ text }) => text);
  }

  has(key: string): boolean {
    return !!attributeOf(this.element, key);
  }

  textOf(key: string): string | undefined {
    return attributeOf(this.element, key)?.value;
  }

  take(key: string): HtmlAttribute | undefined {
    const attribute = [...this.rest].find((candidate) => candidate.key === key);
    if (attribute) {
      this.rest.delete(attribute);
      this.position = this.element.attributes.indexOf(attribute);
    }
    return attribute;
  }

  /** Takes an attribute whose value is an expression. */
  takeCode(key: string, need?: Need): Code | undefined {
    const attribute = this.take(key);
    return attribute && bindingCode(this.frame, attribute, need);
  }

  /** `value` is Angular's already. */
  add(name: string, value = ''): void {
    this.output.push({ text: value ? `${name}="${value}"` : name, position: this.position });
  }

  /** Adds plain text, with any `{{ }}` converted. */
  addText(name: string, source: Source): void {
    const convert = hasInterpolation(source.value);
    this.add(name, convert ? interpolated(this.frame, source, escapeAttribute) : escapeAttribute(source.value));
  }

  bind(name: string, code: Code | undefined): void {
    if (code) this.add(`[${name}]`, code.text);
  }

  /** The error for a directive that has no translation as it is used here. */
  refuse(key: string, reason: string, remedy?: string): Unsupported {
    const name = attributeOf(this.element, key)?.name ?? key;
    return new Unsupported(name, `${name} ${reason}`, remedy);
  }
}
