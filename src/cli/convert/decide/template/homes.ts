// Where a bare name's value lives in Angular.
import type { BlockScope, ScreenScope, SlotScope, TemplateScope } from './scopes.js';

export type Home =
  /** A member of the class, or a name on the scope that the class holds. */
  | { type: 'class'; scope: ScreenScope }
  | { type: 'constant'; scope: TemplateScope }
  | { type: 'loop'; scope: BlockScope }
  /** The block's own object. Until that has the name, the value may come from further out. */
  | { type: 'state'; scope: BlockScope; otherwise?: Home }
  /** AngularJS's scope inside an island. */
  | { type: 'slot'; scope: SlotScope };

/** Where an assignment on this scope goes. */
export function ownHomeOf(scope: TemplateScope): Home {
  if (scope.kind === 'screen') return { type: 'class', scope };
  return scope.kind === 'block' ? { type: 'state', scope } : { type: 'slot', scope };
}

export function homeOf(name: string, scope: TemplateScope): Home {
  if (scope.kind === 'screen') return scope.constants.has(name) ? { type: 'constant', scope } : ownHomeOf(scope);
  if (scope.kind === 'slot') return scope.supplies(name) ? ownHomeOf(scope) : homeOf(name, scope.parent);
  const isOwned = scope.owns(name);
  if (isOwned && !scope.isLocal(name) && !scope.parent.has(name)) return ownHomeOf(scope);
  const otherwise: Home = scope.isLocal(name)
    ? { type: scope.isLoopVariable(name) ? 'loop' : 'constant', scope }
    : homeOf(name, scope.parent);
  return isOwned ? { type: 'state', scope, otherwise } : otherwise;
}

/** Where the value comes from while no block has given itself the name. */
export function outermostHomeOf(name: string, scope: TemplateScope): Home {
  let home = homeOf(name, scope);
  while (home.type === 'state' && home.otherwise) home = home.otherwise;
  return home;
}

/** The scope on which the name is created before a path that starts with it is assigned to, if it can be missing. */
export function creatorOf(name: string, scope: TemplateScope): TemplateScope | undefined {
  if (scope.kind === 'screen') return scope;
  if (scope.kind === 'slot')
    return !scope.supplies(name) && scope.parent.has(name) ? creatorOf(name, scope.parent) : scope;
  const home = outermostHomeOf(name, scope);
  return home.type === 'loop' || home.type === 'constant' ? undefined : scope;
}
