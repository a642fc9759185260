// The forms that a URL may take, in a template's expression and in the code that feeds it.
import type { Node } from '@babel/types';
import type { App } from '../../../model/app.js';
import { returnsIn } from '../../../syntax/functions.js';
import { bindingOf, isFunctionNode } from '../../../syntax/scope.js';
import type { Expression } from '../../../syntax/template/index.js';
import { keyOf, unwrap, walk } from '../../../syntax/tree.js';
import { isConstant, isMemberAccess } from '../../../syntax/variables.js';

/** Fixed text, and `null` for a stretch that is computed: `['tabs/', null, '.html']`. */
export type UrlPattern = (string | null)[];

/** Where the value of a name or a property may be set. */
export interface UrlOrigins {
  code: Node[];
  /** The assignments of the template itself. */
  assignments: Extract<Expression, { type: 'assign' }>[];
}

const anything: UrlPattern[] = [[null]];
/** Past this many forms of a concatenation, its parts count as computed. */
const mostForms = 64;

function joined(parts: UrlPattern[][]): UrlPattern[] {
  return parts.reduce<UrlPattern[]>(
    (starts, part) => {
      const ends = part.length && starts.length * part.length <= mostForms ? part : anything;
      return starts.flatMap((start) => ends.map((end) => [...start, ...end]));
    },
    [[]],
  );
}

const ofValue = (value: unknown): UrlPattern[] => (typeof value === 'string' ? [[value]] : value ? anything : []);

const lastNameOf = (node: Expression): string | undefined =>
  node.type === 'name' || node.type === 'member' ? node.name : undefined;

/** Each value that the code gives to a property of this name, on any object. */
function valuesAt(key: string, code: Node[]): Node[] {
  const values: Node[] = [];
  for (const root of code) {
    walk(root, (node) => {
      if (node.type === 'AssignmentExpression' && isMemberAccess(node.left) && keyOf(node.left) === key)
        values.push(node.operator === '=' ? node.right : node);
      else if (/^(Object|Class)(Property|Method)$/.test(node.type) && keyOf(node) === key)
        values.push(('value' in node && (node.value as Node)) || node);
    });
  }
  return values;
}

export class UrlPatterns {
  /** A value was taken from the writes that the source shows, and there may be others. */
  isPresumed = false;
  private readonly entered = new Set<Node | Expression>();

  constructor(
    private readonly app: App,
    private readonly origins: () => UrlOrigins,
  ) {}

  /** A missing value, which includes nothing, has no pattern. */
  of(node: Expression): UrlPattern[] {
    if (node.type === 'literal') return ofValue(node.value);
    if (node.type === 'conditional') return [node.then, node.otherwise].flatMap((part) => this.of(part));
    if (node.type === 'binary') {
      if (node.operator === '+') return joined([node.left, node.right].map((part) => this.ofOperand(part)));
      if (node.operator === '&&') return this.of(node.right);
      return node.operator === '||' ? [node.left, node.right].flatMap((part) => this.of(part)) : anything;
    }
    const key = lastNameOf(node.type === 'call' ? node.callee : node.type === 'index' ? node.object : node);
    if (!key || this.entered.has(node)) return anything;
    this.entered.add(node);
    this.isPresumed = true;
    const { code, assignments } = this.origins();
    const values = valuesAt(key, code);
    const assigned = assignments.filter(({ target }) => lastNameOf(target) === key);
    if (!values.length && !assigned.length) return anything;
    if (node.type === 'call') return assigned.length ? anything : values.flatMap((value) => this.ofResults(value));
    if (node.type === 'index') return assigned.length ? anything : values.flatMap((value) => this.ofEntries(value));
    return [...values.flatMap((value) => this.ofCode(value)), ...assigned.flatMap(({ value }) => this.of(value))];
  }

  /** The files that match say more about a piece of a URL than the writes to its name do. */
  private ofOperand(node: Expression): UrlPattern[] {
    return node.type === 'conditional' || node.type === 'binary' || (node.type === 'literal' && node.value)
      ? this.of(node)
      : anything;
  }

  private ofResults(value: Node): UrlPattern[] {
    const fn = isFunctionNode(value) ? value : this.app.functionOf(value);
    if (!fn || !isFunctionNode(fn)) return anything;
    const results = fn.body.type === 'BlockStatement' ? returnsIn(fn.body).map(({ argument }) => argument) : [fn.body];
    return results.flatMap((result) => (result ? this.ofCode(result) : []));
  }

  private ofEntries(value: Node): UrlPattern[] {
    const data = this.app.evaluate(value);
    const isTable = Array.isArray(data) || (!!data && Object.getPrototypeOf(data) === Object.prototype);
    return isTable && Object.keys(data).length ? Object.values(data).flatMap(ofValue) : anything;
  }

  private ofCode(written: Node): UrlPattern[] {
    const node = unwrap(written);
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
        return ofValue(node.value);
      case 'NullLiteral':
        return [];
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap((part) => this.ofCode(part));
      case 'LogicalExpression':
        return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap((part) => this.ofCode(part));
      case 'BinaryExpression':
        return node.operator === '+' ? joined([node.left, node.right].map((part) => this.ofCode(part))) : anything;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value }, index) => {
            const part = node.expressions[index];
            return [[[value.cooked ?? '']], ...(part ? [this.ofCode(part)] : [])];
          }),
        );
      case 'Identifier':
        return this.ofVariable(node);
      default:
        return anything;
    }
  }

  private ofVariable(node: Extract<Node, { type: 'Identifier' }>): UrlPattern[] {
    const binding = bindingOf(node);
    if (!binding) return node.name === 'undefined' ? [] : anything;
    const { declaration } = binding;
    const isPlain = declaration.type === 'VariableDeclarator' && declaration.id.type === 'Identifier';
    if (!isPlain || !declaration.init || !isConstant(binding) || this.entered.has(node)) return anything;
    this.entered.add(node);
    return this.ofCode(declaration.init);
  }
}
