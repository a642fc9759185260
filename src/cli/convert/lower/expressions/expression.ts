import type { Expression } from '../../../syntax/template/index.js';
import { givenLocals } from '../../analyse/template/twin-locals.js';
import { creatorOf, homeOf, ownHomeOf } from '../../decide/template/homes.js';
import type { NameResolver, ResolvedName } from '../../decide/template/resolver.js';
import type { Lowering } from '../lowering.js';
import { filterFactsOf, lowerFilter, lowerFilterCall } from './filters.js';
import { lowerMember, lowerName } from './names.js';
import { lowerBinary, lowerUnary, truthOf } from './operators.js';
import {
  asAny,
  assignment,
  binary,
  call,
  choice,
  declaredFacts,
  isPrimitive,
  isVariable,
  list,
  literal,
  negated,
  orElse,
  record,
  stringified,
  untyped,
  variable,
} from './value.js';
import type { NgValue, ValueFacts } from './value.js';
import { guarded } from './guarded-calls.js';

type Of<Type extends Expression['type']> = Extract<Expression, { type: Type }>;
type PathStep = Of<'member' | 'index'>;

const primitiveMethods = new Set(
  'indexOf lastIndexOf join toFixed toLowerCase toUpperCase toString trim substring substr'.split(' '),
);

/** With those, the methods of strings, lists and dates that run none of the app's code. */
const inertMethods = new Set(
  'includes startsWith endsWith charAt slice split concat getTime hasOwnProperty'.split(' '),
);

const prototypes: Record<string, object> = {
  array: Array.prototype,
  number: Number.prototype,
  string: String.prototype,
};

/**
 * Turns AngularJS expressions into Angular ones. A path through a missing object gives `undefined` in AngularJS, while
 * Angular 21's `?.` gives `null`. Where that could show, the caller asks for an `exact` value.
 */
export class ExpressionLowering {
  constructor(
    readonly lowering: Lowering,
    private readonly names: NameResolver,
    /** For a binding that can end in `bpHold`: it is told whether it must. */
    private readonly guards?: { any: boolean },
    /** A node may be asked for twice, which would double the work at each level. */
    private readonly done = { exact: new Map<Expression, NgValue>(), loose: new Map<Expression, NgValue>() },
  ) {}

  /** For code that runs only if `node` is true. */
  assuming(node: Expression): ExpressionLowering {
    return new ExpressionLowering(this.lowering, this.names.assuming(node), this.guards, this.done);
  }

  value(node: Expression, exact = false): NgValue {
    const done = exact ? this.done.exact : this.done.loose;
    if (!done.has(node)) {
      const value = this.unguarded(node, exact);
      done.set(node, this.names.isProven(node) ? { ...value, sure: true } : value);
    }
    return done.get(node) as NgValue;
  }

  /** For a place where only its truth counts. TypeScript refuses a literal there. */
  condition(node: Expression): NgValue {
    const truth = truthOf(node);
    if (truth !== undefined) return literal(truth);
    const value = this.value(node);
    return value.typed && value.kind !== 'boolean' ? untyped(value) : value;
  }

  /** What to assign to. Missing objects on the way are created, as AngularJS creates them. */
  target(node: Expression): NgValue {
    const resolved = this.names.resolve(node);
    if (!resolved) return this.step(this.container((node as PathStep).object), node as PathStep);
    const { name, scope } = resolved;
    return scope ? lowerName(name, ownHomeOf(scope), this.names.scope, this.lowering) : this.read(resolved);
  }

  private unguarded(node: Expression, exact: boolean): NgValue {
    const resolved = this.names.resolve(node);
    if (resolved) {
      const value = this.read(resolved);
      return value.isRiskyGetter ? this.guard(value, 'read') : value;
    }
    switch (node.type) {
      case 'literal':
        return literal(node.value);
      case 'member':
      case 'index':
        return this.path(node, exact);
      case 'call':
        return this.call(node, exact);
      case 'filter':
        return this.filter(node, exact);
      case 'unary':
        return node.operator === '!' ? negated(this.condition(node.operand)) : lowerUnary(node, this);
      case 'binary':
        return lowerBinary(node, this, exact);
      case 'conditional': {
        const then = this.assuming(node.test).value(node.then, exact);
        return choice(this.condition(node.test), then, this.value(node.otherwise, exact));
      }
      case 'assign': {
        const value = this.value(node.value, true);
        return assignment(this.target(node.target), value);
      }
      case 'array':
        return list(node.items.map((item) => this.value(item, true)));
      case 'object':
        return record(node.properties.map(({ key, value }) => [key as string, this.value(value, true)]));
      default:
        throw new Error('The scope itself has no translation, and should have been left to an island.');
    }
  }

  private guard(member: NgValue, mode?: 'read'): NgValue {
    if (!this.guards) return member;
    this.guards.any = true;
    return guarded(member, this.lowering, mode);
  }

