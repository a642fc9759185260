// Prints the uses of `$scope`'s methods and of `$rootScope` as uses of the kit's helpers.
import type { Node } from '@babel/types';
import { keyFor } from '../../analyse/references.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { scopeUsesOf } from '../../decide/scope-uses.js';
import { runtimeModule } from '../../lower/lowering.js';
import type { HelperMembers } from './helper-members.js';
import { printWatched } from './watched-text.js';

export interface ClassAccess {
  /** What `this` is called at a node. */
  instanceAt(node: Node): string;
  printMember(member: ClassMember, at: Node): string;
}

/** For a printer's `rewrite`. It gives nothing for any other node. */
export function printScopeUse(
  plan: ClassPlan,
  node: Node,
  members: HelperMembers,
  { instanceAt, printMember }: ClassAccess,
): string | undefined {
  const { helpers, roots, watched } = scopeUsesOf(plan);
  const root = (): string => `${instanceAt(node)}.${members.nameOf('root')}`;
  const used = helpers.get(node);
  if (used) {
    const { helper, name, isRoot } = used;
    return `${isRoot ? `${root()}.${helper}` : `${instanceAt(node)}.${members.nameOf(helper)}`}.${name}`;
  }
  if (roots.has(node)) return `${root()}.data`;
  const text = watched.get(node);
  if (!text) return undefined;

  function codeOf(name: string, key?: string): string | undefined {
    if (text?.isRoot) return key ? undefined : `${root()}.data.${name}`;
    const isAlias = plan.controller.owners.heldIn('scope', name) === 'controller';
    if (key && !isAlias) return undefined;
    const member = plan.members.get(key ? keyFor('controller', key) : keyFor('scope', name));
    if (member) return printMember(member, node);
    if (!isAlias) return `${instanceAt(node)}.${members.scope()}.${name}`;
    return key ? `Reflect.get(${instanceAt(node)}, '${key}')` : instanceAt(node);
  }
  return `() => ${printWatched(text.expression, { codeOf, plus: () => members.use('plus', runtimeModule) })}`;
}
