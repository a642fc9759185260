// Decides, for each name on the controller or the scope, whether it moves into the class and who else must see it.
import type { InheritedNames } from '../analyse/inherited-names.js';
import type { TemplateFacts, TemplateUse } from './template/facts.js';
import { claimName } from '../../syntax/names.js';
import { mayExit } from '../../syntax/functions.js';
import type { Owner } from '../analyse/owners.js';
import type { ControllerAnalysis } from '../analyse/controller.js';
import { wholeScope, functionIn, keyFor } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';
import { assignmentIn } from '../read/controller-shape.js';
import { isScopeReached } from './outside-use.js';
import { isDeleted } from '../../syntax/variables.js';

/** What the class must know of its template. */
export type TemplateNeeds = Pick<TemplateFacts, 'uses' | 'hasOutlet' | 'opensScope' | 'islands'>;

export interface Exposure {
  /** The names that become members, with their names there. All other names of the scope stay on it. */
  names: Map<MemberKey, { on: Owner; name: string }>;
  /** AngularJS code may use any name on it. */
  open: Record<Owner, boolean>;
  /** The name under which code that cannot be followed may look for the scope on the controller. */
  scopeName: string | undefined;
  usesOf(key: MemberKey): TemplateUse[];
}

/** Members that mean something to JavaScript, Angular or ui-router, which a scope's name must not turn into. */
const meaningful = /^(constructor|toString|ng(On|Do|After)\w+|uiCanExit|uiOnParamsChanged)$/;

/** Whether the set-up gives the name a value before anything can read the inherited one. */
export function isSetFirst({ shape, references }: ControllerAnalysis, key: MemberKey): boolean {
  for (const step of shape.steps) {
    if (references.keyAt(step) === key) return true;
    const { target, value } = assignmentIn(step) ?? {};
    const isTarget = !!target && references.keyAt(target) === key;
    if (isTarget && (functionIn(step) || value?.type === 'Identifier')) return true;
    const reached = references.reachedFrom(isTarget && value ? value : step);
    if (reached.has(key) || reached.has(wholeScope)) return false;
    if (isTarget || mayExit(step)) return isTarget;
  }
  return false;
}

function groupedByKey(uses: TemplateUse[]): Map<MemberKey, TemplateUse[]> {
  const groups = new Map<MemberKey, TemplateUse[]>();
  for (const use of uses) {
    const key = keyFor(use.on, use.name);
    if (!groups.get(key)?.push(use)) groups.set(key, [use]);
  }
  return groups;
}

export function findExposure(
  controller: ControllerAnalysis,
  needs: TemplateNeeds,
  inherited: InheritedNames,
): Exposure {
  const { source, shape, owners, accesses, references } = controller;
  const usesByKey = groupedByKey(needs.uses);
  const usesOf = (key: MemberKey): TemplateUse[] => usesByKey.get(key) ?? [];
  const handedOut = new Set(needs.uses.map(({ on, name }) => owners.heldIn(on, name)));
  const isShown = needs.hasOutlet || !!needs.opensScope || needs.islands.some(({ open }) => open);
  const scopeEscapes =
    accesses.escapes.scope || handedOut.has('scope') || (accesses.escapes.controller && owners.scopeNames.length > 0);
  const scope = isShown || scopeEscapes || isScopeReached(controller, needs.uses);
  const open = {
    scope,
    controller: accesses.escapes.controller || handedOut.has('controller') || (scope && owners.aliases.length > 0),
  };

  const scopeName = accesses.escapes.controller || handedOut.has('scope') ? owners.scopeNames[0] : undefined;

  const mentioned: { on: Owner; name: string }[] = [
    ...source.bindings.map(({ on = 'controller', name }) => ({ on, name })),
    ...shape.definitions.map(({ name }) => ({ on: 'controller' as const, name })),
    ...shape.parameters
      .filter((one) => one.isProperty)
      .map(({ binding }) => ({ on: 'controller' as const, name: binding.name })),
    ...accesses.named,
    ...controller.mixinHooks.map((name) => ({ on: 'controller' as const, name })),
    ...needs.uses.filter(({ name, inIsland }) => !inIsland && !(name in Object.prototype)),
  ].filter(({ on, name }) => !owners.heldIn(on, name));
  const onController = [...mentioned, ...needs.uses].filter(({ on }) => on === 'controller').map(({ name }) => name);
  const taken = new Set([...onController, ...owners.scopeNames]);

  function movesToClass(name: string): boolean {
    const key = keyFor('scope', name);
    if (taken.has(name) || meaningful.test(name)) return false;
    const isSetByCode = references.writesOf(key).length > 0;
    if (!isSetByCode && name.startsWith('$')) return false;
    // A base class uses the scope before the screen has shared anything on it.
    if (accesses.deletesUnknownName || (controller.base && accesses.escapes.scope)) return false;
    // A component's scope inherits nothing.
    if (source.component) return true;
    if (!isSetByCode && !usesOf(key).some(({ kind }) => kind === 'write')) return false;
    if (!inherited.open && !inherited.names.has(name)) return true;
    // Once it is deleted, the inherited value shows again.
    return isSetFirst(controller, key) && !references.writesOf(key).some(isDeleted);
  }

  const distinct = new Map(mentioned.map(({ on, name }) => [keyFor(on, name), { on, name }]));
  const names = new Map([...distinct].filter(([, { on, name }]) => on === 'controller' || movesToClass(name)));
  // A binding is an input in any case, as in `vm.item = $scope.item`.
  for (const { on, name } of source.bindings) {
    if (on !== 'scope' || names.has(keyFor(on, name))) continue;
    const others = new Set([...taken, ...[...names.values()].map((one) => one.name)]);
    const isFree = !others.has(name) && !meaningful.test(name);
    names.set(keyFor(on, name), { on, name: isFree ? name : claimName(others, `${name}Input`) });
  }
  return { names, open, scopeName, usesOf };
}
