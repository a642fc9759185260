import type { Node } from '@babel/types';
import type { Module } from '../model/app.js';
import { parseCode, scriptOf } from '../syntax/script.js';
import type { Call, Script } from '../syntax/script.js';
import { importAcross, isTypeScript } from './angular-side.js';
import { afterRemark, appendTo, indentAt, indentUnit, insert, lineStart } from '../workspace/edits.js';
import type { Insertion } from '../workspace/edits.js';
import { quoted } from '../workspace/paths.js';

export interface ModuleAdditions {
  /** The module's file, as an absolute path. */
  file: string;
  /** AngularJS modules for it to require. */
  modules: string[];
  /** Packages for its file to import. */
  packages: string[];
  /** What the `angular` setting loads, unless the app has that setting. */
  angular?: { url: string } | { entry: string };
  /** The states have a `title` key of the app's own, which the kit must leave alone. */
  ownsTitles?: boolean;
}

export const quoteOf = (text: string): string =>
  (text.match(/"/g)?.length ?? 0) > (text.match(/'/g)?.length ?? 0) ? '"' : "'";

export const usesImports = ({ ast }: Script): boolean =>
  ast.program.body.some(({ type }) => /^(Import|Export)/.test(type));

/** Puts statements after the file's imports, or else on the line before `node`'s statement. */
export function addStatements(script: Script, node: Node, statements: string[]): Insertion[] {
  const { body } = script.ast.program;
  const lastImport = body.filter(({ type }) => type === 'ImportDeclaration').at(-1);
  if (lastImport) {
    return [{ at: afterRemark(script.text, lastImport.end ?? 0), text: statements.map((one) => `\n${one}`).join('') }];
  }
  const start = body.find(({ end }) => (end ?? 0) > (node.start ?? 0))?.start ?? 0;
  const indent = script.text.slice(lineStart(script.text, start), start).trim() ? '' : indentAt(script.text, start);
  return [{ at: start, text: statements.map((one) => `${one}\n${indent}`).join('') }];
}

function requireModules({ text }: Script, list: Node, names: string[]): Insertion[] {
  if (!names.length) return [];
  if (list.type === 'ArrayExpression' && !list.elements.at(-1)?.extra?.['parenthesized'])
    return appendTo(text, list, names);
  const [start, end] = [list.start ?? 0, list.end ?? 0];
  const concat = `.concat([${names.join(', ')}])`;
  if (/^(Identifier|(Member|Call|Array)Expression)$/.test(list.type)) return [{ at: end, text: concat }];
  return [
    { at: start, text: '(' },
    { at: end, text: `)${concat}` },
  ];
}

/** Adds a call, given as its lines, to the chain that starts with `call`. */
export function chainedTo(text: string, call: Node, lines: string[]): Insertion[] {
  const end = call.end ?? 0;
  const chainIndent = /^[ \t]*\r?\n([ \t]*)\./.exec(text.slice(end))?.[1];
  const indent = chainIndent ?? indentAt(text, end);
  return [{ at: end, text: (chainIndent === undefined ? '' : `\n${indent}`) + lines.join(`\n${indent}`) }];
}

function configBlock(script: Script, call: Call, { file, angular, ownsTitles }: ModuleAdditions): Insertion[] {
  if (!angular) return [];
  const { text } = script;
  const [quote, unit] = [quoteOf(text), indentUnit(text)];
  const source = 'url' in angular ? quoted(angular.url, quote) : `() => ${importAcross(file, angular.entry, quote)}`;
  const type = isTypeScript(file) ? ': { configure(settings: object): unknown }' : '';
  const lines = [
    `.config([${quoted('borderpostProvider', quote)}, function (borderpostProvider${type}) {`,
    `${unit}borderpostProvider.configure({ angular: ${source}${ownsTitles ? ', title: false' : ''} });`,
    '}])',
  ];
  return chainedTo(text, call, lines);
}

/** The text of the module's file, with the kit added to the module. */
export function withKit(module: Module, additions: ModuleAdditions): string {
  const call = module.call as Call;
  const script = scriptOf(call);
  const quote = (name: string): string => quoted(name, quoteOf(script.text));
  const imports = additions.packages.map((name) =>
    usesImports(script) ? `import ${quote(name)};` : `require(${quote(name)});`,
  );
  const insertions = [
    ...addStatements(script, call, imports),
    ...requireModules(script, call.arguments[1] as Node, additions.modules.map(quote)),
    ...configBlock(script, call, additions),
  ];
  // A module may be declared in a page's inline script, so the check is of the edited statement.
  const statement = script.ast.program.body.find(({ end }) => (end ?? 0) >= (call.end ?? 0));
  const [start, end] = [statement?.start ?? 0, statement?.end ?? 0];
  const inside = insertions
    .filter(({ at }) => at >= start && at <= end)
    .map(({ at, text }) => ({ at: at - start, text }));
  parseCode(script.file, insert(script.text.slice(start, end), inside));
  return insert(script.text, insertions);
}
