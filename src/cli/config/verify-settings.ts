import path from 'node:path';
import { readTextFile } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';
import type { VerifySettings } from './verify-types.js';
import type { KeyPath } from './json-file.js';
import type { Config } from './load-config.js';

/** The flags that take the place of a setting. */
export interface SettingFlags {
  seed?: number;
  steps?: number;
  seconds?: number;
  pixels?: boolean;
  browserState?: string;
}

// `${NAME}`, or `$${NAME}` for those very characters.
const variable = /\$(\$?)\{([A-Za-z_]\w*)\}/g;

function fillVariables(value: unknown, keys: KeyPath, config: Config, env: NodeJS.ProcessEnv): unknown {
  const fill = (inner: unknown, key: string | number): unknown => fillVariables(inner, [...keys, key], config, env);
  if (Array.isArray(value)) return value.map(fill);
  if (value && typeof value === 'object') {
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fill(inner, key)]));
  }
  if (typeof value !== 'string') return value;
  return value.replace(variable, (written, escape: string, name: string) => {
    if (escape) return written.slice(1);
    // A CI service gives an empty text for a secret that it lacks.
    const found = Object.hasOwn(env, name) && env[name];
    if (found) return found;
    const remedy = `Set ${name} in the environment, or write $${written} to mean the characters themselves`;
    throw config.errorAt(keys, `uses ${written}, which is not set or is empty`, remedy);
  });
}

function checkBrowserState(file: string): void {
  const { text } = readTextFile(file);
  try {
    const { cookies, origins } = JSON.parse(text) as Record<string, unknown>;
    if (Array.isArray(cookies) && Array.isArray(origins)) return;
  } catch {
    // The parser's message would quote the file, which holds secrets.
  }
  const remedy = 'Save one with: npx playwright-core open --save-storage=FILE URL';
  throw new UserError(`read the browser state ${file}`, 'it is not JSON with "cookies" and "origins"', remedy);
}

function checkJourneys({ journeys, users }: VerifySettings, { errorAt }: Config): void {
  journeys.forEach(({ name, user, steps }, index) => {
    const keys = ['verify', 'journeys', index];
    if (journeys.findIndex((other) => other.name === name) < index) {
      throw errorAt([...keys, 'name'], 'is that of an earlier journey', 'Give each journey a name of its own');
    }
    if (user !== undefined && !Object.hasOwn(users, user)) {
      throw errorAt([...keys, 'user'], 'is not in verify.users', `Use one of ${Object.keys(users).join(', ')}`);
    }
    if (!('open' in steps[0]!)) {
      throw errorAt([...keys, 'steps', 0], 'opens no address', 'Start with a step such as { "open": "/" }');
    }
  });
}

function originOf(text: string, index: number, { errorAt }: Config): string {
  // The host becomes part of a flag for the browser, where a comma or a star would mean more than one host.
  if (/^https?:\/\/[^/?#@*,\s]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  const remedy = 'Give a scheme and one host, with no path, such as https://api.example.com';
  throw errorAt(['verify', 'origins', index], 'is not an origin', remedy);
}

/** The settings of one run: the flags over the file over the defaults, with variables filled in and paths absolute. */
export function verifySettingsOf(config: Config, flags: SettingFlags = {}, env = process.env): VerifySettings {
  const written = structuredClone(config.values.verify);
  if (flags.browserState !== undefined) written.users[Object.keys(written.users)[0]!] = {};
  const settings = fillVariables(written, ['verify'], config, env) as VerifySettings;
  checkJourneys(settings, config);

  const users = Object.values(settings.users);
  if (flags.browserState !== undefined) users[0]!.browserState = path.resolve(flags.browserState);
  for (const user of users) {
    if (user.browserState === undefined) continue;
    user.browserState = path.resolve(config.folder, user.browserState);
    checkBrowserState(user.browserState);
  }

  const compare = settings.compare.filter((aspect) => aspect !== 'pixels' || flags.pixels !== false);
  if (!compare.length) throw config.errorAt(['verify', 'compare'], 'holds only pixels', 'Leave out --no-pixels');
  return {
    ...settings,
    seed: flags.seed ?? settings.seed,
    budget: { steps: flags.steps ?? settings.budget.steps, seconds: flags.seconds ?? settings.budget.seconds },
    origins: settings.origins.map((origin, index) => originOf(origin, index, config)),
    compare,
  };
}