  private read(resolved: ResolvedName): NgValue {
    const { name, scope } = resolved;
    if (this.names.isEvent(resolved)) return variable(name, { sure: true });
    const from = this.names.scope;
    return scope
      ? lowerName(name, homeOf(name, scope), from, this.lowering)
      : lowerMember({ name, on: 'controller' }, from);
  }

  private step(object: NgValue, node: PathStep, safe = false): NgValue {
    if (node.type === 'member') return { type: 'property', object, name: node.name, safe };
    const key = this.value(node.index, true);
    // TypeScript takes no boolean as a key, and JavaScript makes a string of it anyway.
    return { type: 'key', object, key: key.kind === 'boolean' ? stringified(key) : key, safe };
  }

  /** The object of a path, with no type where its type may lack the property. */
  private objectOf(node: PathStep): NgValue {
    const value = this.value(node.object);
    const isPlainEvent = node.type === 'member' && /^(stop(Immediate)?Propagation|preventDefault)$/.test(node.name);
    const isTyped = isVariable(value, '$event')
      ? !isPlainEvent && node.object !== givenLocals
      : isVariable(value, 'this') || /^(object|literal)$/.test(node.object.type);
    const prototype = value.sure && value.kind !== 'array' ? prototypes[value.kind ?? ''] : undefined;
    return isTyped || (prototype && !(node.type === 'member' && node.name in prototype)) ? untyped(value) : value;
  }

  private path(node: PathStep, exact: boolean): NgValue {
    const object = this.objectOf(node);
    if (object.sure) {
      const isLength =
        (object.kind === 'array' || object.kind === 'string') && node.type === 'member' && node.name === 'length';
      if (isLength) return { ...this.step(object, node), kind: 'number', sure: true };
      const declared = node.type === 'member' ? object.declaredType?.memberOf?.(node.name) : undefined;
      return { ...this.step(object, node), ...declaredFacts(declared) };
    }
    if (!exact) return this.step(object, node, true);
    const present = orElse(object, record());
    return this.step(isPrimitive(object) ? asAny(present) : present, node);
  }

  private call({ callee, args: given }: Of<'call'>, exact: boolean): NgValue {
    const method = this.value(callee);
    const args = given.map((argument) => this.value(argument, true));
    const name = callee.type === 'member' ? callee.name : '';
    const receiver = callee.type === 'member' && !this.names.resolve(callee) ? this.value(callee.object) : undefined;

    const isOfEvent = !!receiver && isVariable(receiver, '$event');
    const isBuiltIn = isOfEvent || (!!receiver?.sure && name in (prototypes[receiver.kind ?? ''] ?? {}));
    const givesPrimitive = method.kind === 'method' && isPrimitive(method.declaredType?.inner?.() ?? {});
    const kind = givesPrimitive || (isBuiltIn && primitiveMethods.has(name)) ? 'primitive' : undefined;
    const facts: ValueFacts = { kind, returnsNothing: method.returnsNothing || isOfEvent };
    const isSafe = method.isHarmless || (!!receiver && (primitiveMethods.has(name) || inertMethods.has(name)));
    const called = isSafe ? method : this.guard(method);
    if (method.kind === 'method' || isBuiltIn || this.names.isProven(callee)) return call(called, args, facts);
    if (!exact) return { type: 'call', callee: called, args, safe: true, ...facts };
    return { ...choice(method, call(called, args), literal(undefined)), kind };
  }

  private filter(node: Of<'filter'>, exact: boolean): NgValue {
    // Such a filter hands a missing input back as it is.
    const input = this.value(node.input, exact || !filterFactsOf(node.name, this.lowering).takesNullAsMissing);
    const args = node.args.map((argument) => this.value(argument, true));
    if (this.names.inHandler) return lowerFilterCall(node, [input, ...args], this.lowering);
    return lowerFilter(node, input, args, this.lowering);
  }

  /** An object that is about to get a property. */
  private container(node: Expression): NgValue {
    const value = this.value(node);
    if (value.sure) return isVariable(value, 'this') || isVariable(value, '$event') ? untyped(value) : value;
    const target = this.creatable(node);
    // Only if no scope has the name does the nearest one get it.
    if (target && (value.type === 'binary' || value.type === 'conditional'))
      return binary(value, '??', assignment(target, record()));
    // A signal, or a member behind a cast, cannot be assigned to.
    return target && target.type !== 'call' ? { type: 'assign', operator: '??=', target, value: record() } : value;
  }

  private creatable(node: Expression): NgValue | undefined {
    const resolved = this.names.resolve(node);
    if (!resolved?.scope) return node.type === 'member' || node.type === 'index' ? this.target(node) : undefined;
    const creator = creatorOf(resolved.name, resolved.scope);
    return creator && lowerName(resolved.name, ownHomeOf(creator), this.names.scope, this.lowering);
  }
}
