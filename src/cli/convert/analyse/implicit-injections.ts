// Finds the functions that AngularJS injects by the names of their parameters, which a minifier takes away.
import type { Function as FunctionNode, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { childrenOf, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import {
  accessOn,
  isCall,
  isMemberAccess,
  isTypeNode,
  isVariable,
  placed,
  usesOf,
  writerOf,
} from '../../syntax/variables.js';
import { injectorUseOf, takesArray } from './injection-sites.js';

export interface Annotation {
  names: string[];
  /** A `property` leaves the function callable, and so suits a place that only may be the injector's. */
  form: 'array' | 'property';
}

export interface ImplicitInjections {
  /** By the place where the function is handed on. */
  annotations: Map<Node, Annotation>;
  /** The functions that the injector may call with `new`, which an arrow function refuses. */
  constructors: Set<Node>;
}

/** Methods that are known to call a function with values of their own. */
const callsBack =
  /^(then|catch|finally|success|error|forEach|each|map|find\w*|some|every|reduce|sort\w*|on|bind|\$(on|watch\w*|apply\w*|eval\w*))$/;

const isClass = (node: Node) => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

/** With AngularJS's own and those of libraries, as far as the app injects them anywhere. */
const serviceNames = perApp((app) => {
  const injected = app.injectables.flatMap(({ injections }) => injections.map(({ name }) => name));
  const registered = app.registrations.filter(({ kind }) => /^(service|factory|provider|value|constant)$/.test(kind));
  return new Set([...injected.filter((name) => /^[$A-Z]/.test(name)), ...registered.map(({ name }) => name)]);
});

function namesOf(code: Node): string[] {
  const constructor = isClass(code) ? code.body.body.find((one) => 'kind' in one && one.kind === 'constructor') : code;
  const parameters = constructor && isFunctionNode(constructor) ? constructor.params : [];
  const ids = parameters.map((one) => (one.type === 'TSParameterProperty' ? one.parameter : one));
  // AngularJS reads `_name_` as `name`.
  return ids.every((id) => id.type === 'Identifier') ? ids.map(({ name }) => name.replace(/^_(.+)_$/, '$1')) : [];
}

function hasInjectProperty(code: Node): boolean {
  if (isClass(code) && code.body.body.some((member) => keyOf(member) === '$inject')) return true;
  const [, parent] = placed(code);
  const id = parent.type === 'VariableDeclarator' ? parent.id : 'id' in code ? code.id : undefined;
  const binding = id?.type === 'Identifier' ? bindingOf(id) : undefined;
  return !!binding && usesOf(binding).some((use) => keyOf(accessOn(use) ?? use) === '$inject');
}

/** By `'ngInject'` in it or `@ngInject` right before it, which only the app's own build acts on. */
function isMarked(code: Node): boolean {
  const body = isFunctionNode(code) ? (code as FunctionNode).body : undefined;
  if (body?.type === 'BlockStatement' && body.directives.some(({ value }) => value.value === 'ngInject')) return true;
  const { ast, text } = scriptOf(code);
  const [, parent] = placed(code);
  const holder =
    parent.type === 'VariableDeclarator' ? parentOf(parent) : parent.type === 'ObjectProperty' ? parent : code;
  const isRightBefore = (end = 0): boolean =>
    [code, holder].some((one) => end <= (one?.start ?? 0) && !text.slice(end, one?.start ?? 0).trim());
  return !!ast.comments?.some(({ value, end }) => value.includes('@ngInject') && isRightBefore(end));
}

/** `'a', 'b', function` in brackets. */
function annotatedIn(node: Node): Node | undefined {
  const items = node.type === 'ArrayExpression' ? childrenOf(node) : [];
  return items.length > 1 && items.slice(0, -1).every(({ type }) => type === 'StringLiteral')
    ? items.at(-1)
    : undefined;
}

/** Whether the value at this place goes to other code, and is not only called, named or looked into. */
function isHandedOn(site: Node): boolean {
  if (site.type === 'ObjectMethod') return site.kind === 'method';
  const [outer, parent] = placed(site);
  if (isCall(parent)) return parent.callee !== outer && !callsBack.test(keyOf(parent.callee) ?? '');
  if (parent.type === 'AssignmentExpression') return parent.right === outer && isMemberAccess(parent.left);
  return (
    !writerOf(site) && /^(ObjectProperty|ConditionalExpression|LogicalExpression|ReturnStatement)$/.test(parent.type)
  );
}

/** `memberValueAt` gives the function that a member of the controller or the scope holds. */
export function findImplicitInjections(
  app: App,
  roots: readonly Node[],
  memberValueAt: (node: Node) => Node | undefined = () => undefined,
): ImplicitInjections {
  const found: ImplicitInjections = { annotations: new Map(), constructors: new Set() };

  function codeAt(site: Node, seen = new Set<Node>()): Node | undefined {
    if (isFunctionNode(site) || isClass(site)) return site;
    if (seen.has(site)) return undefined;
    const declaration = isVariable(site) ? bindingOf(site)?.declaration : undefined;
    if (declaration?.type.startsWith('Import')) return app.functionOf(site);
    const value = declaration?.type === 'VariableDeclarator' ? declaration.init : (declaration ?? memberValueAt(site));
    return value ? codeAt(unwrap(value), seen.add(site)) : undefined;
  }

  function visit(site: Node): void {
    const annotated = annotatedIn(site);
    const code =
      /Declaration$|^Class\w*Method$/.test(site.type) || !isHandedOn(site) ? undefined : codeAt(annotated ?? site);
    if (!code) return;
    const names = annotated || hasInjectProperty(code) ? [] : namesOf(code);
    const use = injectorUseOf(app, site);
    const isArgument = isCall(placed(site)[1]);
    const isLikely =
      !!annotated ||
      isMarked(code) ||
      hasInjectProperty(code) ||
      (isArgument && names.some((name) => serviceNames(app).has(name)));
    if (!use && !isLikely) return;
    if (use !== 'invoked') found.constructors.add(code);
    if (names.length) found.annotations.set(site, { names, form: use && takesArray(app, site) ? 'array' : 'property' });
  }

  for (const root of roots) {
    walk(root, (node) => {
      if (isTypeNode(node)) return false;
      if (node !== root && unwrap(node) === node) visit(node);
    });
  }
  return found;
}
