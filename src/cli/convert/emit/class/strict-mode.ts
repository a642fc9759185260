// Writes what only a plain script allows in a form that does the same in a module.
import type { Function as FunctionNode, Identifier, Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../../syntax/scope.js';
import { scriptOf, textOf } from '../../../syntax/script.js';
import { calleeAt, mayBeWindow, variableSetBy } from '../../../syntax/sloppy-mode.js';
import { childrenOf, keyOf, parentOf, unwrap, walk } from '../../../syntax/tree.js';
import { isMemberAccess, isVariable, usesOf } from '../../../syntax/variables.js';
import { claimName, quoted } from '../../../syntax/names.js';
import { printFunction, printParts } from './print-parts.js';
import type { Print } from './print-parts.js';

const reserved = /^(implements|interface|let|package|private|protected|public|static|yield|await|eval|arguments)$/;
/** As in `'\033'` and `'\8'`, but not `'\0'` or `'\\1'`. */
const octalEscape = /(?<!\\)(\\\\)*\\(0\d|[1-9])/;

/** The first form of the name that nothing in the node's file has. */
function unusedName(at: Node, name: string): string {
  const names = new Set<string>();
  walk(scriptOf(at).ast.program, (node) => void (isVariable(node) && names.add(node.name)));
  return claimName(names, name);
}

export function strictNameOf(node: Identifier): string {
  const { name } = node;
  const parent = parentOf(node) as Node;
  const position = isFunctionNode(parent) ? (parent.params as Node[]).indexOf(node) : -1;
  const isHidden = (other: Node, index: number): boolean => index > position && 'name' in other && other.name === name;
  if (position >= 0 && (parent as FunctionNode).params.some(isHidden)) return unusedName(node, `_${name}${position}`);
  if (!reserved.test(name)) return name;
  const isDeclared = ('id' in parent && parent.id === node) || 'label' in parent;
  if (isDeclared || (isVariable(node) && bindingOf(node))) return unusedName(node, `${name}_`);
  return isVariable(node) && name !== 'eval' && name !== 'arguments' ? `window.${name}` : name;
}

const nameOf = (fn: FunctionNode): string => ('id' in fn && fn.id ? strictNameOf(fn.id) : unusedName(fn, 'callee'));

function callsItselfUnnamed(fn: FunctionNode): boolean {
  let found = false;
  if (fn.type === 'FunctionExpression' && !fn.id) walk(fn, (node) => void (found ||= calleeAt(node) === fn));
  return found;
}

const printAsVariable = (fn: FunctionNode, print: Print): string =>
  `var ${nameOf(fn)}: any = ${printFunction(fn, print)};`;

/** A block could call its own function before the declaration. */
function printBlock(block: Node, print: Print): string | undefined {
  const early = childrenOf(block).filter((child) => {
    const binding = child.type === 'FunctionDeclaration' && child.id && variableSetBy(child) && bindingOf(child.id);
    return binding && usesOf(binding).some((use) => (use.start ?? 0) < (child.start ?? 0));
  });
  if (!early.length) return undefined;
  const rest = printParts(block, (child) => (early.includes(child) ? '' : print(child)), (block.start ?? 0) + 1);
  return `{\n${early.map(print).join('\n')}\n${rest}`;
}

function printDeclaration(fn: Extract<Node, { type: 'FunctionDeclaration' }>, print: Print): string | undefined {
  const isReplaced = childrenOf(parentOf(fn) as Node).some(
    (other) => other.type === fn.type && other.id?.name === fn.id?.name && (other.start ?? 0) > (fn.start ?? 0),
  );
  if (isReplaced && parentOf(fn)?.type !== 'IfStatement') return '';
  return variableSetBy(fn) && printAsVariable(fn, print);
}

const deletesVariable = (node: Node): boolean =>
  node.type === 'UnaryExpression' && node.operator === 'delete' && unwrap(node.argument).type === 'Identifier';

/** `Reflect` fails as quietly as a plain script does. */
export function printSilentWrite(write: Node, print: Print): string | undefined {
  const target =
    write.type === 'AssignmentExpression' ? write.left : write.type === 'UnaryExpression' && write.argument;
  if (!target || !isMemberAccess(target)) return undefined;
  const key = target.computed ? print(target.property) : quoted(keyOf(target) ?? '');
  return write.type === 'AssignmentExpression'
    ? `Reflect.set(${print(target.object)}, ${key}, ${print(write.right)})`
    : `Reflect.deleteProperty(${print(target.object)}, ${key})`;
}

/** `undefined` where the node means the same in a module. */
export function printStrictly(node: Node, print: Print): string | undefined {
  switch (node.type) {
    case 'Identifier': {
      const name = strictNameOf(node);
      return name === node.name ? undefined : name + printParts(node, print, (node.start ?? 0) + node.name.length);
    }
    case 'NumericLiteral':
      return /^0\d/.test(textOf(node)) ? String(node.value) : undefined;
    case 'StringLiteral':
      return octalEscape.test(textOf(node)) ? quoted(node.value) : undefined;
    case 'ThisExpression':
      return mayBeWindow(node) ? '(this ?? window)' : undefined;
    case 'ExpressionStatement':
      // No declared variable can be deleted.
      if (!deletesVariable(node.expression)) return undefined;
      return /^(BlockStatement|SwitchCase)$/.test(parentOf(node)?.type ?? '') ? '' : '{}';
    case 'UnaryExpression':
      return deletesVariable(node) ? 'false' : undefined;
    case 'MemberExpression': {
      const callee = calleeAt(node);
      return callee && nameOf(callee);
    }
    case 'FunctionExpression':
      return callsItselfUnnamed(node) ? printFunction(node, print, nameOf(node)) : undefined;
    case 'FunctionDeclaration':
      return printDeclaration(node, print);
    case 'BlockStatement':
      return printBlock(node, print);
    default:
      return undefined;
  }
}
