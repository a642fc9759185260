import { coreFilters } from '../../../syntax/template/index.js';
import type { Expression } from '../../../syntax/template/index.js';
import { Unsupported } from '../unsupported.js';
import { at, atom, choice, isPrimitive, levels, listCode, negated, objectCode, orElse, piped } from './code.js';
import { stringCode, untyped } from './code.js';
import type { Code } from './code.js';
import type { Access, Frame } from './frames.js';
import { binaryCode, truthOf, unaryCode } from './operators.js';

type Of<Type extends Expression['type']> = Extract<Expression, { type: Type }>;
type Step = Of<'member' | 'index'>;

/** A name on one of the template's scopes or, with no frame, on the controller. */
interface Reference {
  name: string;
  frame?: Frame;
}

const scopeInternals = /^\$(\$.*|id|locals|emit|broadcast|on|watch\w*|eval\w*|apply\w*|digest|new|destroy)$/;
const textFilters = new Set(['currency', 'date', 'json', 'lowercase', 'number', 'uppercase', 'translate']);
/** Properties that are taken to hold no object, so that showing them needs no pipe. */
const textNames =
  /(^|_)(name|title|label|id|count|length|email|description)$|[a-z](Name|Title|Label|Id|Count)$|^(Name|Title|Id|Description)$/;
const numberMethods = new Set(['indexOf', 'lastIndexOf']);
const textMethods = new Set([
  'join',
  'toFixed',
  'toLowerCase',
  'toUpperCase',
  'toString',
  'trim',
  'substring',
  'substr',
]);

const prototypes: Record<string, object> = {
  array: Array.prototype,
  number: Number.prototype,
  string: String.prototype,
};

const dotted = (text: string): string => text.replaceAll('?.', '.');

/**
 * Prints AngularJS expressions as Angular ones. A path through a missing object gives `undefined` in AngularJS, while
 * Angular 21's `?.` gives `null`. Where that could show, the caller asks for `exact` code.
 */
export class Printer {
  guards: ReadonlySet<string>;

  constructor(
    readonly frame: Frame,
    readonly line: number,
    private readonly inHandler = false,
  ) {
    this.guards = frame.guards;
  }

  print(node: Expression, exact = false): Code {
    const code = this.unguarded(node, exact);
    return this.guards.has(dotted(code.text)) ? { ...code, sure: true } : code;
  }

  /** For a place where only its truth counts. TypeScript refuses a literal there. */
  condition(node: Expression): Code {
    const truth = truthOf(node);
    if (truth !== undefined) return atom(String(truth), { kind: 'boolean', sure: true });
    const code = this.print(node);
    return code.typed && code.kind !== 'boolean' ? untyped(code) : code;
  }

  /** The paths that cannot be missing while `node` is true. */
  pathsProvenBy(node: Expression): string[] {
    if (node.type === 'binary') {
      return node.operator === '&&' ? [node.left, node.right].flatMap((part) => this.pathsProvenBy(part)) : [];
    }
    if (node.type !== 'name' && node.type !== 'member') return [];
    const parts = dotted(this.print(node).text).split('.');
    return parts.every((part) => /^[$\w]+(\(\))?$/.test(part)) && !this.hasCall(node)
      ? parts.map((_part, index) => parts.slice(0, index + 1).join('.'))
      : [];
  }

  /** Runs `print` as if `node` were known to be true. */
  assuming(node: Expression, print: () => Code): Code {
    const before = this.guards;
    this.guards = new Set([...before, ...this.pathsProvenBy(node)]);
    const code = print();
    this.guards = before;
    return code;
  }

  /** What to assign to. Missing objects on the way are created, as AngularJS creates them. */
  target(node: Expression, form = false): string {
    const access = { ...this.access('write'), form };
    const reference = this.referenceOf(node);
    if (!reference) return this.step(this.container((node as Step).object), node as Step, '');
    const { name, frame } = reference;
    return frame ? frame.target(name, access) : this.frame.screen.member({ name, on: 'controller' }, access).text;
  }

