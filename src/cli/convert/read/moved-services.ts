// The Angular side's list of the services that have moved there.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ObjectExpression } from '@babel/types';
import { perApp } from '../../model/per-app.js';
import { findAngularSide } from '../../setup/angular-side.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { bindingOf } from '../../syntax/scope.js';
import { parseScript, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { keyOf, parentOf } from '../../syntax/tree.js';
import { dottedNameOf } from '../../syntax/variables.js';
import { readTextFile } from '../../workspace/text-file.js';

/** What a class hands to `inject()`. */
export interface TokenImport {
  name: string;
  /** A package, or an absolute path. */
  from: string;
}

export const serviceListFileOf = ({ entry }: AngularSide): string =>
  path.join(path.dirname(entry), 'moved-services.ts');

/** The file, and the table that it gives to `shareServices()`. */
export function readServiceList(side: AngularSide): { script: Script; table?: ObjectExpression } | undefined {
  const file = serviceListFileOf(side);
  if (!existsSync(file)) return undefined;
  const script = parseScript(file, readTextFile(file));
  const table = script.calls.find(({ callee }) => dottedNameOf(callee) === 'shareServices')?.arguments[0];
  return { script, table: table?.type === 'ObjectExpression' ? table : undefined };
}

/** By the name that each had in AngularJS. One that a maintainer has listed counts too. */
export const movedServicesOf = perApp((app): ReadonlyMap<string, TokenImport> => {
  const side = findAngularSide(app.root);
  const moved = new Map<string, TokenImport>();
  for (const property of (side && readServiceList(side)?.table?.properties) ?? []) {
    const value = property.type === 'ObjectProperty' ? property.value : undefined;
    const specifier = value?.type === 'Identifier' ? bindingOf(value)?.declaration : undefined;
    const statement = specifier && parentOf(specifier);
    const name = keyOf(property);
    if (!side || !name || specifier?.type !== 'ImportSpecifier' || statement?.type !== 'ImportDeclaration') continue;
    const request = statement.source.value;
    const from = request.startsWith('.') ? `${path.resolve(path.dirname(side.entry), request)}.ts` : request;
    moved.set(name, { name: textOf(specifier.imported), from });
  }
  return moved;
});
