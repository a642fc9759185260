import { attributeOf } from '../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../syntax/template/index.js';
import type { ScopedElement } from '../decide/template/scoped-tree.js';
import type { LoweringContext } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import type { ValueNeed } from './expressions/bindings.js';
import { assignment, variable } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { Lowering } from './lowering.js';
import type { NgAttribute, NgExpression, NgLet, NgNode } from './tree.js';

/** Names that Angular takes for a binding, a variable or an instruction.  It looks past a `data-` prefix. */
const angularSyntax = /^(data-)?(bind-|bindon-|on-|let-|ref-|animate\.)|^i18n(-|$)/i;

/** One element on its way to Angular. Each construct takes the attributes that it knows, and adds their translation. */
export class Tag {
  readonly element: HtmlElement;
  name: string;
  readonly lowering: Lowering;
  readonly bindings: ScopeBindings;
  /** The attributes that no construct has taken yet. */
  readonly rest: Set<HtmlAttribute>;
  /** What stands in place of the element's children. */
  content: NgNode[] | undefined;
  /** White space around that content would not show. */
  isLoose = false;
  /** What gives it classes that are not known by name. They share its one `[class]`. */
  readonly classes: NgValue[] = [];
  /** The variables that its attributes need, which come before it. */
  readonly declarations: NgLet[] = [];
  private readonly output: { attribute: NgAttribute; position: number }[] = [];
  private position = 0;

  constructor(
    readonly node: ScopedElement,
    /** That of its children, once a construct has changed it. */
    public context: LoweringContext,
  ) {
    this.element = node.element;
    this.name = node.element.name;
    this.lowering = context.lowering;
    this.bindings = new ScopeBindings(context.lowering, node.scope);
    this.rest = new Set(node.attributes);
  }

  /** In the order of the attributes that they came from. */
  get attributes(): NgAttribute[] {
    return [...this.output].sort((first, second) => first.position - second.position).map(({ attribute }) => attribute);
  }

  has(key: string): boolean {
    return !!attributeOf(this.element, key);
  }

  textOf(key: string): string | undefined {
    return attributeOf(this.element, key)?.value;
  }

  take(key: string): HtmlAttribute | undefined {
    for (const attribute of this.rest) {
      if (attribute.key !== key) continue;
      this.rest.delete(attribute);
      this.position = this.node.attributes.indexOf(attribute);
      return attribute;
    }
    return undefined;
  }

  /** Takes an attribute whose value is an expression. */
  takeValue(key: string, need?: ValueNeed): NgValue | undefined {
    const attribute = this.take(key);
    return attribute && this.bindings.value(attribute.value, need);
  }

  /** Adds plain text, with any `{{ }}` converted. */
  set(name: string, source = ''): void {
    if (angularSyntax.test(name)) this.bind(`attr.${name}`, this.bindings.joined(source));
    else this.add({ type: 'text', name, parts: this.bindings.text(source) });
  }

  bind(name: string, value: NgExpression | undefined): void {
    if (value) this.add({ type: 'property', name, value });
  }

  listen(name: string, statements: NgExpression[]): void {
    if (statements.length) this.add({ type: 'event', name, statements });
  }

  /** Binds a property to the path in `source`, which its change event assigns to before `after` runs. */
  bindBothWays(name: string, value: NgExpression, source: string, after: () => NgExpression[] = () => []): void {
    this.bind(name, value);
    this.listen(`${name}Change`, [assignment(this.bindings.target(source), variable('$event')), ...after()]);
  }

  /** Gives a value a name, so that no inner variable can change its meaning. */
  declareVariable(wanted: string, value: NgExpression): NgValue {
    const name = this.lowering.names.next(wanted);
    this.declarations.push({ type: 'let', name, value });
    return variable(name);
  }

  /** Adds what libraries such as ngAria give an element that has this core directive. */
  addFromLibraries(key: string): void {
    for (const { name, value } of this.lowering.analysis.libraries.attributesFor(key, this.element))
      this.set(name, value);
  }

  private add(attribute: NgAttribute): void {
    this.output.push({ attribute, position: this.position });
  }
}
