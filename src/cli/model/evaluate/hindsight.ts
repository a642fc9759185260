import type { Node } from '@babel/types';
import { bindingOf, isFunctionNode, scopeAround } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { Environment } from './environment.js';
import { trace } from './expressions.js';
import type { Machine } from './machine.js';
import { runsAtLoad } from './names-set.js';
import { assignTo } from './patterns.js';
import { Opaque, Thing } from './values.js';
import type { Closure, Slot, Value } from './values.js';

const targetOf = (node: Node): Node | undefined =>
  'left' in node ? node.left : 'argument' in node ? (node.argument ?? undefined) : undefined;

function runsOnce(node: Node): boolean {
  const code = isFunctionNode(node) ? node : closest(node, isFunctionNode);
  return !code || (runsAtLoad(code) && runsOnce(parentOf(code) ?? code));
}

/** A scope as it is at any time: a variable has a value only if nothing can give it another. */
class SettledEnvironment extends Environment {
  parameterValue?: (binding: Binding) => Value;

  protected override create(binding: Binding): Slot {
    const { name, declaration, scope } = binding;
    const loaded = runsOnce(scope) ? this.machine.entered.get(scope) : undefined;
    const changes = this.frame.script.assignments.filter((node) => {
      const target = targetOf(node);
      return target?.type === 'Identifier' && target.name === name && bindingOf(target) === binding;
    });
    if (changes.some((node) => !loaded || !runsOnce(node))) return { value: new Opaque() };
    if (loaded) return { ...(loaded.own(name) ?? { value: new Opaque() }) };
    if (binding.parameter !== undefined) return { value: this.parameterValue?.(binding) ?? new Opaque() };
    // It stays unknown while its own initializer is followed.
    const slot = { value: new Opaque() };
    this.variables.set(name, slot);
    if (declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration')
      return trace(declaration, this);
    if (declaration.type === 'VariableDeclarator' && declaration.init)
      assignTo(declaration.id, trace(declaration.init, this), this);
    return slot;
  }
}

/** Evaluates expressions anywhere in the app, also in code that runs long after the app has started. */
export class Hindsight {
  readonly #environments = new Map<Node, Environment>();

  constructor(
    readonly machine: Machine,
    readonly parameterValue: (binding: Binding) => Value,
  ) {}

  #environmentOf(scope: Node, within?: Closure): Environment {
    let env = within ? undefined : this.#environments.get(scope);
    if (env) return env;
    const around = scopeAround(scope);
    const parent = scope === within?.code ? within.env : around && this.#environmentOf(around, within);
    const frame = {
      machine: this.machine,
      script: parent?.frame.script ?? scriptOf(scope),
      self: new Opaque(),
      results: [],
    };
    const namespace = this.machine.entered.get(scope)?.namespace;
    env = Object.assign(new SettledEnvironment(scope, parent, frame), {
      namespace,
      parameterValue: this.parameterValue,
    });
    if (!within) this.#environments.set(scope, env);
    return env;
  }

  /** `within` is the function that holds the expression, if it matters which call of a helper made that function. */
  trace(expression: Node, within?: Closure): Slot {
    const node = unwrap(expression);
    if (node.type === 'StringLiteral') return { value: node.value, node, origin: node };
    const env = this.#environmentOf(scopeAround(node) ?? node, within);
    const slot = this.machine.task(node, () => trace(node, env));
    const isChanged = !(slot instanceof Opaque || slot.value instanceof Thing) && this.#isWrittenLater(node, env);
    return slot instanceof Opaque || isChanged ? { value: new Opaque(), node } : slot;
  }

  /** Whether a member that the expression reads is given another value while the app runs. */
  #isWrittenLater(expression: Node, { frame }: Environment): boolean {
    const keys = new Set<string | undefined>();
    walk(expression, (node) => void (node.type === 'MemberExpression' && keyOf(node) && keys.add(keyOf(node))));
    return (
      keys.size > 0 &&
      frame.script.assignments.some((each) => keys.has(keyOf(targetOf(each) ?? each)) && !runsOnce(each))
    );
  }
}
