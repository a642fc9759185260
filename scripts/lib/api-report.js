import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { inRoot, listFiles, readJson, ScriptError } from './project.js';

export const reportFolder = 'api';
const scratch = inRoot('.cache/api');

/** Each entry point, as `{ name, types }`. A pattern gives one for each file that it matches. */
export function typedEntries() {
  return Object.entries(readJson('package.json').exports).flatMap(([subpath, target]) => {
    if (/\.(json|min\.js)$/.test(subpath)) return [];
    const types = target.types ?? target.import?.types ?? target.default?.types;
    if (!types) throw new ScriptError(`The export '${subpath}' has no 'types'. Give it some in package.json.`);
    const name = `borderpost${subpath.slice(1)}`;
    if (!types.includes('*')) return [{ name, types }];
    const [before, after] = types.slice('./'.length).split('*');
    return listFiles('dist')
      .filter((file) => file.startsWith(before) && file.endsWith(after))
      .map((file) => ({ name: name.replace('*', file.slice(before.length, -after.length)), types: file }));
  });
}

function configOf({ name, types }, allTypes) {
  const compilerOptions = { target: 'ES2022', module: 'ES2022', moduleResolution: 'bundler', types: [], strict: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: inRoot('package.json'),
    configObject: {
      projectFolder: inRoot(),
      mainEntryPointFilePath: inRoot(types),
      compiler: { overrideTsconfig: { compilerOptions, files: allTypes } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name.replaceAll('/', '-'),
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is not exported is still part of the signatures that use it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
}

/** The text of each file of the report, by its path from the root. Reads dist/, so build first. */
export function makeApiReport() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const entries = typedEntries();
  const allTypes = entries.map(({ types }) => inRoot(types));
  const configs = entries.map((entry) => configOf(entry, allTypes));
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: allTypes });

  return new Map(
    configs.map((config, index) => {
      const { name } = entries[index];
      const messageCallback = (message) => void (message.handled = message.logLevel !== 'error');
      if (!Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).succeeded) {
        throw new ScriptError(`Could not report on ${name}: see the errors above.`);
      }
      const declarations = readFileSync(config.reportFilePath, 'utf8')
        .match(/^```ts\n([^]*)^```/m)[1]
        .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, '')
        .trim();
      const text = `# ${name}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`;
      return [`${reportFolder}/${path.basename(config.reportFilePath)}`, text];
    }),
  );
}
