// What sloppy code may rely on that has no form in a module.
import type { Node } from '@babel/types';
import { ownThisIn, thisOwnerOf } from '../../../syntax/functions.js';
import { bindingsIn, isFunctionNode, isStrict } from '../../../syntax/scope.js';
import { calleeAt, isArguments } from '../../../syntax/sloppy-mode.js';
import { keyOf, walk } from '../../../syntax/tree.js';
import { accessOn, isAssigned, isCall, isMemberAccess, placed, usesOf } from '../../../syntax/variables.js';
import { plainWriteOf } from '../../analyse/silent-writes.js';
import { membersOf } from '../class-plan.js';
import { usesInCode } from '../member-traits.js';
import type { CodeContext } from './context.js';

function untranslatableAt(node: Node): string | undefined {
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'eval') return 'eval';
  return node.type === 'WithStatement' ? 'with' : node.type.startsWith('JSX') ? 'JSX' : undefined;
}

/** In a plain script, a parameter and its place in `arguments` are one variable. */
function followsParameters(use: Node): boolean {
  const fn = thisOwnerOf(use);
  const access = accessOn(use);
  if (!fn || !isFunctionNode(fn) || !fn.params.length || fn.params.some(({ type }) => type !== 'Identifier'))
    return false;
  if (access && /^(length|callee)$/.test(keyOf(access) ?? '')) return false;
  const parameters = [...bindingsIn(fn).values()].filter(({ parameter }) => parameter !== undefined);
  return (!!access && isAssigned(access)) || parameters.some((one) => usesOf(one).some(isAssigned));
}

export function checkStrictMode({ app, plan, freeVariables, block, warn }: CodeContext): void {
  const { shape, owners, adaptations } = plan.controller;
  for (const root of [...shape.roots, ...freeVariables.code]) {
    walk(root, (node) => {
      const construct = untranslatableAt(node);
      if (construct) block('code-untranslatable', node, construct);
      if (isArguments(node) && !isStrict(node) && followsParameters(node)) block('code-aliases-arguments', node);
      const callee = calleeAt(node);
      if (callee && (callee.type === 'ObjectMethod' || shape.roots.includes(callee)))
        block('code-inspects-calls', node, 'arguments.callee');
      const isCaller = isMemberAccess(node) && keyOf(node) === 'caller';
      if (isCaller && (calleeAt(node.object) ?? app.functionOf(node.object)))
        block('code-inspects-calls', node, 'caller');
    });
  }
  for (const target of new Set([...adaptations.silentWrites, ...freeVariables.adaptations.silentWrites])) {
    // The class has members of its own, which nothing else has frozen.
    const isMember = isMemberAccess(target) && !!owners.ownerOf(target.object);
    const isDefinedByCode = isMember && plan.controller.accesses.escapes[owners.ownerOf(target.object) ?? 'scope'];
    if (isMember ? isDefinedByCode : !plainWriteOf(target)) warn('code-writes-read-only', target);
  }
  for (const member of membersOf(plan)) {
    if (member.kind !== 'function' || !member.fn || !ownThisIn(member.fn)) continue;
    for (const use of usesInCode(plan, member)) {
      const [outer, call] = placed(use);
      if (!isCall(call) || call.callee === outer) continue;
      const isCallback =
        /^(then|catch|finally)$/.test(keyOf(call.callee) ?? '') ||
        /^\$(timeout|interval)$/.test(app.serviceOf(call.callee) ?? '');
      if (isCallback) warn('code-loses-this', use, member.name);
    }
  }
}
