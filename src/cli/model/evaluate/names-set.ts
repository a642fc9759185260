import type { Node } from '@babel/types';
import { bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import type { Script } from '../../syntax/script.js';
import { closest, keyOf, parentOf } from '../../syntax/tree.js';
import { addTo } from '../file-index.js';

/** Whether the function is called where it stands, or is the factory of an AMD or UMD module. */
export function runsAtLoad(code: Node): boolean {
  const parent = parentOf(code);
  if (parent?.type === 'MemberExpression') return /^(call|apply)$/.test(keyOf(parent) ?? '');
  if (parent?.type !== 'CallExpression') return false;
  const { callee } = parent;
  return (
    callee.type === 'FunctionExpression' ||
    callee === code ||
    (callee.type === 'Identifier' && callee.name === 'define')
  );
}

function isSetAtLoad(node: Node): boolean {
  const code = closest(node, isFunctionNode);
  return !code || (runsAtLoad(code) && isSetAtLoad(code));
}

function declaredIn(scope: Node): string[] {
  const bindings = [...bindingsIn(scope).values()];
  const statements = scope.type === 'Program' || scope.type === 'TSModuleBlock' ? scope.body : [];
  const namespaces = statements.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node));
  const inner =
    scope.type === 'TSModuleDeclaration'
      ? [scope.body]
      : namespaces.filter((node) => node?.type === 'TSModuleDeclaration');
  return [...bindings.map(({ name }) => name), ...inner.flatMap((node) => (node ? declaredIn(node) : []))];
}

/** For each name, the plain scripts that set a global or a member of that name as they load. */
export function namesSetBy(scripts: readonly Script[]): Map<string, Script[]> {
  const setters = new Map<string, Script[]>();
  for (const script of scripts) {
    const { program } = script.ast;
    if (program.body.some(({ type }) => /^(Import|Export)/.test(type))) continue;
    const names = new Set(declaredIn(program));
    for (const node of script.assignments) {
      if (node.type !== 'AssignmentExpression' || !isSetAtLoad(node)) continue;
      names.add((node.left.type === 'Identifier' ? node.left.name : keyOf(node.left)) ?? '');
    }
    for (const name of ['', '$inject', 'exports', 'prototype', 'angular']) names.delete(name);
    for (const name of names) addTo(setters, name, script);
  }
  return setters;
}
