import { format, resolveConfig, resolveConfigFile } from 'prettier';
import type { Options } from 'prettier';
import { UserError } from '../../user-error.js';

async function layoutFor(file: string): Promise<Options> {
  const defaults = { singleQuote: true, printWidth: 120 };
  // A configuration in JavaScript would have to be run, and a command that reads an app runs none of it.
  const config = await resolveConfigFile(file);
  if (!config || !/(\.prettierrc|\.json5?|\.ya?ml|\.toml)$/.test(config)) return defaults;
  const own = await resolveConfig(file, { config }).catch(() => undefined);
  const { singleQuote, printWidth, tabWidth, useTabs, trailingComma, bracketSpacing } = own ?? (defaults as Options);
  return JSON.parse(
    JSON.stringify({ singleQuote, printWidth, tabWidth, useTabs, trailingComma, bracketSpacing }),
  ) as Options;
}

/** Lays code out as the project's Prettier settings say. This also parses it, before anything is written. */
export async function formatCode(code: string, file: string): Promise<string> {
  try {
    return await format(code, { ...(await layoutFor(file)), parser: 'typescript', embeddedLanguageFormatting: 'off' });
  } catch (error) {
    const reason = `the code made for it does not parse (${(error as Error).message.split('\n')[0]})`;
    throw new UserError(`write ${file}`, reason, 'No file was changed. Leave that state out, and please report this');
  }
}
