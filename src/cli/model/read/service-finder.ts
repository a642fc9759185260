import type { Identifier, Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { closest, keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { parameterName } from '../boot/annotations.js';
import { constructorOf, isClass } from '../evaluate/classes.js';
import { addTo } from '../file-index.js';
import type { Injectables } from './injectables.js';

/** Services that other objects hold under a name of their own. */
const heldAs = new Map([
  ['stateService', '$state'],
  ['transitionService', '$transitions'],
  ['stateRegistry', '$stateRegistry'],
  ['urlService', '$urlService'],
  ['$root', '$rootScope'],
]);
const longestTrail = 8;

const holds = (outer: Node, inner: Node): boolean =>
  (outer.start ?? 0) <= (inner.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? 0);

/** Tells which injected service an expression is. */
export class ServiceFinder {
  /** For each script, what is stored under each name: `x = …`, `a.x = …`, `Object.assign(this, { x })`. */
  readonly #stores = new Map<Script, Map<string, { target: Node; value: Node }[]>>();

  constructor(readonly injectables: Injectables) {}

  /** The service that a parameter gets. */
  ofParameter({ scope, parameter = -1, name, declaration }: Binding): string | undefined {
    if (parameterName(declaration) !== name) return undefined;
    const injected = this.injectables.namesFor(scope);
    if (injected) return injected[parameter];
    // A helper that is handed one of AngularJS's services keeps its name as a rule.
    return this.#fromSubclass(scope, parameter) ?? (/^\$[a-z]/.test(name) ? name : undefined);
  }

  /** What the constructor of a base class gets through `super(…)`. */
  #fromSubclass(code: Node, parameter: number): string | undefined {
    const base = code.type === 'ClassMethod' && code.kind === 'constructor' && closest(code, isClass);
    const injectable = base && this.injectables.ownerOf(base);
    const parts = injectable ? this.injectables.codeOf(injectable) : [];
    const heir = base && parts.slice(0, parts.indexOf(base)).map(constructorOf).filter(Boolean).at(-1);
    const call = heir && scriptOf(heir).calls.find((each) => each.callee.type === 'Super' && holds(heir, each));
    const given = call && call.arguments[parameter];
    return given ? this.of(given, longestTrail - 2) : undefined;
  }

  of(expression: Node, depth = 0): string | undefined {
    const node = unwrap(expression);
    if (depth > longestTrail) return undefined;
    if (node.type === 'Identifier') return this.#ofVariable(node, depth + 1);
    if ('object' in node && 'property' in node) return this.#ofMember(node, node.object, depth + 1);
    if (node.type !== 'CallExpression' || !('object' in node.callee) || keyOf(node.callee) !== 'get') return undefined;
    const [name] = node.arguments;
    if (name?.type !== 'StringLiteral') return undefined;
    const { object } = node.callee;
    const isInjector =
      keyOf('callee' in object ? object.callee : object) === 'injector' || this.of(object, depth + 1) === '$injector';
    return isInjector ? name.value : undefined;
  }

  #storedAs(name: string, script: Script): { target: Node; value: Node }[] {
    let stores = this.#stores.get(script);
    if (stores) return stores.get(name) ?? [];
    this.#stores.set(script, (stores = new Map()));
    for (const node of script.assignments) {
      if (node.type !== 'AssignmentExpression') continue;
      const { left: target, right: value } = node;
      addTo(stores, target.type === 'Identifier' ? target.name : (keyOf(target) ?? ''), { target, value });
    }
    for (const { callee, arguments: args } of script.calls) {
      if (!/^(assign|extend)$/.test(keyOf(callee) ?? '') || args[1]?.type !== 'ObjectExpression') continue;
      for (const target of args[1].properties)
        if ('value' in target) addTo(stores, keyOf(target) ?? '', { target, value: target.value });
    }
    return stores.get(name) ?? [];
  }

  #agreed(values: Node[], depth: number): string | undefined {
    const services = new Set(values.slice(0, 3).map((value) => this.of(value, depth + 1)));
    return services.size === 1 ? [...services][0] : undefined;
  }

  #ofVariable(node: Identifier, depth: number): string | undefined {
    const binding = bindingOf(node);
    if (!binding) return undefined;
    if (binding.parameter !== undefined) return this.ofParameter(binding);
    const { declaration } = binding;
    if (declaration.type !== 'VariableDeclarator') return undefined;
    const { id, init } = declaration;
    if (id.type === 'ObjectPattern' && init) {
      const property = id.properties.find((each) => 'value' in each && parameterName(each.value) === node.name);
      return property && this.#ofMember(property, init, depth);
    }
    if (init && init.type !== 'NullLiteral') return this.of(init, depth);
    const stores = this.#storedAs(node.name, scriptOf(node));
    const own = stores.filter(({ target }) => target.type === 'Identifier' && bindingOf(target) === binding);
    return this.#agreed(
      own.map(({ value }) => value),
      depth,
    );
  }

  #ofMember(member: Node, object: Node, depth: number): string | undefined {
    const key = keyOf(member);
    if (key === undefined) return undefined;
    const owner = unwrap(object);
    const isSelf = owner.type === 'ThisExpression' || owner.type === 'Identifier';
    const stored = isSelf ? this.#ofField(key, member, depth) : undefined;
    return (
      stored ??
      heldAs.get(key) ??
      (/^\$(state|stateParams|rootScope|transitions|injector)$/.test(key) ? key : undefined)
    );
  }

  /** A field of the class or the injected function that `use` is in. */
  #ofField(key: string, use: Node, depth: number): string | undefined {
    let around = parentOf(use);
    while (around && !this.injectables.ownerOf(around) && !isClass(around)) around = parentOf(around);
    const injectable = around && this.injectables.ownerOf(around);
    const parts = injectable ? this.injectables.codeOf(injectable) : [around ?? closest(use, isFunctionNode) ?? use];
    for (const part of parts) {
      const parameter = constructorOf(part)?.params.find(
        (each) => each.type === 'TSParameterProperty' && parameterName(each) === key,
      );
      if (parameter?.type === 'TSParameterProperty') {
        return this.of(
          parameter.parameter.type === 'Identifier' ? parameter.parameter : parameter.parameter.left,
          depth,
        );
      }
      const stores = this.#storedAs(key, scriptOf(part)).filter(
        ({ target }) => target.type !== 'Identifier' && holds(part, target),
      );
      if (stores.length)
        return this.#agreed(
          stores.map(({ value }) => value),
          depth,
        );
    }
    return undefined;
  }
}
