const { readFileSync } = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  isolatedModules: true,
  sourceMap: true,
  inlineSources: true,
  noLib: true,
  noResolve: true,
  types: [],
};

/**
 * A webpack loader that transpiles one TypeScript file with no type check. Angular's JIT compiler cannot see `input()`,
 * `output()`, `model()` or signal queries without Angular's transform, and that needs the file's own program, which
 * ts-loader does not give in transpile-only mode.
 */
module.exports = function jitLoader(source) {
  const done = this.async();
  const inlined = source.includes('@Component') ? inlineResources(source, this) : source;
  transpile(this.resourcePath.replaceAll('\\', '/'), inlined).then(({ code, map }) => done(null, code, map), done);
};

/** The JIT compiler cannot fetch a component's files. Each stays on its line, so that stack traces hold. */
function inlineResources(source, loader) {
  return source.replace(/\b(template|style)Url: '(\.[^']+)'/g, (_all, kind, request) => {
    const file = path.resolve(loader.context, request);
    loader.addDependency(file);
    return `${kind === 'style' ? 'styles' : kind}: ${JSON.stringify(readFileSync(file, 'utf8'))}`;
  });
}

async function transpile(fileName, source) {
  const file = ts.createSourceFile(fileName, source, options.target, true);
  const host = { ...ts.createCompilerHost(options), getSourceFile: (name) => (name === fileName ? file : undefined) };
  const program = ts.createProgram([fileName], options, host);
  const errors = program.getSyntacticDiagnostics(file);
  if (errors.length) throw Object.assign(new Error(ts.formatDiagnostics(errors, host)), { hideStack: true });

  const before = [];
  if (source.includes('@angular/core')) {
    const { angularJitApplicationTransform } = await import('@angular/compiler-cli');
    before.push(angularJitApplicationTransform(program));
  }
  const result = {};
  const collect = (name, text) => {
    if (name.endsWith('.map')) result.map = { ...JSON.parse(text), sources: [fileName] };
    else result.code = text.replace(/^\/\/# sourceMappingURL=.*$/m, '');
  };
  program.emit(file, collect, undefined, false, { before });
  return result;
}
