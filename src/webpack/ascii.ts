import type { Compiler, Module } from 'webpack';

/** A backslash with what it escapes, so that `\\é` is not taken for `\é`, or else one unit outside ASCII. */
const ESCAPE_OR_WIDE = /\\[^]|[\u0080-\uffff]/g;
const WIDE = /[\u0080-\uffff]/;

/** Scope hoisting puts several modules into one. */
const partsOf = (module: Module): Module[] => (module as Module & { modules?: Module[] }).modules ?? [module];

/**
 * Writes each script that holds Angular code in ASCII. A browser reads a script in its page's encoding, where it read
 * the legacy templates as UTF-8.
 */
export function escapeToAscii({ hooks, webpack }: Compiler, isAngular: (module: Module) => boolean): void {
  const name = 'BorderpostAscii';
  // After the minifier, which would undo it, and before the source maps and hashes.
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
  hooks.thisCompilation.tap(name, (compilation) =>
    compilation.hooks.processAssets.tap({ name, stage }, (assets) => {
      const files = [...compilation.chunks]
        .filter((chunk) => compilation.chunkGraph.getChunkModules(chunk).flatMap(partsOf).some(isAngular))
        .flatMap((chunk) => [...chunk.files].filter((file) => /\.m?js(\?|$)/.test(file)));
      for (const file of files) {
        const code = String(assets[file]?.source());
        if (!WIDE.test(code)) continue;
        compilation.updateAsset(file, (source) => {
          const escaped = new webpack.sources.ReplaceSource(source);
          for (const { 0: found, index } of code.matchAll(ESCAPE_OR_WIDE)) {
            const unit = found.charCodeAt(found.length - 1);
            if (unit > 0x7f)
              escaped.replace(index, index + found.length - 1, `\\u${unit.toString(16).padStart(4, '0')}`);
          }
          return escaped;
        });
      }
    }),
  );
}
