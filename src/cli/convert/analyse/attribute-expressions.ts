// Finds where a directive's code has AngularJS evaluate the expression in one of its attributes, and where it reads one as text.
import type { Node } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { reporterInto } from '../../diagnostics/reporter.js';
import { groupBy } from '../../group-by.js';
import type { App, Directive } from '../../model/app.js';
import { bindingOf } from '../../syntax/scope.js';
import { attributeOf, dashed, directiveKey, nodesIn, statementsOf } from '../../syntax/template/index.js';
import type { Expression } from '../../syntax/template/index.js';
import { keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import {
  accessOn,
  isCall,
  isCalled,
  isConstant,
  isMemberAccess,
  placed,
  usesOf,
  writerOf,
} from '../../syntax/variables.js';
import { assignmentIn } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { argumentsOf, literalTextOf } from '../read/directive-element.js';
import { elementsOf } from '../read/markup.js';
import { givenConstantOf } from '../read/given-constants.js';

export interface ExpressionUse {
  attribute: string;
  /** A `getter` is handed to `$watch`, and a `task` to `$apply`. The other two stand for the whole call. */
  kind: 'getter' | 'task' | 'evaluation' | 'assignment';
  /** An evaluation's locals, or the value that is assigned. */
  given?: Node;
  /** It is evaluated on an isolate scope, where it can mean only what a constant means. */
  isIsolated: boolean;
  /** It is `scope.$parent.name`. Then `attribute` is that name, which stands for itself at the directive's place. */
  isInherited?: boolean;
}

export interface AttributeUses {
  directive: Directive;
  expressions: Map<Node, ExpressionUse>;
  /** The attributes to which some template gives a call, a filter or an assignment. */
  withEffects: Set<string>;
  /** The attributes that are read as text, or tested for. `undefined` stands for one whose name is not written out. */
  texts: Set<string | undefined>;
  /** The code that those expressions replace. */
  omitted: Set<Node>;
  /** Each `scope.$parent` that is only there to watch or to apply an expression. */
  outerScopes: Set<Node>;
  blockers: Diagnostic[];
}

const watches = /^\$watch(Collection|Group)?$/;
const applies = /^\$(apply|applyAsync|evalAsync)$/;

/** The value that a constant is declared with. */
function valueOf(node: Node): Node | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const declarator = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration : undefined;
  const isPlain = binding && declarator?.id.type === 'Identifier' && declarator.id !== node && isConstant(binding);
  return isPlain && declarator.init ? unwrap(declarator.init) : undefined;
}

/** Every part of every expression that the app's templates give to this attribute of the directive. */
function partsGivenTo(app: App, { name }: Directive, attribute: string): Expression[] {
  return app.templates
    .filter(({ directives }) => directives.some((one) => one.name === name))
    .flatMap(elementsOf)
    .filter((element) => element.key === name || attributeOf(element, name) || attributeOf(element, 'class'))
    .flatMap((element) => [...nodesIn(statementsOf(attributeOf(element, attribute)?.value))]);
}

function checkExpressions(app: App, { directive, expressions, withEffects, blockers }: AttributeUses): void {
  for (const [attribute, entries] of groupBy(
    [...expressions].filter(([, use]) => !use.isInherited),
    ([, use]) => use.attribute,
  )) {
    const parts = partsGivenTo(app, directive, attribute);
    if (parts.some(({ type }) => /^(call|assign|filter)$/.test(type))) withEffects.add(attribute);
    const isAssigned = entries.some(([, { kind }]) => kind === 'assignment');
    const [odd] =
      entries.find(([, { kind, given, isIsolated }]) =>
        isIsolated ? parts.some(({ type }) => type === 'name') : isAssigned && kind === 'evaluation' && given,
      ) ?? [];
    if (odd) reporterInto(blockers)('link-expression', odd, dashed(attribute));
  }
}

/** Tells which parameter an expression is, also as `this.$attrs` or under another variable's name. */
function injectionFinder({ parameters, steps }: ControllerShape): (expression: Node) => string | undefined {
  const fields = new Map<string | undefined, string | undefined>();
  function injectedAt(expression: Node, depth = 0): string | undefined {
    const node = unwrap(expression);
    if (isMemberAccess(node)) return isMemberAccess(unwrap(node.object)) ? undefined : fields.get(keyOf(node) ?? '');
    const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
    const value = depth < 4 && valueOf(node);
    return value ? injectedAt(value, depth + 1) : parameters.find((one) => one.binding === binding)?.injected;
  }
  for (const { binding, injected, isProperty } of parameters) if (isProperty) fields.set(binding.name, injected);
  for (const { target, value } of steps.flatMap((step) => assignmentIn(step) ?? []))
    if (isMemberAccess(target) && injectedAt(value)) fields.set(keyOf(target), injectedAt(value));
  return injectedAt;
}

