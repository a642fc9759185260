import type { Expression } from '../../../syntax/template/index.js';
import type { MemberFacts } from './facts.js';
import { homeOf } from './homes.js';
import { scopesFrom } from './scopes.js';
import type { TemplateScope } from './scopes.js';

/** A name on one of the template's scopes or, with no scope, on the controller. */
export interface ResolvedName {
  name: string;
  scope?: TemplateScope;
}

/** What `$parent` is, if the template made it. */
function parentScopeOf(scope: TemplateScope): TemplateScope | undefined {
  if (scope.kind !== 'block') return undefined;
  return scope.loop?.isOptions ? parentScopeOf(scope.parent) : scope.parent;
}

export const isAlwaysThere = ({ path, is }: MemberFacts): boolean => !path.length || (!!is && is !== 'primitive');

/** Says what the names of an expression stand for, at one point of the template. */
export class NameResolver {
  constructor(
    readonly scope: TemplateScope,
    readonly inHandler = false,
    readonly guards: ReadonlySet<string> = scope.guards,
  ) {}

  /** For code that runs only if `node` is true. */
  assuming(node: Expression): NameResolver {
    const proven = this.keysProvenBy(node);
    return proven.length ? new NameResolver(this.scope, this.inHandler, new Set([...this.guards, ...proven])) : this;
  }

  /** For a statement that follows others, which may have undone what an `ng-if` found. */
  withoutGuards(): NameResolver {
    return new NameResolver(this.scope, this.inHandler, new Set());
  }

  /** The scope that `this`, `$parent` or `$parent.$parent` is, if it is one of the template's. */
  scopeOf(node: Expression): TemplateScope | undefined {
    if (node.type === 'this') return this.scope;
    const child = this.childScopeOf(node);
    return child && parentScopeOf(child);
  }

  /** The scope whose `$parent` the node is. */
  childScopeOf(node: Expression): TemplateScope | undefined {
    if ((node.type !== 'name' && node.type !== 'member') || node.name !== '$parent') return undefined;
    return node.type === 'name' ? this.scope : this.scopeOf(node.object);
  }

  resolve(node: Expression): ResolvedName | undefined {
    if (this.scopeOf(node)) return undefined;
    if (node.type === 'name') return { name: node.name, scope: this.scope };
    if (node.type !== 'member') return undefined;
    const scope = this.scopeOf(node.object);
    if (scope) return { name: node.name, scope };
    const owner = this.resolve(node.object);
    return owner?.scope && isController(owner.name, owner.scope) ? { name: node.name } : undefined;
  }

  isEvent({ name, scope }: ResolvedName): boolean {
    return this.inHandler && !!scope && name === '$event';
  }

  isProven(node: Expression): boolean {
    const key = this.guards.size ? this.keyOf(node) : undefined;
    return !!key && this.guards.has(key);
  }

  /** Whether the value cannot be missing, so that an assignment through it has nothing to create. */
  isPresent(node: Expression): boolean {
    const resolved = this.resolve(node);
    const member = resolved && this.memberOf(resolved);
    return this.isProven(node) || (!!resolved && this.isEvent(resolved)) || (!!member && isAlwaysThere(member));
  }

  private memberOf({ name, scope }: ResolvedName): MemberFacts | undefined {
    if (scope && homeOf(name, scope).type !== 'class') return undefined;
    return this.scope.screen.classFacts.memberOf({ name, on: scope ? 'scope' : 'controller' });
  }

  /** The same for all spellings of one path. A name that two scopes may have has none. */
  private keyOf(node: Expression): string | undefined {
    const resolved = this.resolve(node);
    if (!resolved) {
      const start = node.type === 'member' && this.keyOf(node.object);
      return start ? `${start}.${node.name}` : undefined;
    }
    if (this.isEvent(resolved)) return undefined;
    const member = this.memberOf(resolved);
    if (member) return member.cast ? undefined : ['class', ...member.path].join('.');
    const home = homeOf(resolved.name, resolved.scope as TemplateScope);
    return home.type === 'state' && home.otherwise && !home.scope.onlyCreates(resolved.name)
      ? undefined
      : `${home.scope.id}.${resolved.name}`;
  }

  private keysProvenBy(node: Expression): string[] {
    if (node.type === 'binary')
      return node.operator === '&&' ? [node.left, node.right].flatMap((part) => this.keysProvenBy(part)) : [];
    const key = this.keyOf(node);
    if (!key) return [];
    return node.type === 'member' && !this.resolve(node) ? [key, ...this.keysProvenBy(node.object)] : [key];
  }
}

export const isController = (name: string, scope: TemplateScope): boolean =>
  scope.screen.aliases.includes(name) && !scopesFrom(scope).some((one) => one.supplies(name));
