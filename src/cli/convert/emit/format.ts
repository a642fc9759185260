import { readdirSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig, resolveConfigFile } from 'prettier';
import type { Options } from 'prettier';

const defaults: Options = { singleQuote: true, printWidth: 120 };

function mayHoldSettings(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => /^(\.prettierrc|prettier\.config\.|package\.(json|yaml)$)/.test(name));
  } catch {
    return false;
  }
}

const settingsFiles = new Map<string, Promise<string | null>>();

/** Prettier's own search tries some twenty names in each folder, for each file anew. */
function settingsFileFor(folder: string): Promise<string | null> {
  const above = path.dirname(folder);
  const found =
    settingsFiles.get(folder) ??
    (above === folder || mayHoldSettings(folder)
      ? resolveConfigFile(path.join(folder, 'any.ts')).catch(() => null)
      : settingsFileFor(above));
  settingsFiles.set(folder, found);
  return found;
}

async function layoutFor(file: string): Promise<Options> {
  // A configuration in JavaScript would have to be run, and a command that reads an app runs none of it.
  const config = await settingsFileFor(path.dirname(file));
  if (!config || !/(\.prettierrc|\.json5?|\.ya?ml|\.toml)$/.test(config)) return defaults;
  const own = await resolveConfig(file, { config }).catch(() => undefined);
  const { singleQuote, printWidth, tabWidth, useTabs, trailingComma, bracketSpacing } = own ?? defaults;
  return JSON.parse(
    JSON.stringify({ singleQuote, printWidth, tabWidth, useTabs, trailingComma, bracketSpacing }),
  ) as Options;
}

/** Lays code out as the project's Prettier settings say. Its `typescript` parser would load a second TypeScript. */
export const formatCode = async (code: string, file: string): Promise<string> =>
  format(code, { ...(await layoutFor(file)), parser: 'babel-ts', embeddedLanguageFormatting: 'off' });
