// Finds the code that gets hold of a scope or a controller from outside: through an element, or through an event.
import type { Node } from '@babel/types';
import { bindingOf } from '../syntax/scope.js';
import { parseScript, scriptOf } from '../syntax/script.js';
import type { Call, Script } from '../syntax/script.js';
import { elementsIn, parseHtml } from '../syntax/template/index.js';
import type { HtmlAttribute } from '../syntax/template/index.js';
import { keyOf, parentOf, unwrap, walk } from '../syntax/tree.js';
import { accessOn, isCall, isMemberAccess, placed, usesOf, writerOf } from '../syntax/variables.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';
import type { App } from './app.js';
import { perApp } from './per-app.js';

export interface Reach {
  /** `element.scope()` and its like, an event's two scopes, or `element.controller()`. */
  way: 'scope' | 'targetScope' | 'currentScope' | 'controller';
  /** The directive whose controller it asks for. */
  directive?: string;
  /** The names that it uses on what it gets, and each with its next step: `vm` and `vm.save`, or `vm.*` for any. */
  names: Set<string>;
  /** It hands that on, and so any name may be used. */
  escapes: boolean;
}

type Way = Pick<Reach, 'way' | 'directive'>;

/** Saves parsing and walking the many texts that cannot hold one. */
const mayReach =
  /(target|current)Scope|[sS]cope['"]?\s*[()]|\.\s*controller\s*\(\s*(['"`]\w+['"`]\s*)?\)|Controller['"]\s*\)/;

function wayOfCall({ callee, arguments: [first, second] }: Call): Way | undefined {
  const method = isMemberAccess(unwrap(callee)) ? keyOf(unwrap(callee)) : undefined;
  const text = first?.type === 'StringLiteral' ? first.value : undefined;
  if (second || (first && text === undefined)) return undefined;
  if (method === 'scope' || method === 'isolateScope') return first ? undefined : { way: 'scope' };
  if (method === 'controller') return { way: 'controller', directive: text ?? 'ngController' };
  if (method !== 'data' && method !== 'inheritedData') return undefined;
  if (text === '$scope' || text === '$isolateScope') return { way: 'scope' };
  const directive = /^\$(\w+)Controller$/.exec(text ?? '')?.[1];
  return directive ? { way: 'controller', directive } : undefined;
}

/** These take an expression, or give one a scope to run on. */
const evaluates = /^\$(apply|eval)(Async)?$|^\$(watch\w*|new)$/;

function followAccess(access: Node, reach: Reach, seen: Set<Node>): void {
  const name = keyOf(access);
  if (name === '$parent' || /^\$\$(child|next|prev)/.test(name ?? '')) return follow(access, reach, seen);
  if (name && !evaluates.test(name)) {
    const next = accessOn(access);
    return void reach.names.add(name).add(`${name}.${(next && keyOf(next)) ?? '*'}`);
  }
  const [, call] = placed(access);
  const [first] = isCall(call) ? call.arguments : [];
  const isPlainTask = !first || ('params' in first && !first.params.length);
  reach.escapes ||= !name || name === '$new' || !isPlainTask;
}

/** Notes what is done with the value of `node`. */
function follow(node: Node, reach: Reach, seen = new Set<Node>()): void {
  // `scope = scope.$parent` leads in a circle.
  if (seen.has(node)) return;
  seen.add(node);
  const [outer, parent] = placed(node);
  const access = accessOn(node);
  if (access) return followAccess(access, reach, seen);
  if (parent.type === 'LogicalExpression') return follow(parent, reach, seen);
  const isOnlyTested =
    /^(UnaryExpression|BinaryExpression|ExpressionStatement)$/.test(parent.type) ||
    ('test' in parent && parent.test === outer);
  if (isOnlyTested) return;
  const holder =
    parent.type === 'VariableDeclarator' ? parent.id : parent.type === 'AssignmentExpression' ? parent.left : undefined;
  followHolder(holder, reach, seen);
}

function followHolder(holder: Node | undefined, reach: Reach, seen?: Set<Node>): void {
  const binding = holder?.type === 'Identifier' ? bindingOf(holder) : undefined;
  // Other scripts can use a variable of the top level.
  const uses = binding && parentOf(binding.scope)?.type !== 'File' ? usesOf(binding) : undefined;
  if (!uses) reach.escapes = true;
  for (const use of uses ?? []) if (!writerOf(use)) follow(use, reach, seen);
}

function reachesIn({ ast }: Script): Reach[] {
  const reaches: Reach[] = [];
  walk(ast.program, (node) => {
    const isDestructured = node.type === 'ObjectProperty' && parentOf(node)?.type === 'ObjectPattern';
    const key = isMemberAccess(node) || isDestructured ? keyOf(node) : undefined;
    const way: Way | undefined =
      key === 'targetScope' || key === 'currentScope' ? { way: key } : isCall(node) ? wayOfCall(node) : undefined;
    if (!way) return;
    const reach: Reach = { ...way, names: new Set(), escapes: false };
    if (isDestructured) followHolder(node.value, reach);
    else follow(node, reach);
    reaches.push(reach);
  });
  return reaches;
}

/** Those of an attribute that the browser runs as a script, such as `onchange`. */
export function reachesInAttribute({ name, value }: Pick<HtmlAttribute, 'name' | 'value'>): Reach[] {
  const code = /^on[a-z]+$/.test(name) ? value : /^\s*javascript:([^]*)/i.exec(value)?.[1];
  if (!code || !mayReach.test(code)) return [];
  try {
    return reachesIn(parseScript(name, { text: `(function () {${code}\n})` } as Script));
  } catch (error) {
    if (error instanceof UnreadableFile) return [{ way: 'scope', names: new Set(), escapes: true }];
    throw error;
  }
}

export const reachesOf = perApp((app: App): Reach[] => [
  ...app.scripts.filter(({ text }) => mayReach.test(text)).flatMap(reachesIn),
  ...app.templates
    .filter(({ text }) => mayReach.test(text))
    .flatMap(({ text }) => [...elementsIn(parseHtml(text))])
    .flatMap(({ attributes }) => attributes.flatMap(reachesInAttribute)),
]);

/** Whether `element.controller(directive)` is used somewhere for a name that the controller's code may give it. */
export function isControllerReached(app: App, directive: string, code: Node | undefined): boolean {
  const reaches = reachesOf(app).filter((reach) => reach.directive === directive);
  let isReached = reaches.some(({ escapes }) => escapes);
  if (!code || !reaches.length) return isReached;
  // One that has a name may get members on its prototype anywhere in its file.
  const isNamed = code.type.endsWith('Declaration') || parentOf(code)?.type === 'VariableDeclarator';
  walk(isNamed ? scriptOf(code).ast.program : code, (node) => {
    isReached ||= reaches.some(({ names }) => names.has(keyOf(node) ?? ''));
  });
  return isReached;
}
