import type { HtmlElement } from '../../../syntax/template/index.js';
import { Unsupported } from '../unsupported.js';
import { atom, choice, levels } from './code.js';
import type { Code } from './code.js';
import { Frame } from './frames.js';
import type { Access, Mention } from './frames.js';

const loopFacts = new Set(['$index', '$first', '$last', '$even', '$odd', '$middle']);

export interface LoopFacts {
  /** The code of each variable, by its name in AngularJS. */
  locals: ReadonlyMap<string, Code>;
  /** Its `@for` variable. */
  variable: string;
  /** `ng-options` makes no scope, and has no `$index`. */
  isOptions?: boolean;
}

/**
 * The child scope of an `ng-if`, an `ng-repeat` row, a case or a message. An assignment to a bare name there hides the
 * outer value and leaves it alone, so such names live in an object that each instance of the block has to itself.
 */
export class BlockFrame extends Frame {
  declare readonly parent: Frame;
  /** Other names for `$index` and its like, for use in an inner loop. */
  readonly renames = new Map<string, string>();
  /** It is a `@for`, with an `$index` of its own. */
  hidesIndex: boolean;
  private stateName: string | undefined;

  constructor(
    parent: Frame,
    key: object,
    readonly element: HtmlElement,
    private readonly loop?: LoopFacts,
  ) {
    super(parent.pass, key, parent);
    this.hidesIndex = !!loop;
    this.adoptConstants();
    this.guards = new Set([...parent.guards].filter((path) => !this.declares(path.split('.')[0] ?? '')));
  }

  /** The object that holds the names which are assigned to here. */
  get state(): string {
    if (!this.stateName) {
      this.stateName = this.pass.freshName(this.loop ? 'row' : 'local');
      this.declarations.unshift(`@let ${this.stateName} = $any({});`);
    }
    return this.stateName;
  }

  /** The names that an island in here may want, whether or not its markup shows them. */
  get names(): string[] {
    const { writes, creates, islandWrites } = this.known;
    const locals = this.loop ? [...this.loop.locals.keys(), ...loopFacts] : [];
    return [...locals, ...[...writes, ...creates, ...islandWrites].filter((name) => this.owns(name))];
  }

  override get hasNames(): boolean {
    return this.names.length > 0;
  }

  owns(name: string): boolean {
    const { writes, creates, islandWrites, users } = this.known;
    if (writes.has(name) || (islandWrites.has(name) && (users.get(name)?.size ?? 0) > 1)) return true;
    return creates.has(name) && !this.isLocal(name) && !this.parent.has(name);
  }

  read(name: string, access: Access): Code {
    this.noteUser(name);
    return this.currentValue(name, access);
  }

  target(name: string, _access: Access): string {
    this.noteUser(name);
    this.found.writes.add(name);
    return `${this.state}.${name}`;
  }

  root(name: string, access: Access): string | undefined {
    this.noteUser(name);
    if (this.isLocal(name)) return undefined;
    if (this.parent.has(name)) return this.owns(name) ? undefined : this.parent.root(name, access);
    this.found.creates.add(name);
    return `${this.state}.${name}`;
  }

  mention(mention: Mention, island: object, from: Frame): Code | undefined {
    const { name, line } = mention;
    this.noteUser(name, island);
    if (mention.hides || (mention.kind === 'write' && !this.isLocal(name) && !this.parent.has(name))) {
      this.found.islandWrites.add(name);
    }
    if (this.supplies(name)) return this.currentValue(name, { kind: 'read', line, from });
    const stopsHere = mention.hides || (mention.form && !mention.property);
    return this.parent.mention(stopsHere ? { name, line, kind: 'read' } : mention, island, from);
  }

  has(name: string): boolean {
    return this.supplies(name) || this.parent.has(name);
  }

  supplies(name: string): boolean {
    return this.isLocal(name) || this.owns(name);
  }

  override declares(name: string): boolean {
    return super.declares(name) || name === this.loop?.variable;
  }

  outerScope(): Frame | undefined {
    return this.loop?.isOptions ? this.parent.outerScope() : this.parent;
  }

  isLocal(name: string): boolean {
    const { loop } = this;
    return this.constants.has(name) || (!!loop && (loop.locals.has(name) || (!loop.isOptions && loopFacts.has(name))));
  }

  private currentValue(name: string, access: Access): Code {
    const outer = (): Code => (this.isLocal(name) ? this.local(name, access.from) : this.parent.read(name, access));
    if (!this.owns(name)) return outer();
    const own = atom(`${this.state}.${name}`);
    if (!this.isLocal(name) && !this.parent.has(name)) return own;
    return choice({ text: `'${name}' in ${this.state}`, level: levels.binary }, own, outer());
  }

  private local(name: string, from: Frame): Code {
    const inner = from.chain.slice(0, from.chain.indexOf(this));
    if (name === '$middle') {
      const ends = ['$first', '$last'].map((end) => this.local(end, from).text);
      return { text: `!(${ends.join(' || ')})`, level: levels.unary, kind: 'boolean', sure: true };
    }
    if (loopFacts.has(name)) {
      const isHidden = inner.some((frame) => frame instanceof BlockFrame && frame.hidesIndex);
      if (isHidden && !this.renames.has(name)) {
        this.renames.set(name, this.pass.freshName(name.replace(/^\$(.)/, (_all, one) => `outer${one.toUpperCase()}`)));
      }
      const text = isHidden ? (this.renames.get(name) as string) : name;
      return atom(text, { kind: name === '$index' ? 'number' : 'boolean', sure: true });
    }
    const code = this.loop?.locals.get(name) ?? atom(name);
    if (!inner.some((frame) => frame.declares(code.text))) return code;
    throw new Unsupported('$parent', `an inner loop hides the variable ${name}`, 'Rename one of the two variables');
  }
}
