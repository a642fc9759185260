import { writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { inRoot, readJson } from './project.js';

const sourceOf = (types) => inRoot(types.replace('dist/esm/', 'src/').replace(/\.d\.ts$/, '.ts'));

function aliasOf(checker, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const parameters = symbol.declarations[0].typeParameters ?? [];
  const list = (write) => (parameters.length ? `<${parameters.map(write).join(', ')}>` : '');
  const { name } = exported;
  return `  type ${name}${list((one) => one.getText())} = entry.${name}${list((one) => one.name.text)};`;
}

/** For an AngularJS module, `require` gives the name itself, where `import` gives it as the default export. */
function declarationsOf(checker, source, request) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  if (!exported.some(({ name }) => name === 'default')) return [`export * from '${request}';`];
  const types = exported.filter(({ name }) => name !== 'default').flatMap((symbol) => aliasOf(checker, symbol));
  return [
    `import type * as entry from '${request}';`,
    'declare const moduleName: typeof entry.default;',
    ...(types.length ? ['declare namespace moduleName {', ...types, '}'] : []),
    'export = moduleName;',
  ];
}

/** Writes each `require.types` of the package's exports, from the entry's own types. */
export function writeCommonJsTypes() {
  const entries = Object.values(readJson('package.json').exports).filter((entry) => entry.require?.types);
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const program = ts.createProgram(
    entries.map(({ types }) => sourceOf(types)),
    options,
  );
  for (const { types, require } of entries) {
    const request = path.posix.relative(path.posix.dirname(require.types), types).replace(/\.d\.ts$/, '.js');
    const lines = declarationsOf(program.getTypeChecker(), program.getSourceFile(sourceOf(types)), request);
    writeFileSync(inRoot(require.types), `${lines.join('\n')}\n`);
  }
}
