import path from 'node:path';
import { parseCode, parseScript } from '../syntax/script.js';
import type { TextFile } from '../workspace/text-file.js';
import { keyOf, walk } from '../syntax/tree.js';
import { insert } from '../workspace/edits.js';
import type { Insertion } from '../workspace/edits.js';
import { addStatements, quoteOf } from '../setup/module-edits.js';
import { quoted, slashed } from '../workspace/paths.js';

/** The configuration file, wrapped in `withAngular`. It is `undefined` if the file exports nothing that can be. */
export function wrapConfig(file: string, before: TextFile, side: string, inModulePackage: boolean): string | undefined {
  const { text } = before;
  const script = parseScript(file, before);
  if (
    script.calls.some(({ callee }) => (callee.type === 'Identifier' ? callee.name : keyOf(callee)) === 'withAngular')
  ) {
    return text;
  }
  const kit = quoted('borderpost/webpack', quoteOf(text));
  const relative = slashed(path.relative(path.dirname(file), side));
  const optionsFrom = (folder: string): string => `{ folder: \`\${${folder}}/${relative}\` }`;
  const exported = script.ast.program.body.find((node) => node.type === 'ExportDefaultDeclaration');
  let assigns = false;
  walk(script.ast.program, (node) => {
    assigns ||= node.type === 'AssignmentExpression' && text.startsWith('module.exports', node.start ?? 0);
  });

  let insertions: Insertion[];
  if (exported) {
    const { declaration } = exported;
    const isNative = /\.m[jt]s$/.test(file) || (inModulePackage && !/\.c[jt]s$/.test(file));
    const end = declaration.type.endsWith('Declaration') ? ');' : ')';
    insertions = [
      ...addStatements(script, exported, [`import { withAngular } from ${kit};`]),
      { at: declaration.start ?? 0, text: 'withAngular(' },
      { at: declaration.end ?? 0, text: `, ${optionsFrom(isNative ? 'import.meta.dirname' : '__dirname')}${end}` },
    ];
  } else if (assigns) {
    // At the end, it comes after whatever the file does to its exports.
    const lines = [
      `const { withAngular } = require(${kit});`,
      `module.exports = withAngular(module.exports, ${optionsFrom('__dirname')});`,
    ];
    insertions = [{ at: text.length, text: `${text.endsWith('\n') ? '' : '\n'}\n${lines.join('\n')}\n` }];
  } else return undefined;

  const edited = insert(text, insertions);
  parseCode(file, edited);
  return edited;
}
