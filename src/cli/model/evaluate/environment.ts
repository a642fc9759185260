import type { Node } from '@babel/types';
import { bindingsIn } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import type { Script } from '../../syntax/script.js';
import type { Machine } from './machine.js';
import { Closure, tick } from './values.js';
import type { Slot, Thing, Value } from './values.js';

/** One call of a function, or one reading of a file. */
export interface Frame {
  machine: Machine;
  script: Script;
  self: Value;

  /** What `super` stands for. */
  base?: Value;
  /** What the call may give, from each `return` that may have been reached. */
  results: Slot[];
}

/** The variables of one scope. Each is made when it is first asked for, which also hoists it. */
export class Environment {
  readonly born = tick();
  readonly variables = new Map<string, Slot>();
  readonly machine: Machine;
  /** The TypeScript namespace whose members are in scope here. */
  namespace?: Thing;

  constructor(
    readonly scope: Node,
    readonly parent: Environment | undefined,
    readonly frame: Frame,
  ) {
    this.machine = frame.machine;
  }

  /** The environment of a scope inside this one. */
  enter(scope: Node, frame = this.frame): Environment {
    const env = new Environment(scope, this, frame);
    this.machine.entered.set(scope, env);
    return env;
  }

  protected create({ name, declaration }: Binding): Slot {
    if (declaration.type === 'FunctionDeclaration')
      return { value: new Closure(declaration, this), origin: declaration };
    if (declaration.type.startsWith('Import')) return this.machine.linker.imported(declaration, this);
    if (this.parent || this.frame.script.ast.program.sourceType === 'module') return { value: undefined };
    // `var app;` at the top of a script keeps what another script gave it.
    return { value: this.machine.linker.published(name)?.value };
  }

  own(name: string): Slot | undefined {
    let slot = this.variables.get(name);
    if (slot) return slot;
    const binding = bindingsIn(this.scope).get(name);
    if (!binding) return this.namespace?.find(name);
    this.variables.set(name, (slot = this.create(binding)));
    return slot;
  }

  /** The nearest environment that has the name. */
  holderOf(name: string): Environment | undefined {
    return this.own(name) ? this : this.parent?.holderOf(name);
  }

  lookUp(name: string): Slot {
    const { linker } = this.machine;
    const holder = this.holderOf(name) ?? (linker.seek(name, this) ? this.holderOf(name) : undefined);
    return holder?.own(name) ?? linker.global(name, this);
  }

  assign(name: string, slot: Slot): void {
    const holder = this.holderOf(name);
    const target = holder?.own(name) ?? this.machine.linker.global(name, this);
    this.machine.write(holder ?? { born: 0 }, target, slot);
    if (!holder?.parent) this.machine.linker.publish(name, target, holder ?? this);
  }
}