export function findAttributeUses(app: App, shape: ControllerShape, directive: Directive): AttributeUses {
  const found: AttributeUses = {
    directive,
    withEffects: new Set(),
    expressions: new Map(),
    texts: new Set(),
    omitted: new Set(),
    outerScopes: new Set(),
    blockers: [],
  };
  const injectedAt = injectionFinder(shape);
  const isIsolate = directive.scope === 'isolate';

  function givenKeyOf(key: Node): string | undefined {
    const binding = key.type === 'Identifier' ? bindingOf(key) : undefined;
    const value = binding && givenConstantOf(directive, binding);
    return typeof value === 'string' ? value : undefined;
  }

  function attributeAt(expression: Node | undefined, depth = 0): string | undefined {
    const node = expression && unwrap(expression);
    if (!node || depth > 4) return undefined;
    if (isMemberAccess(node))
      return injectedAt(node.object) === '$attrs' ? (keyOf(node) ?? givenKeyOf(node.property)) : undefined;
    return isParsing(node) ? attributeAt(node.arguments[0], depth + 1) : attributeAt(valueOf(node), depth + 1);
  }
  const isParsing = (node: Node): node is Node & { arguments: Node[] } =>
    isCall(node) && app.serviceOf(node.callee) === '$parse';
  const isOuter = (node: Node): boolean =>
    isMemberAccess(node) && keyOf(node) === '$parent' && injectedAt(node.object) === '$scope';
  const isScope = (node: Node | undefined): node is Node =>
    !!node && (injectedAt(node) === '$scope' || (isOuter(unwrap(node)) && directive.scope !== 'shared'));

  function add(
    node: Node,
    expression: Node | undefined,
    scope: Node,
    use: Pick<ExpressionUse, 'kind' | 'given'>,
  ): boolean {
    const attribute = attributeAt(expression);
    if (attribute) found.expressions.set(node, { ...use, attribute, isIsolated: isIsolate && !isOuter(unwrap(scope)) });
    return !!attribute;
  }

  function visitCall(call: Node & { callee: Node; arguments: Node[] }): void {
    const callee = unwrap(call.callee);
    const [first, second] = call.arguments;
    const [object, method = ''] = isMemberAccess(callee) ? [unwrap(callee.object), keyOf(callee)] : [];
    if (first && isScope(object) && (watches.test(method) || applies.test(method))) {
      const kind = watches.test(method) ? 'getter' : 'task';
      const all = first.type === 'ArrayExpression' ? (first.elements as Node[]) : [first];
      const taken = all.filter((one) => add(one, one, object, { kind }));
      for (const one of taken) found.omitted.add(one);
      if (taken.length === all.length && isOuter(object)) found.outerScopes.add(object);
      return;
    }
    const isTaken =
      isScope(object) && method === '$eval'
        ? add(call, first, object, { kind: 'evaluation', given: second })
        : isScope(first) &&
          (method === 'assign'
            ? !!second && add(call, object, first, { kind: 'assignment', given: second })
            : add(call, callee, first, { kind: 'evaluation', given: second }));
    if (isTaken) for (const part of [call.callee, first as Node]) found.omitted.add(part);
  }

  function visitInherited(node: Node): void {
    const name = isMemberAccess(node) && isScope(node.object) && isOuter(unwrap(node.object)) ? keyOf(node) : undefined;
    if (!name || (name.startsWith('$') && name !== '$ctrl' && name !== '$index')) return;
    const use = { attribute: name, isIsolated: false, isInherited: true };
    const writer = writerOf(node);
    const isPlain = writer?.type === 'AssignmentExpression' && writer.operator === '=' && writer.left === node;
    if (writer && !(isPlain && parentOf(writer)?.type === 'ExpressionStatement')) return;
    if (isPlain) found.expressions.set(writer, { ...use, kind: 'assignment', given: writer.right });
    else found.expressions.set(node, { ...use, kind: 'evaluation' });
    found.omitted.add((node as { object: Node }).object);
  }

  const isOmitted = (node: Node | undefined): boolean =>
    !!node && (found.omitted.has(node) || isOmitted(parentOf(node)));
  const visitKept = (visit: (node: Node) => void): void => {
    for (const root of shape.roots) walk(root, (node) => !found.omitted.has(node) && void visit(node));
  };

  /** A variable that only held an expression for those uses goes with them. */
  function omitHolder(node: Node): void {
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !attributeAt(node.init ?? undefined))
      return;
    const binding = bindingOf(node.id);
    if (binding && usesOf(binding).every((use) => use === node.id || isOmitted(use))) found.omitted.add(node);
  }

  function visitRest(node: Node): void {
    const attribute = isParsing(node) && attributeAt(node);
    if (attribute) reporterInto(found.blockers)('link-expression', node, dashed(attribute));
    const [name] = isMemberAccess(node) && /^(attr|[gh]\w+Attribute)$/.test(keyOf(node) ?? '') ? argumentsOf(node) : [];
    if (literalTextOf(name)) found.texts.add(directiveKey(literalTextOf(name) as string));
    if (injectedAt(node) !== '$attrs' || unwrap(node) !== node || shape.steps.some((step) => isAliasIn(step, node)))
      return;
    const access = accessOn(node);
    const [, test] = placed(node);
    const asked = access && isCalled(access) ? argumentsOf(access)[0] : test.type === 'BinaryExpression' && test.left;
    found.texts.add(asked ? literalTextOf(asked) : access && keyOf(access));
  }

  visitKept((node) => isCall(node) && visitCall(node));
  visitKept(visitInherited);
  // Twice, for `var text = attrs.x, parsed = $parse(text)`.
  visitKept(omitHolder);
  visitKept(omitHolder);
  visitKept(visitRest);
  checkExpressions(app, found);
  return found;
}

const isAliasIn = (step: Node, node: Node): boolean => {
  const { target, value } = assignmentIn(step) ?? {};
  return target === node || value === node;
};
