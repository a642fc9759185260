// How a part calls the expression behind an `&` binding: with which names, and whether an output would do.
import type { Node } from '@babel/types';
import { isFunctionNode } from '../../syntax/scope.js';
import { expressionsIn, expressionsOf, isCoreDirective, pathOf } from '../../syntax/template/index.js';
import type { Expression } from '../../syntax/template/index.js';
import { closest, keyOf } from '../../syntax/tree.js';
import { isCall, isCalled, placed } from '../../syntax/variables.js';
import { handledEventOf } from '../analyse/template/attributes.js';
import type { TwinBinding } from '../libraries/twin.js';
import { argumentsOf } from '../read/directive-element.js';
import { elementsOf, markupOf } from '../read/markup.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { isSeenByAngularJs, usesInCode } from './member-traits.js';

interface Use {
  /** For a call, the names that it gives. `true` stands for any, also where the function is handed on. */
  locals?: string[] | true;
  /** It is a call whose result is dropped, and that cannot come after the part has gone. */
  isEvent: boolean;
}

function isOnlyTested(node: Node): boolean {
  const [outer, parent] = placed(node);
  if (isCall(parent)) return /^is[A-Z]/.test(keyOf(parent.callee) ?? '');
  if (parent.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === outer;
  return ('test' in parent && parent.test === outer) || /^(Unary|Binary)Expression$/.test(parent.type);
}

/** An output falls silent with its component, so only what the template calls directly may emit. */
function runsAtOnce(plan: ClassPlan, node: Node): boolean {
  const fn = closest(node, isFunctionNode);
  const member = membersOf(plan).find((one) => one.fn === fn);
  return !!fn && !fn.async && !!member && !member.name.startsWith('$') && !usesInCode(plan, member).length;
}

function useInCode(plan: ClassPlan, node: Node): Use {
  if (!isCalled(node)) return { locals: isOnlyTested(node) ? undefined : true, isEvent: false };
  const [given, second] = argumentsOf(node);
  const keys = !given ? [] : given.type === 'ObjectExpression' ? given.properties.map(keyOf) : [undefined];
  const locals = keys.every((key) => key !== undefined) ? keys : true;
  const isDropped = placed(placed(node)[1])[1].type === 'ExpressionStatement';
  return { locals, isEvent: isDropped && !second && runsAtOnce(plan, node) };
}

function usesInTemplate(
  { controller: { source, owners } }: ClassPlan,
  name: string,
  on: 'scope' | 'controller',
): Use[] {
  const isIt = (node: Expression): boolean => {
    const path = pathOf(node)?.filter((step) => step !== '$parent') ?? [];
    const [first = '', second] = path;
    return on === 'scope'
      ? path.length === 1 && first === name
      : path.length === 2 && owners.aliases.includes(first) && second === name;
  };
  const attributes = elementsOf(source.template).flatMap((element) => element.attributes);
  const statements = attributes.filter(({ key }) => handledEventOf(key) || key === 'ngChange').flatMap(expressionsOf);
  const isHandedOn = attributes.some((one) => !isCoreDirective(one.key) && expressionsOf(one).some(isIt));
  const nodes = [...expressionsIn(markupOf(source.template))];
  const callsIn = (all: Expression[]) => all.flatMap((node) => (node.type === 'call' && isIt(node.callee) ? node : []));
  const calls = callsIn(nodes);
  const isEvent = callsIn(statements).length === nodes.filter(isIt).length;
  const uses = calls.map(({ args: [given, second] }): Use => {
    const keys = !given ? [] : given.type === 'object' ? given.properties.map(({ key }) => key) : [given];
    return { locals: keys.every((key) => typeof key === 'string') ? keys : true, isEvent: isEvent && !second };
  });
  return isEvent ? uses : [...uses, { locals: isHandedOn || undefined, isEvent }];
}

export interface Callback extends Pick<TwinBinding, 'locals' | 'occasionalLocals'> {
  /** Set where an output means the same. It says whether that carries anything. */
  event?: 'bare' | 'with-locals';
}

export function callbackOf(plan: ClassPlan, member: ClassMember): Callback {
  const { references, accesses } = plan.controller;
  const { name = '', on = 'controller' } = member.binding ?? {};
  const uses = [
    ...member.keys.flatMap(references.nodesOf).map((node) => useInCode(plan, node)),
    ...usesInTemplate(plan, name, on),
  ];
  const given = uses.flatMap(({ locals }) => (locals ? [locals] : []));
  const lists = given.filter((locals) => locals !== true);
  if (accesses.escapes[on] || lists.length < given.length) return { occasionalLocals: true };
  const all = [...new Set(lists.flat())];
  const locals = all.filter((local) => lists.every((list) => list.includes(local)));
  const occasionalLocals = all.filter((local) => !locals.includes(local));
  const isEvent = uses.every((use) => use.isEvent) && !isSeenByAngularJs(plan, member);
  const isUniform = !all.length || lists.every((list) => list.length > 0);
  return {
    ...(locals.length && { locals }),
    ...(occasionalLocals.length && { occasionalLocals }),
    ...(isEvent && isUniform && { event: all.length ? 'with-locals' : 'bare' }),
  };
}
