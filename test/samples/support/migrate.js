// Puts samples into one app with script tags, and runs the real command on it.
import { createPatch } from 'diff';
import { appendFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { angularSide, linkPackages, migrate, read } from '../../cli/migrate-support.js';
import { writeApp } from '../../cli/support.js';
import { inSamples, textsIn, under } from './samples.js';
import { moveServices } from './services.js';

const exportsOf = ({ name, earlier }) =>
  Object.keys(earlier)
    .filter((file) => file.endsWith('.screen.ts'))
    .map((file) => `export * from './${name}/${file.slice(0, -'.ts'.length)}';\n`);

/** The mappings of all samples. Their paths start in `app`. */
function configOf(samples) {
  const all = samples.map(({ input }) => JSON.parse(input['borderpost.config.json'] ?? '{}').mappings ?? {});
  const merged = (kind) => [kind, Object.assign({}, ...all.map((mappings) => mappings[kind]))];
  return JSON.stringify({
    version: 1,
    mappings: Object.fromEntries(['directives', 'filters', 'services'].map(merged)),
  });
}

/** An app that the released commit began to migrate, with stricter compiler options and the samples added. */
function writeSite(samples, hasFreePage) {
  const folder = writeApp({
    ...angularSide,
    'package.json': angularSide['package.json'].replace('{ "angular"', '{ "@ngx-translate/core": "18", "angular"'),
    ...under('angular-side', textsIn(inSamples('released/angular-side'))),
    ...textsIn(inSamples('support/site')),
    ...Object.assign({}, ...samples.map(({ name, input }) => under(`app/${name}`, input))),
    ...Object.assign({}, ...samples.map(({ name, earlier }) => under(`angular-side/${name}`, earlier))),
    'app/borderpost.config.json': configOf(samples),
    'app/site.js': `angular.module('site', ${JSON.stringify(['common', ...samples.map(({ name }) => name)])});\n`,
  });
  const freePage = hasFreePage ? ["export { openFreePage } from './free-page';\n"] : [];
  if (!hasFreePage) rmSync(path.join(folder, 'angular-side/free-page.ts'));
  appendFileSync(path.join(folder, 'angular-side/index.ts'), [...freePage, ...samples.flatMap(exportsOf)].join(''));
  linkPackages(folder);
  return folder;
}

const kinds = { blocker: 'blockers', island: 'islands', tie: 'ties', warning: 'warnings' };

/** An island is in the report already. */
const diagnosticsOf = (screen) =>
  Object.entries(kinds)
    .flatMap(([kind, key]) => (screen[key] ?? []).map((diagnostic) => ({ kind, ...diagnostic })))
    .filter(({ code }) => code !== 'tie-island');

function reportOf(name, screens) {
  const lineOf = ({ kind, code = '(no code)', file, line, message, remedy }) =>
    `  ${kind} ${code} at ${path.posix.relative(name, file)}:${line}\n    ${message}\n    ${remedy}\n`;
  return screens
    .map(
      (screen) =>
        `${screen.state ?? `${screen.kind} ${screen.name}`}: ${screen.result}\n${screen.diagnostics.map(lineOf).join('')}`,
    )
    .join('');
}

function editsOf(folder, { name, input }) {
  const patchOf = ([file, before]) => {
    const after = read(folder, `app/${name}/${file}`);
    return before === after
      ? ''
      : createPatch(file, before, after, '', '', { context: 1 }).replace(
          /^[^]*?^(?=@@)/m,
          `--- ${file}\n+++ ${file}\n`,
        );
  };
  return Object.entries(input).map(patchOf).join('');
}

function outputOf(folder, sample, screens) {
  const edits = editsOf(folder, sample);
  // Generated specs differ in little but the state's name, so only the sample about them keeps one.
  const files = Object.entries(textsIn(path.join(folder, 'angular-side', sample.name))).filter(
    ([file]) => !file.endsWith('.spec.js') || sample.name === 'recording',
  );
  return {
    'report.txt': reportOf(sample.name, screens),
    ...(edits && { 'edits.diff': edits }),
    ...Object.fromEntries(files),
  };
}

/**
 * Gives the app's folder, and the samples, each with the verdicts on its `screens` and the files of its `output`.
 * The free page, in which samples are walked without AngularJS, needs `@uirouter/angular`.
 */
export async function migrateSamples(samples, { hasFreePage = true } = {}) {
  const folder = writeSite(samples, hasFreePage);
  const services = await moveServices(folder, samples, 'services');
  const parts = samples.flatMap(({ walk }) => walk.parts ?? []).flatMap((name) => ['--part', name]);
  const plain = samples.flatMap(({ walk }) => walk.noParts ?? []);
  const { screens: withIslands = [] } = plain.length
    ? await migrate(folder, ...plain, '--no-parts', '--dir', 'app')
    : {};
  const report = await migrate(folder, ...parts, '--all', '--dir', 'app', '--recording', 'loans.har');
  services.push(...(await moveServices(folder, samples, 'laterServices')));
  const withDiagnostics = (one) => ({ ...one, diagnostics: diagnosticsOf(one) });
  const all = [...withIslands, ...report.screens.filter(({ state }) => !plain.includes(state))].map(withDiagnostics);
  const migrated = samples.map((sample) => {
    const screens = all.filter(({ state }) => state.split('.')[0] === sample.name);
    if (!screens.length) throw new Error(`The sample '${sample.name}' has no state of that name with a legacy view.`);
    const own = services.filter(({ file }) => file.startsWith(`${sample.name}/`)).map(withDiagnostics);
    const isFree =
      hasFreePage && [...own, ...screens].every(({ result, ties }) => result !== 'blocked' && ties?.length === 0);
    const shared = report.parts.filter(({ file }) => file.startsWith(`${sample.name}/`)).map(withDiagnostics);
    return { ...sample, screens, isFree, output: outputOf(folder, sample, [...own, ...screens, ...shared]) };
  });
  return { folder, migrated };
}
