// What a directive's code does with its scope.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { nodesIn, statementsOf } from '../../syntax/template/index.js';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { isAssigned, isCall, isConstant, isMemberAccess, placed } from '../../syntax/variables.js';
import { argumentsOf, literalTextOf } from './directive-element.js';
import { ValueFlow } from './value-flow.js';

const evaluates = /^\$(watch|watchCollection|watchGroup|eval|evalAsync|apply|applyAsync)$/;
const showsNoNames = /^\$(on|emit|broadcast|digest|destroy|id|root|\$phase|\$destroyed)$/;
/** A watch's listener gets the new value, the old value and the scope. */
const scopeInListener = 2;

export class ScopeUses {
  readonly writes = new Set<string>();
  writesUnknown = false;
  usesNames = false;
  /** It goes up from the scope, or hands it to code that may. */
  mayLeave = false;
  readonly flow: ValueFlow;

  /** `attributeReads` has each `attrs.name` of the directive. The markup shows what those expressions use. */
  constructor(
    readonly app: App,
    readonly attributeReads: ReadonlySet<Node>,
    onEnter: (fn: Node) => void,
  ) {
    this.flow = new ValueFlow(app, {
      onEnter,
      onMember: (access) => this.#onMember(access),
      onEscape: (use) => this.#onEscape(use),
    });
  }

  /** `attrs.name`, or what `$parse` or `$interpolate` makes of it. */
  #isFromAttribute(expression: Node, seen = new Set<Node>()): boolean {
    const node = unwrap(expression);
    if (this.attributeReads.has(node)) return true;
    if (isCall(node) && /^\$(parse|interpolate)$/.test(this.app.serviceOf(node.callee) ?? ''))
      return !!node.arguments[0] && this.#isFromAttribute(node.arguments[0], seen);
    const binding = node.type === 'Identifier' && !seen.has(node) ? bindingOf(node) : undefined;
    const value = binding?.declaration.type === 'VariableDeclarator' && isConstant(binding) && binding.declaration.init;
    return !!value && this.#isFromAttribute(value, seen.add(node));
  }

  #onEscape(use: Node): void {
    const call = parentOf(use) as Node;
    if (isCall(call) && this.#isFromAttribute(call.callee)) return;
    this.usesNames = this.mayLeave = true;
    const isAttributeSetter = isCall(call) && isMemberAccess(call.callee) && this.#isFromAttribute(call.callee.object);
    this.writesUnknown ||= !isAttributeSetter;
  }

  #onEvaluated(expression: Node): void {
    if (this.#isFromAttribute(expression)) return;
    if (expression.type === 'ArrayExpression')
      return expression.elements.forEach((item) => item && this.#onEvaluated(item));
    const text = literalTextOf(expression);
    const fn = isFunctionNode(expression) ? expression : text === undefined && this.app.functionOf(expression);
    if (fn) return this.flow.fromParameter(fn, 0);
    this.usesNames = true;
    for (const node of nodesIn(statementsOf(text))) {
      this.mayLeave ||= 'name' in node && node.name === '$parent';
      if (node.type === 'assign' && node.target.type === 'name') this.writes.add(node.target.name);
    }
  }

  #onMember(access: Node): void {
    const key = keyOf(access);
    if (key && showsNoNames.test(key)) return;
    if (key && evaluates.test(key)) {
      const [expression, second] = argumentsOf(access);
      if (expression) this.#onEvaluated(expression);
      const listener = second && (isFunctionNode(second) ? second : this.app.functionOf(second));
      if (listener) this.flow.fromParameter(listener, scopeInListener);
      return;
    }
    this.usesNames = true;
    if (key === '$new') this.flow.from(placed(access)[1]);
    else if (key === '$parent') this.mayLeave = true;
    else if (isAssigned(access) && key) this.writes.add(key);
    else if (isAssigned(access)) this.writesUnknown = true;
  }
}
