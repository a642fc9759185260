// What the samples that move services need beyond the others.
import { migrate } from '../../cli/migrate-support.js';

export const movesServices = ({ services, laterServices }) => !!(services ?? laterServices);

/** Moves those that the walks list under this key, and gives the verdicts. */
export async function moveServices(folder, samples, key) {
  const found = [];
  for (const angularFirst of [false, true]) {
    const names = samples.flatMap(({ walk }) => (!!walk.angularFirst === angularFirst && walk[key]) || []);
    const flags = angularFirst ? ['--angular-first'] : [];
    if (names.length) found.push(...(await migrate(folder, '--dir', 'app', ...flags, '--service', ...names)).services);
  }
  return found;
}

/** The sample as it was, with its own specs, under a module name of its own. */
export function originalOf({ name, input }, asScript) {
  const scripts = Object.entries(input).filter(([file]) => /\.[jt]s$/.test(file));
  const code = scripts.map(([file, text]) => (file.endsWith('.ts') ? asScript(text) : text)).join('\n');
  const renamed = code.replaceAll(`module('${name}'`, `module('original-${name}'`);
  return `(() => {\n${renamed.replaceAll("describe('", "describe('before the move, ")}\n})();`;
}

/** How many angular-mocks specs the sample has. */
export const specCountOf = ({ input }) =>
  Object.entries(input)
    .filter(([file]) => file.endsWith('.spec.js'))
    .flatMap(([, text]) => text.match(/^\s*it\(/gm) ?? []).length;
