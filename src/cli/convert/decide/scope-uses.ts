// Decides what each use of `$scope` and `$rootScope` becomes, and finds those that only AngularJS can serve.
import type { Node } from '@babel/types';
import { bindCallOn } from '../../syntax/functions.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Expression } from '../../syntax/template/index.js';
import { keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { accessOn, isCall, isConstant, isMemberAccess, isTypeNode, placed, usesOf } from '../../syntax/variables.js';
import { watchedExpressionOf } from '../analyse/watched-text.js';
import { literalTextOf } from '../read/directive-element.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { isWritten } from './member-traits.js';
import { isScopeReached } from './outside-use.js';
import type { TemplateUse } from './template/facts.js';
import { isLegacyEvent } from './tie.js';

/** A member of the scope, as one of the kit's helpers has it. */
export interface HelperMember {
  helper: 'changes' | 'events';
  name: string;
  isRoot: boolean;
}

export interface ScopeUses {
  /** By the node of `$scope.$watch`. */
  helpers: Map<Node, HelperMember>;
  /** The nodes that stand for `$rootScope` as a holder of data. */
  roots: Set<Node>;
  /** The strings that are watched. */
  watched: Map<Node, { expression: Expression; isRoot: boolean }>;
  /** Where the code needs a real scope. */
  ties: { node: Node; isRoot: boolean }[];
  /** The names of events that only AngularJS or its libraries send. */
  legacyEvents: Node[];
}

const methods: Record<string, [HelperMember['helper'], string]> = {
  $watch: ['changes', 'watch'],
  $watchCollection: ['changes', 'watchCollection'],
  $watchGroup: ['changes', 'watchGroup'],
  $apply: ['changes', 'apply'],
  $digest: ['changes', 'apply'],
  $evalAsync: ['changes', 'evalAsync'],
  $applyAsync: ['changes', 'applyAsync'],
  $on: ['events', 'on'],
  $emit: ['events', 'emit'],
  $broadcast: ['events', 'broadcast'],
};

/** Whether a scope answers to this name without AngularJS, as it does to data and to the methods for events. */
export const isFreeName = (name: string | undefined): boolean =>
  !/^\$(watch\w*|apply\w*|digest|eval\w*|new|destroy|suspend|resume|isSuspended|\$\w+)$/.test(name ?? '');

export const isRootMember = (plan: ClassPlan, member: ClassMember | undefined): boolean =>
  member?.kind === 'service' && member.source === '$rootScope' && !isWritten(plan, member);

/** The code that the class keeps, so not the steps that its members have taken over. */
export const keptCodeOf = (plan: ClassPlan): Node[] => [
  ...new Set([
    ...plan.steps,
    ...plan.linkSteps,
    ...membersOf(plan).flatMap(({ fn, value }) => fn ?? value ?? []),
    ...plan.controller.shape.definitions.flatMap(({ fn }) => fn ?? []),
  ]),
];

function findScopeUses(plan: ClassPlan): ScopeUses {
  const { owners, references, accesses, shape, attributeUses } = plan.controller;
  const found: ScopeUses = { helpers: new Map(), roots: new Set(), watched: new Map(), ties: [], legacyEvents: [] };
  const memberAt = (node: Node): ClassMember | undefined => plan.members.get(references.keyAt(node) ?? 'scope.');

  function functionAt(expression: Node): Node | undefined {
    const node = unwrap(expression);
    if (isCall(node) && isMemberAccess(node.callee) && bindCallOn(node.callee.object))
      return functionAt(node.callee.object);
    const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
    const declared = binding && isConstant(binding) ? binding.declaration : undefined;
    const value = declared?.type === 'VariableDeclarator' && declared.init ? unwrap(declared.init) : declared;
    return [node, memberAt(node)?.fn, value].find((one) => one && isFunctionNode(one));
  }

  /** AngularJS gives a callback its scope. The helpers give the scope's names, which is enough for one that only reads those. */
  function takesOnlyNames(callback: Node | undefined, index: number): boolean {
    const fn = callback && functionAt(callback);
    const parameter = fn && isFunctionNode(fn) ? fn.params[index] : undefined;
    const binding = parameter?.type === 'Identifier' ? bindingOf(parameter) : undefined;
    const isName = (use: Node): boolean =>
      use === parameter || (!!accessOn(use) && isFreeName(keyOf(accessOn(use) as Node)));
    return !parameter || (!!binding && usesOf(binding).every(isName));
  }

  const isCallback = (node: Node): boolean =>
    !!attributeUses?.expressions.has(node) || (!!functionAt(node) && takesOnlyNames(node, 0));

  function takeWatch(method: string, [first, listener, deep]: Node[], isRoot: boolean): boolean {
    const all = method === '$watchGroup' ? (first?.type === 'ArrayExpression' ? first.elements : [null]) : [first];
    const isComparedByContent = method === '$watchCollection' || (deep?.type === 'BooleanLiteral' && deep.value);
    const read = all.map((node) => [node, node && watchedExpressionOf(node, isComparedByContent)] as const);
    if (!takesOnlyNames(listener, 2) || !read.every(([node, expression]) => expression ?? (node && isCallback(node))))
      return false;
    for (const [node, expression] of read) if (node && expression) found.watched.set(node, { expression, isRoot });
    return true;
  }

  function takeCall(method: string, given: Node[], isRoot: boolean): boolean {
    const [first] = given;
    if (method.startsWith('$watch')) return takeWatch(method, given, isRoot);
    if (methods[method]?.[0] === 'changes') {
      // A task that is not text is a function, such as a callback that the code was given.
      const isText = !!first && (/^(String|Template)Literal|BinaryExpression$/.test(first.type) || isAttribute(first));
      return given.length < 2 && (!first || isCallback(first) || (!isText && !functionAt(first)));
    }
    const event = method === '$on' ? literalTextOf(first) : undefined;
    if (first && event && isLegacyEvent(event)) found.legacyEvents.push(first);
    return true;
  }

  const isAttribute = (node: Node): boolean => isMemberAccess(node) && memberAt(node.object)?.source === '$attrs';

  /** The kit's modal takes any place for its `scope`. */
  function isScopeOfDialog(property: Node): boolean {
    if (property.type !== 'ObjectProperty' || keyOf(property) !== 'scope') return false;
    return plan.controller.dialogOptions.has(parentOf(property) as Node);
  }

  function readUse(node: Node, isRoot: boolean): void {
    const access = accessOn(node);
    const name = access && keyOf(access);
    const [outer, call] = placed(access ?? node);
    const [helper, member] = (name && Object.hasOwn(methods, name) && methods[name]) || [];
    const tie = (at: Node): void => void found.ties.push({ node: at, isRoot });
    if (isRoot) found.roots.add(node);
    if (!access) {
      const isFilled =
        isCall(call) && call.arguments[0] === outer && /^(extend|assign|merge)$/.test(keyOf(call.callee) ?? '');
      const endsMenu = isCall(call) && call.arguments[1] === outer && memberAt(call.callee)?.source === 'bpMenu';
      if (endsMenu && !isRoot) found.helpers.set(node, { helper: 'events', name: 'lifetime', isRoot });
      else if (!isFilled && !isScopeOfDialog(call)) tie(node);
    } else if (name === '$root') {
      readUse(access, true);
    } else if (name === '$$phase') {
      found.helpers.set(access, { helper: 'changes', name: 'phase', isRoot });
    } else if (name === '$parent') {
      const next = accessOn(access);
      if (!next || !isFreeName(keyOf(next))) tie(next ?? access);
    } else if (name && helper && member) {
      if (!isRoot && accesses.destroyListeners.has(call)) return;
      const isTaken = isCall(call) && call.callee === outer && takeCall(name, call.arguments, isRoot);
      if (isTaken) found.helpers.set(access, { helper, name: member, isRoot });
      else tie(access);
    } else if (!isFreeName(name)) tie(access);
  }

  for (const code of keptCodeOf(plan)) {
    walk(code, (node) => {
      if (isTypeNode(node) || owners.declarations.has(node) || shape.linking?.omitted.has(node)) return false;
      if (unwrap(node) !== node || node.type === 'StringLiteral') return undefined;
      if ((isMemberAccess(node) || node.type === 'ObjectProperty') && /^(target|current)Scope$/.test(keyOf(node) ?? ''))
        found.ties.push({ node, isRoot: true });
      const isRoot = isRootMember(plan, memberAt(node));
      return isRoot || owners.ownerOf(node) === 'scope' ? (readUse(node, isRoot), false) : undefined;
    });
  }
  return found;
}

const known = new WeakMap<ClassPlan, ScopeUses>();

export function scopeUsesOf(plan: ClassPlan): ScopeUses {
  const uses = known.get(plan) ?? findScopeUses(plan);
  known.set(plan, uses);
  return uses;
}

/** Whether the class's own code needs AngularJS's scope, or hands it to code that may. */
export const holdsLegacyScope = (plan: ClassPlan): boolean =>
  !!plan.exposure.scopeName || scopeUsesOf(plan).ties.some(({ isRoot }) => !isRoot);

export const isLegacyScopeUse = ({ on, name, inIsland }: TemplateUse): boolean =>
  on === 'scope' && !inIsland && !isFreeName(name);

/** Whether anything but an island needs AngularJS's scope: the code, the template, or legacy code that reaches for it. */
export const needsLegacyScope = (plan: ClassPlan, uses: TemplateUse[]): boolean =>
  holdsLegacyScope(plan) ||
  uses.some(isLegacyScopeUse) ||
  !!plan.controller.source.requiredAs ||
  isScopeReached(plan.controller, uses);
