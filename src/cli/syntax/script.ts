import { parse } from '@babel/parser';
import type { ParseError, ParserOptions, ParserPlugin } from '@babel/parser';
import { VISITOR_KEYS } from '@babel/types';
import type {
  AssignmentExpression,
  CallExpression,
  File,
  Node,
  OptionalCallExpression,
  UpdateExpression,
} from '@babel/types';
import { limits } from '../workspace/limits.js';
import { lineFinder } from '../workspace/lines.js';
import type { Place } from '../workspace/lines.js';
import type { TextFile } from '../workspace/text-file.js';
import { parentOf, setParent } from './tree.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';

export type Call = CallExpression | OptionalCallExpression;

/**
 * A parsed JavaScript or TypeScript file. Its nodes are Babel's, and their `start` and `end` are offsets in `text`.
 * They carry no `loc`, which would double the memory that an app takes: ask `placeOf`.
 */
export interface Script extends TextFile {
  /** The name that it is reported under. */
  file: string;
  ast: File;
  /** Every call in the file, by where it starts, and outer ones first. */
  calls: Call[];
  assignments: (AssignmentExpression | UpdateExpression)[];
  lineAt(offset: number): number;
}

const scripts = new WeakMap<Node, Script>();

/** Faults that a compiler or strict mode objects to, in code whose meaning is plain all the same. */
const harmless =
  /^(Strict|Duplicate|VarRedeclaration|ModuleExportUndefined|UnexpectedReservedWord|ParamDupe|ForInOfLoopInit|DeclarationMissingInit|ElementAfterRest|RestTrailingComma|IllegalLanguageMode)/;
const isHarmless = (error: ParseError): boolean => 'syntaxPlugin' in error || harmless.test(error.reasonCode);

/** The dialects to try, the likeliest first. */
function dialectsOf(file: string, code: string): ParserOptions[] {
  const languages: ParserPlugin[][] = /\.[cm]?ts$/i.test(file)
    ? [['typescript']]
    : /\.tsx$/i.test(file)
      ? [['typescript', 'jsx']]
      : [[], ['jsx', 'flow', 'functionBind']];
  const sourceTypes = /^[ \t]*(?:import|export)\b/m.test(code) ? ['module', 'script'] : ['script', 'module'];
  return languages.flatMap((language) =>
    sourceTypes.map((sourceType) => ({
      sourceType: sourceType as 'module' | 'script',
      plugins: [...language, 'decorators-legacy', 'exportDefaultFrom', 'deprecatedImportAssert'],
      errorRecovery: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    })),
  );
}

function tooDeep(file: string): UnreadableFile {
  const reason = `its code nests deeper than the limit of ${limits.scriptNesting} levels`;
  return new UnreadableFile(file, reason, 'Leave it out with --exclude if it is generated');
}

/** Only the parser's part of `parseScript`. */
export function parseCode(file: string, code: string): File {
  let furthest: ParseError | undefined;
  for (const dialect of dialectsOf(file, code)) {
    try {
      const ast = parse(code, dialect);
      const fault = ast.errors?.find((error) => !isHarmless(error));
      if (!fault) return ast;
      throw fault;
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep(file);
      const fault = error as ParseError;
      if (!furthest || fault.loc?.index > furthest.loc?.index) furthest = fault;
    }
  }
  const reason = `it does not parse: ${furthest?.message.replace(/\.? \(\d+:\d+\)$/, '')}`;
  throw new UnreadableFile(file, reason, 'Correct it, or leave it out with --exclude', furthest?.loc?.line);
}

/** The child that a chain goes on in. A chain counts as one level, however long it is. */
const chainKeys = new Map([
  ['CallExpression', 'callee'],
  ['OptionalCallExpression', 'callee'],
  ['MemberExpression', 'object'],
  ['OptionalMemberExpression', 'object'],
  ['BinaryExpression', 'left'],
  ['LogicalExpression', 'left'],
  ['IfStatement', 'alternate'],
]);

/** Links each node to its parent and lists the calls and assignments, in one pass that needs no call stack. */
function link(file: string, ast: File): Pick<Script, 'calls' | 'assignments'> {
  const calls: Call[] = [];
  const assignments: Script['assignments'] = [];
  const pending: Node[] = [];
  const depths: number[] = [];
  const add = (child: Node | null | undefined, parent: Node, depth: number): void => {
    if (!child) return;
    setParent(child, parent);
    child.loc = undefined;
    pending.push(child);
    depths.push(depth);
  };
  add(ast.program, ast, 0);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const depth = depths.pop() ?? 0;
    if (depth > limits.scriptNesting) throw tooDeep(file);
    const { type } = node;
    if (type === 'CallExpression' || type === 'OptionalCallExpression') calls.push(node);
    else if (type === 'AssignmentExpression' || type === 'UpdateExpression') assignments.push(node);
    // This runs for every node of the app, so it does without the list that `childrenOf` makes.
    const keys = VISITOR_KEYS[type] ?? [];
    for (let index = keys.length; index--;) {
      const key = keys[index] as string;
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (Array.isArray(child)) for (let item = child.length; item--;) add(child[item], node, depth + 1);
      else if (child) add(child, node, chainKeys.get(type) === key ? depth : depth + 1);
    }
  }
  return { calls: calls.sort((a, b) => (a.start ?? 0) - (b.start ?? 0)), assignments };
}

/**
 * Parses by the file's extension, and throws an `UnreadableFile` if that fails.
 * `code` is for a page with inline scripts: its text with all else blanked out.
 */
export function parseScript(file: string, source: TextFile, code = source.text): Script {
  const ast = parseCode(file, code);
  const { text, format } = source;
  const { calls, assignments } = link(file, ast);
  const script = { text, format, file, ast, calls, assignments, lineAt: lineFinder(text) };
  scripts.set(ast, script);
  return script;
}

export function scriptOf(node: Node): Script {
  let top = node;
  for (let above = parentOf(top); above; above = parentOf(top)) top = above;
  const script = scripts.get(top);
  if (!script) throw new Error(`This ${node.type} does not come from parseScript.`);
  return script;
}

/** For a method call it is the line of the method's name, since every call of a chain starts where the chain does. */
export function placeOf(node: Node): Place {
  const script = scriptOf(node);
  const named = 'callee' in node && 'property' in node.callee ? node.callee.property : node;
  return { file: script.file, line: script.lineAt(named.start ?? 0) };
}

export const textOf = (node: Node): string => scriptOf(node).text.slice(node.start ?? 0, node.end ?? 0);
