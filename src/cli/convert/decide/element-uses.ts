// What a class does with `$element`, which settles how early its code can run.
import type { Node } from '@babel/types';
import { isFunctionNode } from '../../syntax/scope.js';
import { closest, keyOf } from '../../syntax/tree.js';
import { contains, isCall, isCalled, placed } from '../../syntax/variables.js';
import { ValueFlow } from '../read/value-flow.js';
import { membersOf } from './class-plan.js';
import type { ClassPlan } from './class-plan.js';

/** These concern the element alone, or its surroundings. */
const leavesContent =
  /^((add|remove|toggle|has)Class|(remove)?[aA]ttr|prop|css|data|val|on|off|one|(un)?bind|show|hide|parent|remove|focus|[gs]etAttribute|classList|style|\w+EventListener|tagName|nodeName|disabled|readOnly)$/;

function isCalledAtOnce(fn: Node): boolean {
  const [, call] = placed(fn);
  return (
    isCalled(fn) ||
    (isCall(call) && /^(forEach|each|map|filter|some|every|find|reduce)$/.test(keyOf(call.callee) ?? ''))
  );
}

/** Each `element.name`, also through `[0]`, `$(…)` and variables, and each place where the element is handed on. */
export function elementUsesOf(plan: ClassPlan): Node[] {
  const uses: Node[] = [];
  const flow: ValueFlow = new ValueFlow(
    { functionOf: () => undefined },
    {
      onMember: (access) => (keyOf(access) === '0' ? flow.from(access) : void uses.push(access)),
      onEscape(use) {
        const [, call] = placed(use);
        const name = isCall(call) && (call.callee.type === 'Identifier' ? call.callee.name : keyOf(call.callee));
        if (name && /^(\$|jQuery|element)$/.test(name)) flow.from(call);
        else uses.push(use);
      },
    },
  );
  const keys = membersOf(plan).flatMap(({ source, kind, keys: all }) =>
    kind === 'service' && source === '$element' ? all : [],
  );
  for (const use of keys.flatMap(plan.controller.references.nodesOf)) flow.from(use);
  return uses;
}

/** Whether the code at `use` may run while these steps do: as a part of one, or in a method that one of them calls. */
export function runsWith(plan: ClassPlan, steps: Node[], use: Node, seen = new Set<Node>()): boolean {
  let fn = closest(use, isFunctionNode);
  while (fn && isCalledAtOnce(fn)) fn = closest(fn, isFunctionNode);
  if (steps.some((step) => contains(step, use) && closest(step, isFunctionNode) === fn)) return true;
  const member = fn && !seen.has(fn) ? membersOf(plan).find((one) => one.fn === fn) : undefined;
  const calls = member?.keys.flatMap(plan.controller.references.nodesOf).filter(isCalled) ?? [];
  return calls.some((call) => runsWith(plan, steps, call, seen.add(fn as Node)));
}

export const looksIntoContent = (plan: ClassPlan, steps: Node[]): boolean =>
  elementUsesOf(plan).some((use) => !leavesContent.test(keyOf(use) ?? '') && runsWith(plan, steps, use));

/** Whether the set-up needs what a constructor cannot have yet: the element's content, or its bound attributes. */
export function setsUpOnElement(plan: ClassPlan): boolean {
  const { references, attributeUses } = plan.controller;
  const attributes = membersOf(plan).flatMap(({ kind, source, keys }) =>
    kind === 'service' && source === '$attrs' ? keys : [],
  );
  const uses = [...attributes.flatMap(references.nodesOf), ...(attributeUses?.expressions.keys() ?? [])];
  return uses.some((use) => runsWith(plan, plan.steps, use)) || looksIntoContent(plan, plan.steps);
}
