import { Unsupported } from '../unsupported.js';
import { atom } from './code.js';
import type { Code } from './code.js';
import { Frame } from './frames.js';
import type { Access, Mention } from './frames.js';

/** Angular content inside an island. The names that AngularJS may have a hand in are read from its real scope there. */
export class SlotFrame extends Frame {
  declare readonly parent: Frame;
  /** The variable for that scope, once something needs it. */
  variable: string | undefined;

  constructor(
    parent: Frame,
    island: object,
    /** What the island around it uses. It has to pass on whatever is looked for on its scopes. */
    private readonly mentions: Mention[],
    private readonly publishes: (name: string) => boolean,
  ) {
    super(parent.pass, island, parent);
  }

  read(name: string, access: Access): Code {
    return this.supplies(name) ? atom(this.onScope(name, access)) : this.parent.read(name, access);
  }

  target(name: string, access: Access): string {
    this.found.writes.add(name);
    return this.onScope(name, access, true);
  }

  root(name: string, access: Access): string | undefined {
    if (!this.supplies(name) && this.parent.has(name)) return this.parent.root(name, access);
    this.found.writes.add(name);
    return this.onScope(name, access);
  }

  mention(mention: Mention): undefined {
    if (mention.hides || (mention.kind === 'write' && !this.has(mention.name))) this.found.writes.add(mention.name);
    this.mentions.push(mention);
  }

  has(name: string): boolean {
    return this.supplies(name) || this.parent.has(name);
  }

  supplies(name: string): boolean {
    return this.known.writes.has(name) || this.publishes(name);
  }

  override takesConstant(): boolean {
    return false;
  }

  outerScope(): never {
    throw new Unsupported('$parent', '$parent counts the scopes of the island around it', 'Use a controller alias');
  }

  private onScope(name: string, { from: _from, ...use }: Access, hides = false): string {
    this.mentions.push({ ...use, name, hides });
    return `${(this.variable ??= this.pass.freshName('inner'))}.${name}`;
  }
}
