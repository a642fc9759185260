import { existsSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../user-error.js';
import type { Mappings } from './mapping-types.js';
import type { VerifySettings } from './verify-types.js';
import { readJsonFile } from './json-file.js';
import type { JsonFile } from './json-file.js';
import { checkAgainst, configSchema, withDefaults } from './schema.js';

export const configFileName = 'borderpost.config.json';

export interface Config extends Pick<JsonFile, 'errorAt'> {
  /** Missing if the app has none. */
  file?: string;
  /** Where the file is, or would be. Paths in it start here. */
  folder: string;
  /** As written, with the defaults added. */
  values: { templates: Record<string, string>; mappings: Mappings; verify: VerifySettings };
}

/** From `dir` up to the nearest folder with a package.json. With no such folder, only `dir` belongs to the app. */
function foldersOfPackage(dir: string): string[] {
  const folders = [dir];
  for (let folder = dir; !existsSync(path.join(folder, 'package.json')); folders.push(folder)) {
    if (folder === path.dirname(folder)) return [dir];
    folder = path.dirname(folder);
  }
  return folders;
}

export const packageRootOf = (dir: string): string => foldersOfPackage(path.resolve(dir)).at(-1)!;

/** Reads the file that is named, or else the app's own, or else gives the defaults. */
export function loadConfig(dir: string, named?: string): Config {
  const places = foldersOfPackage(path.resolve(dir)).map((folder) => path.join(folder, configFileName));
  const file = named === undefined ? places.find((place) => existsSync(place)) : path.resolve(named);
  const json = file === undefined ? undefined : readJsonFile(file);
  if (json) checkAgainst(configSchema, json);
  return {
    file,
    folder: file ? path.dirname(file) : packageRootOf(dir),
    values: withDefaults(configSchema, json?.value) as Config['values'],
    errorAt:
      json?.errorAt ?? ((keys, reason, remedy) => new UserError(`use ${keys.join('.')}`, `it ${reason}`, remedy)),
  };
}
