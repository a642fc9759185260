// Lays a converted app out as an Angular CLI workspace.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { angularSideOf } from '../convert/assess.js';
import { buildOptionsOf } from '../convert/check/build-options.js';
import type { ConvertedApp } from '../convert/convert-app.js';
import { packageOf, resolveFile } from '../convert/exit/gather.js';
import { kebabCase, quoted } from '../syntax/names.js';
import { kitDependency } from '../workspace/packages.js';
import type { Ranges } from '../workspace/packages.js';
import { isInside, slashed } from '../workspace/paths.js';
import { readManifest } from '../workspace/project.js';
import type { Manifest } from '../workspace/project.js';
import type { WorkingCopy } from '../workspace/working-copy.js';
import { assetsOf, namedInSheet } from './assets.js';
import { projectFiles } from './project-files.js';
import { importPath, placesFor, sourceFiles } from './sources.js';
import type { WorkspaceFiles } from './sources.js';

const rootComponent = (name: string, request: string): string => `import { Component } from '@angular/core';
import { BpPage } from 'borderpost/angular/ui-router';
import { ${name} } from ${quoted(request)};

@Component({
  selector: 'app-root',
  imports: [BpPage],
  template: '<bp-page [component]="page" />',
  host: { '[style.display]': '"contents"' },
})
export class App {
  protected readonly page = ${name};
}
`;

const main = (imports: string[]): string => `${imports.map((one) => `import ${quoted(one)};\n`).join('')}\
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';

bootstrapApplication(App, appConfig).catch((error) => console.error(error));
`;

/** The style sheets with all that they name. They keep their folders, so that those paths hold. */
function bundledStyles(sheets: string[], root: string): Map<string, string> {
  const files = new Set(sheets);
  for (const file of files) {
    for (const url of /\.(s?css|sass|less)$/.test(file) ? namedInSheet(file) : []) {
      const wanted = path.resolve(path.dirname(file), url);
      const partial = path.join(path.dirname(wanted), `_${path.basename(wanted)}`);
      const found = [wanted, partial]
        .flatMap((one) => [one, one + path.extname(file)])
        .map(resolveFile)
        .find(Boolean);
      if (found && isInside(root, found)) files.add(found);
    }
  }
  return new Map([...files].map((file) => [file, `src/styles/${slashed(path.relative(root, file))}`]));
}

function packagesFor(
  requests: string[],
  manifests: (Manifest | undefined)[],
): { dependencies: Ranges; devDependencies: Ranges } {
  const ranges: Ranges = Object.assign(
    { '@types/angular': '^1.8.0', '@ngx-translate/core': '^18.1.0' },
    ...manifests.map((one) => one?.packages),
  ) as Ranges;
  const names = requests.flatMap((one) =>
    one === 'borderpost/angular/translate' ? '@ngx-translate/core' : one.startsWith('borderpost') ? [] : packageOf(one),
  );
  const types = names
    .map((name) => (name.startsWith('@types/') ? name : `@types/${name}`))
    .filter((name) => ranges[name] ?? names.includes(name));
  const table = (some: string[]): Ranges =>
    Object.fromEntries(some.map((name) => [name, ranges[name] ?? (name.startsWith('@angular/') ? '^21.0.0' : '*')]));
  return { dependencies: table(names.filter((name) => !types.includes(name))), devDependencies: table(types) };
}

export async function workspaceFiles(
  { app, page, document, pageClass, startUp, gathered }: NonNullable<ConvertedApp['result']>,
  copy: WorkingCopy,
  out: string,
): Promise<WorkspaceFiles> {
  const { side } = angularSideOf(app);
  const home = path.dirname(side.entry);
  const { imports, styles } = startUp.effects;
  const sheets = bundledStyles(
    styles.filter((one) => path.isAbsolute(one)),
    copy.root,
  );
  const own = { ...gathered, files: new Map([...gathered.files].filter(([file]) => !sheets.has(file))) };
  const places = placesFor([...own.files.keys()], [path.join(home, 'screens'), home, app.root, copy.root]);
  const placeOf = (file: string): string => places.get(resolveFile(file) ?? file) as string;

  const manifests = [copy.source, path.join(copy.source, path.relative(copy.root, home))].map(readManifest);
  const requests = [...gathered.packages, ...[...imports, ...styles].filter((one) => !path.isAbsolute(one))];
  const { dependencies, devDependencies } = packagesFor(requests, manifests);
  const preprocessors = Object.entries({ less: '^4.2.0' }).filter(([name]) =>
    styles.some((one) => one.endsWith(`.${name}`)),
  );
  const project = projectFiles({
    name: kebabCase(path.basename(out)) || 'app',
    dependencies: {
      ...dependencies,
      borderpost: kitDependency(
        manifests.find((one) => one?.packages['borderpost']),
        out,
      ).range,
    },
    devDependencies: { ...devDependencies, ...Object.fromEntries(preprocessors) },
    styles: styles.map((one) => sheets.get(one) ?? one),
    imported: Object.keys(dependencies).filter((name) => !/^@(angular|uirouter)\/|^rxjs$/.test(name)),
  });
  const copied = (file: string, place: string): [string, Buffer] => [place, readFileSync(file)];
  const declarations = buildOptionsOf(side).declarations.filter((file) => !places.has(file));
  return new Map([
    ...Object.entries(project),
    ['src/index.html', document.html],
    ['src/main.ts', main(imports.map((one) => (path.isAbsolute(one) ? importPath('src/main.ts', placeOf(one)) : one)))],
    ['src/app/app.ts', rootComponent(pageClass.name, importPath('src/app/app.ts', placeOf(pageClass.from)))],
    ...(await sourceFiles(own, places)),
    ...declarations.map((file) => copied(file, `src/types/${path.basename(file)}`)),
    ...[...sheets].map(([file, place]) => copied(file, place)),
    ...[...assetsOf(app, page, document.files)].map(([name, file]) => copied(file, `public/${name}`)),
  ] as [string, string | Buffer][]);
}
