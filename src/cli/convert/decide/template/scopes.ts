// AngularJS's scopes in a template, and which of them has a name.
import type { Loop } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { ClassFacts } from './facts.js';

/** Names that AngularJS allows and Angular reserves. */
export const reservedWords: ReadonlySet<string> = new Set('as else if in instanceof let typeof var void'.split(' '));

export const rowVariables: ReadonlySet<string> = new Set(['$index', '$first', '$last', '$even', '$odd', '$middle']);

/** What the markup under one scope does with bare names. */
export class ScopeUsage {
  readonly writes = new Set<string>();
  /** The roots of paths that are assigned to, which AngularJS creates where they are missing. */
  readonly creates = new Set<string>();
  readonly islandWrites = new Set<string>();
  /** For each name, the islands that use it. `undefined` stands for the Angular side. */
  readonly users = new Map<string, Set<HtmlElement | undefined>>();
}

abstract class BaseScope {
  usage = new ScopeUsage();
  /** Each `as name` of an `ng-repeat` on it. */
  readonly listAliases: string[] = [];
  /** Those of the aliases that become a `@let`. */
  constants: ReadonlySet<string> = new Set();
  /** The keys of the paths that an `ng-if` has found not to be missing. */
  guards: ReadonlySet<string> = new Set();
  hasOpenIsland = false;

  /** Whether it has a template variable of this name. */
  declares(name: string): boolean {
    return this.constants.has(name);
  }
}

/** The view's own scope, whose names are the class's members. */
export class ScreenScope extends BaseScope {
  readonly kind = 'screen';
  readonly id = 0;
  readonly parent = undefined;
  readonly screen: ScreenScope = this;

  constructor(
    readonly aliases: readonly string[],
    readonly classFacts: ClassFacts,
  ) {
    super();
  }

  /** Whether the name may have a value at this scope. */
  has(name: string): boolean {
    const { writes, creates, islandWrites } = this.usage;
    const isWritten = writes.has(name) || creates.has(name) || islandWrites.has(name);
    return isWritten || this.aliases.includes(name) || !!this.classFacts.memberOf({ name, on: 'scope' }).declared;
  }

  /** Whether the name comes from this scope rather than from the class or a scope further out. */
  supplies(name: string): boolean {
    return this.constants.has(name);
  }
}

export interface LoopVariables extends Pick<Loop, 'item' | 'key'> {
  /** `ng-options` makes no scope, and has no `$index`. */
  isOptions?: boolean;
}

/**
 * The child scope of an `ng-if`, an `ng-repeat` row, a case or a message. An assignment to a bare name there hides the
 * outer value and leaves it alone, so such names live in an object that each instance of the block has to itself.
 */
export class BlockScope extends BaseScope {
  readonly kind = 'block';
  readonly screen: ScreenScope;

  constructor(
    readonly id: number,
    readonly parent: TemplateScope,
    readonly element: HtmlElement,
    readonly loop?: LoopVariables,
  ) {
    super();
    this.screen = parent.screen;
  }

  /** The name of its `@for` variable, unless one has to be made up. */
  get itemVariable(): string | undefined {
    const { item = '', key } = this.loop ?? {};
    return !item || key || reservedWords.has(item) || /^\$(count|any)$/.test(item) ? undefined : item;
  }

  /** The names that an island in here may want, whether or not its markup shows them. */
  get names(): string[] {
    const { loop, usage } = this;
    const locals = loop ? [loop.item, ...(loop.key ? [loop.key] : []), ...rowVariables] : [];
    return [...locals, ...[...usage.writes, ...usage.creates, ...usage.islandWrites].filter((name) => this.owns(name))];
  }

  /** Whether the name lives in the block's own object. */
  owns(name: string): boolean {
    const { writes, creates, islandWrites, users } = this.usage;
    if (writes.has(name) || (islandWrites.has(name) && (users.get(name)?.size ?? 0) > 1)) return true;
    return creates.has(name) && !this.isLocal(name);
  }

  /** Whether its own object gets the name only as a path's root, and so never holds a missing value under it. */
  onlyCreates(name: string): boolean {
    return !this.usage.writes.has(name) && !this.usage.islandWrites.has(name);
  }

  isLoopVariable(name: string): boolean {
    const { loop } = this;
    return !!loop && (name === loop.item || name === loop.key || (!loop.isOptions && rowVariables.has(name)));
  }

  isLocal(name: string): boolean {
    return this.constants.has(name) || this.isLoopVariable(name);
  }

  has(name: string): boolean {
    return this.supplies(name) || this.parent.has(name);
  }

  supplies(name: string): boolean {
    return this.isLocal(name) || this.owns(name);
  }

  override declares(name: string): boolean {
    return super.declares(name) || name === this.itemVariable;
  }
}

/** Angular content inside an island. The names that AngularJS may have a hand in are read from its real scope there. */
export class SlotScope extends BaseScope {
  readonly kind = 'slot';
  readonly screen: ScreenScope;
  /** The names that the island's own markup gives its scope. */
  islandNames: ReadonlySet<string> = new Set();

  constructor(
    readonly id: number,
    readonly parent: TemplateScope,
    /** The island's first element. All its slots share one usage. */
    readonly island: HtmlElement,
    private readonly publishes: (name: string) => boolean,
  ) {
    super();
    this.screen = parent.screen;
  }

  has(name: string): boolean {
    return this.supplies(name) || this.parent.has(name);
  }

  supplies(name: string): boolean {
    return this.usage.writes.has(name) || this.islandNames.has(name) || this.publishes(name);
  }
}

export type TemplateScope = ScreenScope | BlockScope | SlotScope;

/** The scope and those around it, up to `end` but without it. */
export function scopesFrom(scope: TemplateScope, end?: TemplateScope): TemplateScope[] {
  const found: TemplateScope[] = [];
  for (let one: TemplateScope | undefined = scope; one && one !== end; one = one.parent) found.push(one);
  return found;
}

/** The blocks between a scope and the nearest real one, the innermost first. */
export const blocksAround = (scope: TemplateScope): BlockScope[] =>
  scope.kind === 'block' ? [scope, ...blocksAround(scope.parent)] : [];