  private unguarded(node: Expression, exact: boolean): Code {
    const reference = this.referenceOf(node);
    if (reference) return this.read(reference, this.access('read'));
    switch (node.type) {
      case 'literal':
        if (typeof node.value === 'string') return stringCode(node.value);
        if (node.value == null) return atom(String(node.value), { kind: 'primitive' });
        return atom(String(node.value), { kind: typeof node.value as 'number' | 'boolean', sure: true });
      case 'member':
      case 'index':
        return this.path(node, exact);
      case 'call':
        return this.call(node, exact);
      case 'filter':
        return this.filter(node);
      case 'unary':
        return node.operator === '!' ? negated(this.condition(node.operand)) : unaryCode(node, this);
      case 'binary':
        return binaryCode(node, this, exact);
      case 'conditional': {
        const then = this.assuming(node.test, () => this.print(node.then, exact));
        return choice(this.condition(node.test), then, this.print(node.otherwise, exact));
      }
      case 'assign':
        return this.assignment(node);
      case 'array':
        return listCode(node.items.map((item) => this.print(item, true)));
      case 'object':
        return objectCode(
          node.properties.map(({ key, value }) => {
            if (typeof key !== 'string') throw new Unsupported('[key]', 'Angular has no computed keys');
            return [key, this.print(value, true)] as const;
          }),
        );
      default:
        throw new Unsupported('this', 'it hands on the scope itself', 'Pass the values that are needed');
    }
  }

  private access(kind: Access['kind'], argumentCount?: number): Access {
    return { kind, line: this.line, from: this.frame, ...(kind === 'call' && { argumentCount }) };
  }

  /** The scope that `this`, `$parent` or `$parent.$parent` is, if it is one of the template's. */
  private scopeOf(node: Expression): Frame | undefined {
    if (node.type === 'this') return this.frame;
    if ((node.type !== 'name' && node.type !== 'member') || node.name !== '$parent') return undefined;
    return (node.type === 'name' ? this.frame : this.scopeOf(node.object))?.outerScope();
  }

  private referenceOf(node: Expression): Reference | undefined {
    if (this.scopeOf(node)) return undefined;
    if (node.type === 'name') return { name: node.name, frame: this.frame };
    if (node.type !== 'member') return undefined;
    const frame = this.scopeOf(node.object);
    if (frame) return { name: node.name, frame };
    const owner = this.referenceOf(node.object);
    return owner?.frame?.isController(owner.name) ? { name: node.name } : undefined;
  }

  private read({ name, frame }: Reference, access: Access): Code {
    if (frame && name === '$event' && this.inHandler) return atom(name, { sure: true });
    if (frame && scopeInternals.test(name)) throw new Unsupported(name, `${name} belongs to AngularJS's scope`);
    const code = frame ? frame.read(name, access) : this.frame.screen.member({ name, on: 'controller' }, access);
    return code.kind || !textNames.test(name) ? code : { ...code, kind: 'primitive' };
  }

  private step(object: string, node: Step, safe: '' | '?.'): string {
    return node.type === 'member' ? `${object}${safe || '.'}${node.name}` : `${object}${safe}[${this.key(node.index)}]`;
  }

  private key(node: Expression): string {
    const code = this.print(node, true);
    // TypeScript takes no boolean as a key, and JavaScript makes a string of it anyway.
    return code.kind === 'boolean' ? `'' + ${at(levels.unary, code)}` : code.text;
  }

  /** The object of a path, with no type where its type may lack the property. */
  private objectOf(node: Step): Code {
    const code = this.print(node.object);
    const isPlainEvent = node.type === 'member' && /^(stop(Immediate)?Propagation|preventDefault)$/.test(node.name);
    const isTyped =
      code.text === '$event' ? !isPlainEvent : code.text === 'this' || /^(object|literal)$/.test(node.object.type);
    const prototype = code.sure && code.kind !== 'array' ? prototypes[code.kind ?? ''] : undefined;
    return isTyped || (prototype && !(node.type === 'member' && node.name in prototype)) ? untyped(code) : code;
  }

