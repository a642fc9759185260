import { createRequire } from 'node:module';
import type { LoaderContext } from 'webpack';

interface Babel {
  transformAsync(code: string, options: object): Promise<{ code: string; map?: object | null }>;
}

/**
 * Finishes the compilation of an Angular library. It runs on the Babel that came with the linker, because the app's may
 * be of another major: Angular 22 needs Babel 8, and most apps have 7.
 */
export default function linkerLoader(this: LoaderContext<{ linker: string }>, code: string): void {
  const done = this.async();
  if (!code.includes('ngDeclare')) return done(null, code);
  const { linker } = this.getOptions();
  const require = createRequire(linker);
  (require('@babel/core') as Babel)
    .transformAsync(code, {
      filename: this.resourcePath,
      plugins: [(require(linker) as { default: unknown }).default],
      sourceMaps: !!this.sourceMap,
      inputSourceMap: false,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      compact: false,
    })
    .then(({ code, map }) => done(null, code, (map ?? undefined) as never), done);
}
