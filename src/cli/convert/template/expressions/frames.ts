// A frame stands for one of AngularJS's scopes, and says what a bare name on it is in Angular.
import type { NameRef, Use } from '../contract.js';
import { ScopeFacts } from '../pass.js';
import type { Pass } from '../pass.js';
import { atom, keywords } from './code.js';
import type { Code } from './code.js';

/** One use of a name by Angular code. */
export interface Access extends Pick<Use, 'kind' | 'argumentCount' | 'line'> {
  /** The frame where the code stands, whose variables may hide the name. */
  from: Frame;
  /** It publishes a form. */
  form?: boolean;
}

/** One use of a name by an island. */
export interface Mention extends Omit<Access, 'from'> {
  name: string;
  /** The property that follows it: `user` in `vm.user`. */
  property?: string;
  /** The name itself is assigned to, which makes it a name of the island's scope. */
  hides?: boolean;
}

export abstract class Frame {
  /** The `@let` lines for its top. */
  readonly declarations: string[] = [];
  /** Its `@let` variables. */
  readonly constants = new Set<string>();
  /** Paths that an `@if` has found not to be missing. */
  guards: ReadonlySet<string>;
  readonly found: ScopeFacts;
  /** What the walk before this one found. */
  readonly known: ScopeFacts;

  constructor(
    readonly pass: Pass,
    key: object,
    readonly parent?: Frame,
  ) {
    this.found = pass.facts.get(key) ?? new ScopeFacts();
    pass.facts.set(key, this.found);
    this.known = pass.earlierFacts.get(key) ?? new ScopeFacts();
    this.guards = parent?.guards ?? new Set();
  }

  abstract read(name: string, access: Access): Code;
  /** What an assignment to the name assigns to. */
  abstract target(name: string, access: Access): string;
  /** What must be created before a path that starts with the name is assigned to, if that can be missing. */
  abstract root(name: string, access: Access): string | undefined;
  /** Notes an island's use of a name. Gives its value, if the island cannot find that on AngularJS's scopes. */
  abstract mention(mention: Mention, island: object, from: Frame): Code | undefined;
  /** Whether the name may have a value at this scope. */
  abstract has(name: string): boolean;
  /** Whether the name comes from this scope rather than from one further out. */
  abstract supplies(name: string): boolean;
  /** What `$parent` is, if the template made it. */
  abstract outerScope(): Frame | undefined;

  /** Whether it has a template variable of this name. */
  declares(name: string): boolean {
    return this.constants.has(name);
  }

  /** Whether it may have names of its own. */
  get hasNames(): boolean {
    return true;
  }

  /** This frame and those around it. */
  get chain(): Frame[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  get screen(): ScreenFrame {
    return this.chain.at(-1) as ScreenFrame;
  }

  isController(name: string): boolean {
    return this.pass.input.aliases.includes(name) && !this.chain.some((frame) => frame.supplies(name));
  }

  /** Whether `ng-repeat`'s `as name` can be a `@let`: nothing else gives the name a value or looks for it on a scope. */
  takesConstant(name: string): boolean {
    const { aliases, users, hasOpenIsland } = this.known;
    const inIsland = hasOpenIsland || [...(users.get(name) ?? [])].some(Boolean);
    const isOnly = aliases.filter((alias) => alias === name).length === 1 && !this.known.writes.has(name);
    return isOnly && !inIsland && !keywords.has(name) && !this.pass.input.isTaken?.(name) && !this.screen.has(name);
  }

  protected noteUser(name: string, island?: object): void {
    this.found.users.set(name, (this.found.users.get(name) ?? new Set()).add(island));
  }

  protected adoptConstants(): void {
    for (const name of this.known.aliases) if (this.takesConstant(name)) this.constants.add(name);
  }
}

/** The view's own scope, whose names are the class's members. */
export class ScreenFrame extends Frame {
  constructor(pass: Pass) {
    super(pass, pass.input);
    this.adoptConstants();
  }

  member(ref: NameRef, { from, form, ...use }: Access): Code {
    this.pass.uses.push({ ...ref, ...use, inIsland: false });
    if (form) this.pass.forms.push({ ...ref, line: use.line });
    const { code, is, returnsNothing } = this.pass.input.memberOf(ref);
    const text = code.replace(/(?<=^|^\$any\()(?!\$any\()[$\w]+/, (first) =>
      keywords.has(first) || from.chain.some((frame) => frame.declares(first)) ? `this.${first}` : first,
    );
    return atom(text, { kind: is, sure: code === 'this' || (!!is && is !== 'primitive'), returnsNothing });
  }

  read(name: string, access: Access): Code {
    if (this.constants.has(name)) return atom(name);
    const code = this.member({ name, on: 'scope' }, access);
    // A directive that shares the scope may be what gives the name its value.
    if (this.known.hasOpenIsland && !this.has(name) && !name.startsWith('$')) {
      this.pass.uses.push({ name, on: 'scope', kind: 'write', line: access.line, inIsland: true });
    }
    return code;
  }

  target(name: string, access: Access): string {
    this.found.writes.add(name);
    return this.member({ name, on: 'scope' }, access).text;
  }

  root(name: string, access: Access): string | undefined {
    this.found.creates.add(name);
    return this.constants.has(name) ? undefined : this.member({ name, on: 'scope' }, access).text;
  }

  mention({ name, property, hides, form, ...use }: Mention, island: object): undefined {
    this.noteUser(name, island);
    if (hides) this.found.islandWrites.add(name);
    const onController = this.isController(name) && property;
    const ref: NameRef = onController ? { name: property, on: 'controller' } : { name, on: 'scope' };
    if (onController) this.pass.uses.push({ name, on: 'scope', kind: 'read', line: use.line, inIsland: true });
    const isPlain = !!onController || !property || use.kind === 'write';
    this.pass.uses.push({ ...ref, ...(isPlain ? use : { kind: 'read', line: use.line }), inIsland: true });
    if (form && (onController || !property)) this.pass.forms.push({ ...ref, line: use.line });
  }

  has(name: string): boolean {
    const { writes, creates, islandWrites } = this.known;
    const { aliases, memberOf } = this.pass.input;
    const isWritten = writes.has(name) || creates.has(name) || islandWrites.has(name);
    return isWritten || aliases.includes(name) || !!memberOf({ name, on: 'scope' }).declared;
  }

  supplies(name: string): boolean {
    return this.constants.has(name);
  }

  outerScope(): undefined {
    return undefined;
  }
}