  private path(node: Step, exact: boolean): Code {
    const object = this.objectOf(node);
    const facts: Partial<Code> = node.type === 'member' && textNames.test(node.name) ? { kind: 'primitive' } : {};
    if (object.sure) {
      const isLength = object.kind === 'array' && node.type === 'member' && node.name === 'length';
      return atom(this.step(at(levels.postfix, object), node, ''), isLength ? { kind: 'number', sure: true } : facts);
    }
    if (!exact || object.row) return atom(this.step(at(levels.postfix, object), node, '?.'), facts);
    return atom(this.step(`${isPrimitive(object) ? '$any' : ''}(${orElse(object, '{}').text})`, node, ''), facts);
  }

  private hasCall(node: Expression): boolean {
    return node.type === 'call' || ((node.type === 'member' || node.type === 'index') && this.hasCall(node.object));
  }

  private call({ callee, args }: Of<'call'>, exact: boolean): Code {
    const reference = this.referenceOf(callee);
    const method = reference ? this.read(reference, this.access('call', args.length)) : this.print(callee);
    const list = `(${args.map((arg) => this.print(arg, true).text).join(', ')})`;
    const name = callee.type === 'member' ? callee.name : '';
    const kind = reference ? undefined : numberMethods.has(name) || textMethods.has(name) ? 'primitive' : undefined;
    const receiver = !reference && callee.type === 'member' ? this.print(callee.object) : undefined;
    const isBuiltIn =
      receiver?.text === '$event' || (!!receiver?.sure && name in (prototypes[receiver.kind ?? ''] ?? {}));
    const facts = { kind, returnsNothing: method.returnsNothing || receiver?.text === '$event' } as const;
    const text = at(levels.postfix, method);
    if (method.kind === 'method' || isBuiltIn || this.guards.has(dotted(text))) return atom(text + list, facts);
    if (!exact) return atom(`${text}?.${list}`, facts);
    if (this.inHandler && this.hasCall(callee)) {
      throw new Unsupported(`${name}()`, 'Angular would have to make the first call of a chain twice');
    }
    return { ...choice(method, atom(text + list), atom('undefined')), kind };
  }

  private filter({ name, input, args }: Of<'filter'>): Code {
    if (this.inHandler) {
      throw new Unsupported(`| ${name}`, 'Angular allows no pipe in a handler', 'Apply the filter in a method');
    }
    this.frame.pass.declare('BpFilter');
    const takesNullAsMissing = (coreFilters.has(name) && name !== 'json') || name === 'translate';
    const code = piped(
      this.print(input, !takesNullAsMissing),
      'bpFilter',
      stringCode(name),
      ...args.map((arg) => this.print(arg, true)),
    );
    return textFilters.has(name) ? { ...code, kind: 'primitive' } : code;
  }

  private assignment({ target, value }: Of<'assign'>): Code {
    if (!this.inHandler) throw new Unsupported('=', 'Angular allows no assignment in a binding', 'Move it to a method');
    const code = this.print(value, true);
    const text = `${this.target(target)} = ${value.type === 'assign' ? code.text : at(levels.conditional, code)}`;
    return { ...code, text, level: levels.pipe };
  }

  /** An object that is about to get a property. */
  private container(node: Expression): string {
    const reference = this.referenceOf(node);
    const code = this.print(node);
    if (code.sure) return at(levels.postfix, code.text === 'this' || code.text === '$event' ? untyped(code) : code);
    let place: string | undefined;
    if (reference?.frame) place = reference.frame.root(reference.name, this.access('write'));
    else if (reference || node.type === 'member' || node.type === 'index') place = this.target(node);
    return place && !place.endsWith(')') ? `(${place} ??= {})` : at(levels.postfix, code);
  }
}
