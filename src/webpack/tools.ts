import { createRequire } from 'node:module';
import path from 'node:path';
import type { WebpackPluginInstance } from 'webpack';

type Plugin = new (options?: object) => WebpackPluginInstance;

export function cannotBuild(cause: string, remedy: string): Error {
  return new Error(`Borderpost cannot set up the Angular build: ${cause}. ${remedy}.`);
}

/** The build tools as installed for `folder`. They are the app's, in the version of its Angular. */
export function toolsOf(folder: string) {
  const require = createRequire(path.join(folder, 'package.json'));

  function locate(name: string, inPackage = name): string {
    try {
      return require.resolve(name);
    } catch {
      throw cannotBuild(`'${inPackage}' is not installed`, `Run npm install --save-dev ${inPackage}`);
    }
  }

  // All are looked for before any is loaded, since one that lacks another fails with no word of the remedy.
  const angularLoader = locate('@ngtools/webpack');
  const linker = locate('@angular/compiler-cli/linker/babel', '@angular/compiler-cli');
  const typescript = locate('typescript');

  return {
    angularLoader,
    linker,
    typescript,
    AngularPlugin: (require(angularLoader) as { AngularWebpackPlugin: Plugin }).AngularWebpackPlugin,
    terser: () => new (require(locate('terser-webpack-plugin')) as Plugin)(),
  };
}
