export type BinaryOperator =
  '||' | '&&' | '==' | '!=' | '===' | '!==' | '<' | '>' | '<=' | '>=' | '+' | '-' | '*' | '/' | '%';

/** AngularJS's expression grammar. Parentheses leave no node. */
export type Expression =
  | { type: 'literal'; value: string | number | boolean | null | undefined }
  | { type: 'name'; name: string }
  | { type: 'this' }
  | { type: 'member'; object: Expression; name: string }
  | { type: 'index'; object: Expression; index: Expression }
  | { type: 'call'; callee: Expression; args: Expression[] }
  | { type: 'filter'; name: string; input: Expression; args: Expression[] }
  | { type: 'unary'; operator: '!' | '-' | '+'; operand: Expression }
  | { type: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { type: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { type: 'assign'; target: Expression; value: Expression }
  | { type: 'array'; items: Expression[] }
  | { type: 'object'; properties: Property[] };

/** The key is an expression where it is written in brackets. */
export interface Property {
  key: string | Expression;
  value: Expression;
}

/** What one attribute or one pair of braces holds. */
export interface Program {
  /** Statements, which `;` separates. An empty source has none. */
  body: Expression[];
  /** It starts with `::`. */
  oneTime: boolean;
}

export function partsOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.index];
    case 'call':
      return [node.callee, ...node.args];
    case 'filter':
      return [node.input, ...node.args];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.then, node.otherwise];
    case 'assign':
      return [node.target, node.value];
    case 'array':
      return node.items;
    case 'object':
      return node.properties.flatMap(({ key, value }) => (typeof key === 'string' ? [value] : [key, value]));
    default:
      return [];
  }
}

/** Every node at or below these, parents first. */
export function* nodesIn(nodes: readonly Expression[]): Generator<Expression> {
  for (const node of nodes) {
    yield node;
    yield* nodesIn(partsOf(node));
  }
}

/** `['vm', 'user', 'name']` for `vm.user.name` or `vm['user'].name`; undefined for anything but such a path. */
export function pathOf(node: Expression): string[] | undefined {
  if (node.type === 'name') return [node.name];
  if (node.type !== 'member' && node.type !== 'index') return undefined;
  const last = node.type === 'member' ? node.name : node.index.type === 'literal' ? node.index.value : undefined;
  const start = pathOf(node.object);
  return start && typeof last === 'string' ? [...start, last] : undefined;
}
