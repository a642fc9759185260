// Tells the Angular side's own build the aliases by which the app's modules import each other.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node, ObjectExpression } from '@babel/types';
import type { AngularSide } from '../../setup/angular-side.js';
import type { FileChange } from '../../workspace/changes.js';
import { appendTo, insert } from '../../workspace/edits.js';
import { slashed } from '../../workspace/paths.js';
import { parseScript, textOf } from '../../syntax/script.js';
import { readTextFile } from '../../workspace/text-file.js';
import { keyOf } from '../../syntax/tree.js';
import { isIdentifierName, quoted } from '../../syntax/names.js';

const valueIn = (object: Node | undefined, key: string): Node | undefined =>
  object?.type === 'ObjectExpression'
    ? object.properties.flatMap((one) => (keyOf(one) === key && 'value' in one ? one.value : []))[0]
    : undefined;

/** Only a configuration in the form that `init` writes is changed. Any other fails to build, and names the alias. */
export function configWithAliases({ entry }: AngularSide, aliases: Map<string, string>): FileChange[] {
  const file = path.join(path.dirname(entry), 'webpack.config.mjs');
  if (!aliases.size || !existsSync(file)) return [];
  const script = parseScript(file, readTextFile(file));
  const config = script.calls.find(({ callee }) => textOf(callee) === 'withAngular')?.arguments[0];
  const resolve = valueIn(config, 'resolve');
  const known = valueIn(resolve, 'alias');
  const holder = known ?? resolve ?? config;
  const entries = [...aliases]
    .filter(([alias]) => !valueIn(known, alias))
    .map(
      ([alias, folder]) =>
        `${isIdentifierName(alias) ? alias : quoted(alias)}: path.join(folder, ${quoted(slashed(path.relative(path.dirname(file), folder)))})`,
    );
  if (!entries.length || holder?.type !== 'ObjectExpression' || !/^const folder =/m.test(script.text)) return [];
  const within = (key: string, items: string[]): string[] => [
    `${key}: {\n${items
      .map((item) => `${item},`)
      .join('\n')
      .replace(/^/gm, '  ')}\n}`,
  ];
  const items = known ? entries : resolve ? within('alias', entries) : within('resolve', within('alias', entries));
  return [
    { file, before: script, text: insert(script.text, appendTo(script.text, holder as ObjectExpression, items)) },
  ];
}
