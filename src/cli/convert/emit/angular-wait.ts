// Has the legacy states that need a moved service wait for Angular.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { isTypeScript } from '../../setup/angular-side.js';
import { quoteOf } from '../../setup/module-edits.js';
import { findRootModule } from '../../setup/root-module.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { closest, keyOf, walk } from '../../syntax/tree.js';
import { dottedNameOf, isCall } from '../../syntax/variables.js';
import { appendTo, indentAt, indentUnit } from '../../workspace/edits.js';
import type { Insertion } from '../../workspace/edits.js';
import { quoted } from '../../workspace/paths.js';

export interface ScriptInsertions {
  script: Script;
  insertions: Insertion[];
}

export const listName = 'statesThatNeedAngular';

/** Below the kit's permits and `load`, and above ui-router's eager resolves. */
const priority = 1400;

/** The config block with the `angular` setting, or else the call that declares the app's module. */
export function kitCallOf(app: App): Node {
  const setting = app.settings.get('angular')?.node;
  const isConfig = (node: Node): node is Node => isCall(node) && keyOf(node.callee) === 'config';
  return (setting && closest(setting, isConfig)) ?? findRootModule(app, [], undefined).call;
}

function addToList(script: Script, states: string[]): Insertion[] | undefined {
  let insertions: Insertion[] | undefined;
  walk(script.ast.program, (node) => {
    if (node.type !== 'VariableDeclarator' || dottedNameOf(node.id) !== listName) return;
    if (node.init?.type !== 'ArrayExpression') return;
    const listed = node.init.elements.map((one) => (one?.type === 'StringLiteral' ? one.value : undefined));
    const added = states.filter((name) => !listed.includes(name)).map((name) => quoted(name, quoteOf(script.text)));
    insertions = appendTo(script.text, node.init, added);
  });
  return insertions;
}

function hookWith(call: Node, states: string[]): Insertion {
  const { text, file } = scriptOf(call);
  const [unit, end] = [indentUnit(text), call.end ?? 0];
  const quote = (value: string): string => quoted(value, quoteOf(text));
  const any = isTypeScript(file) ? ': any' : '';
  const lines = [
    `.config([${quote('$transitionsProvider')}, function ($transitionsProvider${any}) {`,
    `\t// These use services that have moved to Angular. 'borderpost migrate' adds to the list.`,
    `\t${any ? 'const' : 'var'} ${listName} = [`,
    ...states.map((name, index) => `\t\t${quote(name)}${index < states.length - 1 ? ',' : ''}`),
    '\t];',
    `\tfunction needsAngular(state${any}) {`,
    `\t\treturn ${listName}.indexOf(state.name) >= 0;`,
    '\t}',
    `\t$transitionsProvider.onStart({ entering: needsAngular }, function (transition${any}) {`,
    `\t\t${any ? 'const' : 'var'} bpAngular = transition.injector().get(${quote('bpAngular')});`,
    '\t\treturn bpAngular.started || bpAngular.start();',
    `\t}, { priority: ${priority} });`,
    '}])',
  ].map((line) => line.replaceAll('\t', unit));
  const indent = indentAt(text, end);
  const link = isCall(call) && 'property' in call.callee ? (call.callee.property.start ?? 0) : undefined;
  const isChained = link !== undefined && /\n[ \t]*\.$/.test(text.slice(Math.max(0, link - 80), link));
  return { at: end, text: (isChained ? `\n${indent}` : '') + lines.join(`\n${indent}`) };
}

export function waitForAngular(app: App, states: string[]): ScriptInsertions {
  for (const script of app.scripts.filter(({ text }) => text.includes(listName))) {
    const insertions = addToList(script, states);
    if (insertions) return { script, insertions };
  }
  const call = kitCallOf(app);
  return { script: scriptOf(call), insertions: [hookWith(call, states)] };
}
