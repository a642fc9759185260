// The files that make a folder an Angular CLI workspace.
import type { Ranges } from '../workspace/packages.js';

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const sorted = (table: Ranges): Ranges => Object.fromEntries(Object.entries(table).sort());

export interface Project {
  name: string;
  /** Beyond Angular's own. */
  dependencies: Ranges;
  devDependencies: Ranges;
  /** Those that the bundler imported. The page links the others. */
  styles: string[];
  /** The packages that the app imports, which may be CommonJS. */
  imported: string[];
}

/** `@uirouter/angular` has no release for a later one. */
const angular = '^21.0.0';
const ofAngular = (...names: string[]): Ranges =>
  Object.fromEntries(names.map((name) => [`@angular/${name}`, angular]));

const manifest = ({ name, dependencies, devDependencies }: Project): object => ({
  name,
  private: true,
  scripts: { ng: 'ng', start: 'ng serve', build: 'ng build', test: 'ng test' },
  dependencies: sorted({
    ...dependencies,
    ...ofAngular('common', 'compiler', 'core', 'forms', 'platform-browser'),
    '@uirouter/angular': angular,
    '@uirouter/core': '^6.1.2',
    '@uirouter/rx': '^1.0.0',
    rxjs: '^7.8.0',
    tslib: '^2.3.0',
  }),
  devDependencies: sorted({
    ...devDependencies,
    ...ofAngular('build', 'cli', 'compiler-cli'),
    jsdom: '^26.1.0',
    typescript: '~5.9.0',
    vitest: '^4.0.8',
  }),
});

const workspace = ({ name, styles, imported }: Project): object => ({
  $schema: './node_modules/@angular/cli/lib/config/schema.json',
  version: 1,
  cli: { analytics: false },
  projects: {
    [name]: {
      projectType: 'application',
      root: '',
      sourceRoot: 'src',
      prefix: 'app',
      architect: {
        build: {
          builder: '@angular/build:application',
          options: {
            browser: 'src/main.ts',
            tsConfig: 'tsconfig.app.json',
            assets: [{ glob: '**/*', input: 'public' }],
            styles,
            ...(imported.length && { allowedCommonJsDependencies: imported }),
          },
          configurations: {
            // Inlining would change the order in which the page's style sheets apply, and fetch fonts during the build.
            production: {
              outputHashing: 'all',
              optimization: { scripts: true, styles: { minify: true, inlineCritical: false }, fonts: false },
            },
            development: { optimization: false, extractLicenses: false, sourceMap: true },
          },
          defaultConfiguration: 'production',
        },
        serve: {
          builder: '@angular/build:dev-server',
          configurations: {
            production: { buildTarget: `${name}:build:production` },
            development: { buildTarget: `${name}:build:development` },
          },
          defaultConfiguration: 'development',
        },
        test: { builder: '@angular/build:unit-test' },
      },
    },
  },
});

const tsconfig = `{
  "compilerOptions": {
    "target": "ES2022",
    "module": "preserve",
    "importHelpers": true,
    "experimentalDecorators": true,
    "useDefineForClassFields": false,
    "allowJs": true,
    "skipLibCheck": true,
    "outDir": "out-tsc",
    // Converted code is as loosely typed as the code that it came from. Turn these on as you add types.
    "strict": false
  },
  "angularCompilerOptions": { "strictTemplates": false },
  "files": [],
  "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.spec.json" }]
}
`;

const spec = `import { reflectComponentType } from '@angular/core';
import type { Type } from '@angular/core';
import type { ScreenState } from 'borderpost/angular/ui-router';
import { states } from './app.routes';

async function withLazyStates(some: ScreenState[]): Promise<ScreenState[]> {
  const areas = await Promise.all(some.map(({ lazyLoad }) => lazyLoad?.(undefined as never, {})));
  const later = areas.flatMap((area) => (area?.states ?? []) as ScreenState[]);
  return later.length ? [...some, ...(await withLazyStates(later))] : some;
}

const isComponent = (value: unknown): boolean => !!value && !!reflectComponentType(value as Type<unknown>);

describe('the states', () => {
  it('have names of their own', async () => {
    const names = (await withLazyStates(states)).map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
  });

  it('have screens that load', async () => {
    for (const state of await withLazyStates(states)) {
      for (const view of [state, ...Object.values(state.views ?? {})]) {
        if (!('screen' in view) || isComponent(view.screen)) continue;
        const loaded = await (view.screen as () => Promise<object>)();
        expect([loaded, ...Object.values(loaded)].some(isComponent), state.name).toBe(true);
      }
    }
  });
});
`;

const readme = (name: string): string => `# ${name}

An Angular app on [UI-Router](https://ui-router.github.io/ng2/). \`borderpost eject\` wrote it from an AngularJS app, and it is now yours to edit.

| Command         | Does                                       |
| --------------- | ------------------------------------------ |
| \`npm install\`   | Installs the packages                      |
| \`npm start\`     | Serves the app at http://localhost:4200    |
| \`npm run build\` | Builds it into \`dist/\`                     |
| \`npm test\`      | Runs the specs                             |

If the app calls an API on its own origin, give \`npm start\` a [proxy](https://angular.dev/tools/cli/serve#proxying-to-a-backend-server) to it.

- \`src/app/app.config.ts\` has the providers: the router, its settings, and what runs at the start.
- \`src/app/app.routes.ts\` lists the states. Each feature's folder has its own, with its screens, parts and services.
- \`public/\` has the files that are served as they are, under the URLs that they had.
`;

export function projectFiles(project: Project): Record<string, string> {
  const base = { extends: './tsconfig.json' };
  return {
    'package.json': json(manifest(project)),
    'angular.json': json(workspace(project)),
    'tsconfig.json': tsconfig,
    'tsconfig.app.json': json({
      ...base,
      compilerOptions: { types: [] },
      include: ['src/**/*.ts'],
      exclude: ['src/**/*.spec.ts'],
    }),
    'tsconfig.spec.json': json({
      ...base,
      compilerOptions: { types: ['vitest/globals'] },
      include: ['src/**/*.d.ts', 'src/**/*.spec.ts'],
    }),
    '.gitignore': '/.angular\n/dist\n/node_modules\n/out-tsc\n',
    'README.md': readme(project.name),
    'src/app/app.spec.ts': spec,
  };
}
