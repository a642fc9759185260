// What a view takes from the scopes around it, and what its children take from its own.
import type { Node } from '@babel/types';
import type { App, Directive, Template, View } from '../../../model/app.js';
import { pathOf, targetsOf } from '../../../syntax/template/index.js';
import { keyOf, parentOf, walk } from '../../../syntax/tree.js';
import { keyFor } from '../../analyse/references.js';
import { accessOn, isAssigned, isCall, isCalled, isMemberAccess } from '../../../syntax/variables.js';
import { ancestorsOf, isRoot } from '../../../model/ancestry.js';
import { isNestedTarget, targetOf } from '../../../model/view-targets.js';
import type { ClassSource } from '../../read/view.js';
import type { HazardContext } from './context.js';
import { elementsOf } from '../../read/markup.js';
import { ValueFlow } from '../../read/value-flow.js';

export function checkInheritedNames({ plan, template, inherited, block, warn }: HazardContext): void {
  const { source, accesses, owners } = plan.controller;
  const isWritten = (name: string): boolean =>
    plan.controller.references.writesOf(keyFor('scope', name)).length > 0 ||
    plan.exposure.usesOf(keyFor('scope', name)).some((use) => use.kind === 'write' || use.inIsland);
  const mayComeFromElsewhere = inherited.open || accesses.escapes.scope || template.islands.some(({ open }) => open);
  const isUntraced = (name: string): boolean =>
    !name.startsWith('$') &&
    !owners.heldIn('scope', name) &&
    !inherited.names.has(name) &&
    !isWritten(name) &&
    !mayComeFromElsewhere &&
    !source.component;
  for (const { node, name } of accesses.named.filter(({ on }) => on === 'scope')) {
    const next = accessOn(node);
    if (name === '$parent' && next && keyOf(next) === '$parent') block('scope-depth', node);
    else if (isUntraced(name) && (next || isCalled(node))) block('scope-name-untraced', node, name);
  }
  const seen = new Set<string>();
  for (const { name, file = source.template.file, line, on, inIsland } of template.uses) {
    if (on !== 'scope' || inIsland || seen.has(name)) continue;
    seen.add(name);
    const where = { file, line };
    if (name === '$parent' && source.component) block('scope-reached-by-template', where);
    else if (isUntraced(name) && !template.assignedNames.has(name)) warn('scope-name-unset', where, name);
  }
}

/** The views of the states below. Those that fill one of this state's own outlets are next to it. */
function sourcesBelow(app: App, { state, view: own }: ClassSource): { source: View | Directive; isNext: boolean }[] {
  const below = app.states.filter((other) => state && (isRoot(state) || ancestorsOf(app, other).includes(state)));
  const host = state && !isRoot(state) ? state : undefined;
  return below.flatMap((other) =>
    other.views
      .filter((view) => view !== own)
      .map((view) => ({
        source: view.component ?? view,
        isNext: isNestedTarget(view) || targetOf(app, other, view).host === host,
      })),
  );
}

/** The `name` of each `$parent.name` that the template assigns to. */
const parentWritesIn = (template: Template, isNext: boolean): string[] =>
  elementsOf(template)
    .flatMap(targetsOf)
    .flatMap((target) => {
      const path = pathOf(target);
      return path?.at(-2) === '$parent' && (isNext || path.at(-3) === '$parent') ? path.slice(-1) : [];
    });

/** Follows each `$parent` through variables and helpers. From further down it takes a second one to get here. */
function checkChildCode({ app, block, warn }: HazardContext, code: Node, isNext: boolean): void {
  const flow: ValueFlow = new ValueFlow(app, {
    onMember(access) {
      const key = keyOf(access);
      if (key === '$parent' || (isNext && isAssigned(access))) block('scope-written-by-child', access, key ?? '[…]');
    },
    onEscape(use) {
      if (!isNext) return;
      const call = parentOf(use) as Node;
      const isFilled =
        isCall(call) && call.arguments[0] === use && /^(extend|assign|merge)$/.test(keyOf(call.callee) ?? '');
      (isFilled ? block : warn)('scope-handed-on-by-child', use);
    },
  });
  walk(code, (node) => {
    if (keyOf(node) !== '$parent') return;
    if (isMemberAccess(node)) flow.from(node);
    else if (node.type === 'ObjectProperty' && parentOf(node)?.type === 'ObjectPattern') flow.into(node.value);
  });
}

/** A screen's outlet adds a scope between it and its child, which a write through `$parent` would land on. */
export function checkChildren(context: HazardContext): void {
  const { app, plan, template, block } = context;
  if (!template.hasOutlet) return;
  for (const { source, isNext } of sourcesBelow(app, plan.controller.source)) {
    const { template: markup, controller } = source;
    const name = markup && parentWritesIn(markup, isNext).find((one) => plan.members.has(keyFor('scope', one)));
    if (name) block('scope-written-by-child', markup, name);
    if (controller?.injectable) checkChildCode(context, controller.injectable.node, isNext);
  }
}
