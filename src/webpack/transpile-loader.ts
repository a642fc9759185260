import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import type { LoaderContext } from 'webpack';

/** Strips a file's types. Fields and decorators keep the meaning that they had before TypeScript 5. */
export default function transpileLoader(this: LoaderContext<{ compiler: string }>, code: string): string {
  const ts = createRequire(import.meta.url)(this.getOptions().compiler) as typeof TypeScript;
  const { outputText, diagnostics = [] } = ts.transpileModule(code, {
    fileName: this.resourcePath,
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      // It takes `import x = require()` beside other imports.
      module: ts.ModuleKind.Preserve,
      experimentalDecorators: true,
      useDefineForClassFields: false,
    },
  });
  for (const { messageText } of diagnostics)
    this.emitError(new Error(ts.flattenDiagnosticMessageText(messageText, '\n')));
  return outputText;
}
