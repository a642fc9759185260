import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import { format, resolveConfig } from 'prettier';
import { inRoot, ScriptError } from '../../scripts/lib/project.js';

const page = inRoot('docs/figures.md');

const pretty = async (text) => format(text, { ...(await resolveConfig(page)), parser: 'markdown' });

export function tableOf(rows) {
  const cells = rows.map(({ measure, kit, beside, target, met }) => [measure, kit, beside, target, met ? 'yes' : 'no']);
  const header = ['Measure', 'Borderpost', 'Beside', 'Target', 'Met'];
  return pretty([header, header.map(() => '-'), ...cells].map((line) => `| ${line.join(' | ')} |`).join('\n'));
}

export function machineOf(browserVersion) {
  const cpus = os.cpus();
  const software = `${os.type()}, Chromium ${parseInt(browserVersion)} and Node ${parseInt(process.versions.node)}`;
  return `Measured on ${cpus.length} cores of ${cpus[0].model.trim()}, with ${software}.\n`;
}

/** Replaces what stands between `<!-- bench: NAME -->` and the next `<!-- /bench -->`. */
export async function writeFigures(name, text) {
  const before = readFileSync(page, 'utf8');
  const region = new RegExp(`(?<=<!-- bench: ${name} -->)[^]*?(?=<!-- /bench -->)`);
  if (!region.test(before)) throw new ScriptError(`docs/figures.md has no place for '${name}'. Add its markers.`);
  writeFileSync(page, await pretty(before.replace(region, () => `\n\n${text}\n`)));
}
