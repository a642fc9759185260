import type { BinaryOperator, Expression, Program, Property } from './expression.js';
import { NgSyntaxError } from './syntax-error.js';
import { tokensOf } from './tokens.js';
import type { Token } from './tokens.js';

/** From the loosest to the tightest. */
export const binaryLevels: readonly (readonly BinaryOperator[])[] = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

const keywords = new Map<string, Expression>([
  ['true', { type: 'literal', value: true }],
  ['false', { type: 'literal', value: false }],
  ['null', { type: 'literal', value: null }],
  ['undefined', { type: 'literal', value: undefined }],
  ['this', { type: 'this' }],
]);

/** Reads what `$parse` reads. Throws `NgSyntaxError` where AngularJS would throw. */
export function parseProgram(source: string): Program {
  const text = source.trim();
  const oneTime = text.startsWith('::');
  return { body: new Parser(oneTime ? text.slice(2) : text).statements(), oneTime };
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;

  constructor(private readonly source: string) {
    this.tokens = tokensOf(source);
  }

  statements(): Expression[] {
    const body: Expression[] = [];
    do {
      if (this.next && !this.sees(';')) body.push(this.filterChain());
    } while (this.take(';'));
    if (this.next) this.fail('the end');
    return body;
  }

  private filterChain(): Expression {
    let input = this.assignment();
    while (this.take('|')) {
      const name = this.name();
      const args: Expression[] = [];
      while (this.take(':')) args.push(this.assignment());
      input = { type: 'filter', name, input, args };
    }
    return input;
  }

  private assignment(): Expression {
    const target = this.conditional();
    if (!this.take('=')) return target;
    if (!['name', 'member', 'index'].includes(target.type)) {
      throw new NgSyntaxError(this.source, 'what stands before = cannot be assigned to');
    }
    return { type: 'assign', target, value: this.assignment() };
  }

  private conditional(): Expression {
    const test = this.binary(0);
    if (!this.take('?')) return test;
    const then = this.assignment();
    this.need(':');
    return { type: 'conditional', test, then, otherwise: this.assignment() };
  }

  private binary(level: number): Expression {
    const operators = binaryLevels[level];
    if (!operators) return this.unary();
    let left = this.binary(level + 1);
    for (let operator; (operator = this.take(...operators));) {
      left = { type: 'binary', operator, left, right: this.binary(level + 1) };
    }
    return left;
  }

  private unary(): Expression {
    const operator = this.take('!', '-', '+');
    return operator ? { type: 'unary', operator, operand: this.unary() } : this.postfix();
  }

  private postfix(): Expression {
    let node = this.primary();
    for (let opener; (opener = this.take('.', '[', '('));) {
      if (opener === '.') node = { type: 'member', object: node, name: this.name() };
      else if (opener === '[') node = { type: 'index', object: node, index: this.closedBy(']', this.assignment()) };
      else node = { type: 'call', callee: node, args: this.list(')', () => this.filterChain()) };
    }
    return node;
  }

  private primary(): Expression {
    if (this.take('(')) return this.closedBy(')', this.filterChain());
    if (this.take('[')) return { type: 'array', items: this.list(']', () => this.assignment()) };
    if (this.take('{')) return { type: 'object', properties: this.list('}', () => this.property()) };
    const token = this.next;
    if (!token || token.kind === 'symbol') this.fail('a value');
    this.position++;
    if (token.kind === 'constant') return { type: 'literal', value: token.value };
    return keywords.get(token.text) ?? { type: 'name', name: token.text };
  }

  private property(): Property {
    let key: Property['key'];
    if (this.take('[')) {
      key = this.closedBy(']', this.assignment());
    } else if (this.next?.kind === 'constant') {
      key = String(this.next.value);
      this.position++;
    } else {
      key = this.name();
      if (!this.sees(':')) return { key, value: { type: 'name', name: key } };
    }
    this.need(':');
    return { key, value: this.assignment() };
  }

  private list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    do {
      // Arrays and objects may end in a comma. Arguments may not.
      if (this.sees(closer) && (closer !== ')' || !items.length)) break;
      items.push(item());
    } while (this.take(','));
    return this.closedBy(closer, items);
  }

  private name(): string {
    const token = this.next;
    if (token?.kind !== 'name') this.fail('a name');
    this.position++;
    return token.text;
  }

  private get next(): Token | undefined {
    return this.tokens[this.position];
  }

  private sees(symbol: string): boolean {
    return this.next?.kind === 'symbol' && this.next.text === symbol;
  }

  private take<Wanted extends string>(...symbols: Wanted[]): Wanted | undefined {
    const found = symbols.find((symbol) => this.sees(symbol));
    if (found) this.position++;
    return found;
  }

  private need(symbol: string): void {
    if (!this.take(symbol)) this.fail(symbol);
  }

  private closedBy<T>(symbol: string, content: T): T {
    this.need(symbol);
    return content;
  }

  private fail(expected: string): never {
    throw new NgSyntaxError(this.source, `expected ${expected}, found ${this.next?.text ?? 'the end'}`);
  }
}
