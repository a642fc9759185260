// Holds each mapping against the code that it names, since a wrong one would otherwise show only in the app's build.
import path from 'node:path';
import type { KeyPath } from '../../config/json-file.js';
import { loadConfig } from '../../config/load-config.js';
import type { DirectiveMapping, MappedExport } from '../../config/mapping-types.js';
import { nearMatches } from '../../syntax/near-matches.js';
import { slashed } from '../../workspace/paths.js';
import { inLongForm } from '../libraries/mapped/bindings.js';
import { ts } from './typescript.js';

const options: ts.CompilerOptions = {
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  allowJs: true,
  noLib: true,
  types: [],
};

/** A name that the Angular class must have, and the key that gives it. */
type Claim = [keys: KeyPath, name: string | undefined];

const claimsIn = (keys: KeyPath, all: Record<string, string | { name: string }> = {}): Claim[] =>
  Object.entries(all).map(([key, one]) => [[...keys, key], inLongForm(one).name]);

const claimsOf = ({
  element,
  attribute,
  inputs,
  outputs,
  constants = {},
  children = {},
}: DirectiveMapping): Claim[] => [
  [['element'], element],
  [['attribute'], attribute],
  ...claimsIn(['inputs'], inputs),
  ...claimsIn(['outputs'], outputs),
  ...Object.keys(constants).map((name): Claim => [['constants', name], name]),
  ...Object.entries(children).flatMap(([child, { inputs, list, label }]): Claim[] => [
    ...claimsIn(['children', child, 'inputs'], inputs),
    [['children', child, 'list', 'items'], list?.items],
    [['children', child, 'list', 'value'], list?.value],
    [['children', child, 'label', 'name'], label?.name],
  ]),
];

/** Its members, and the words in its texts: a selector, an alias and a pipe's name are texts, also in a .d.ts file. */
function namesOf(symbol: ts.Symbol, checker: ts.TypeChecker): Set<string> {
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isStringLiteralLike(node)) for (const word of node.text.match(/[$\w-]+/g) ?? []) names.add(word);
    ts.forEachChild(node, visit);
  }
  const types = new Set([checker.getDeclaredTypeOfSymbol(symbol)]);
  for (const type of types) {
    // A model's output has no member of its own.
    for (const { name } of type.getProperties()) names.add(name).add(`${name}Change`);
    type.getSymbol()?.declarations?.forEach(visit);
    for (const base of type.getBaseTypes() ?? []) types.add(base);
  }
  return names;
}

function hintAmong(name: string, known: Iterable<string>, otherwise: string): string {
  const [alike] = nearMatches(name, [...known]);
  return alike ? `Perhaps you mean "${alike}"` : otherwise;
}

/** Throws for the first that is wrong. Packages are looked for from the Angular side's `entry`. */
export function checkMappings(root: string, entry: string): void {
  const { folder, values, errorAt } = loadConfig(root);
  const { directives, filters, services } = values.mappings;
  function located(keys: KeyPath, mapping: MappedExport, claims: Claim[]) {
    const { from } = mapping;
    const isFile = from.startsWith('.');
    const importer = slashed(isFile ? path.join(folder, 'index.ts') : entry);
    const file = ts.resolveModuleName(from, importer, options, ts.sys).resolvedModule?.resolvedFileName;
    if (file) return { keys, mapping, claims, file };
    throw isFile
      ? errorAt([...keys, 'from'], `is ${from}, and there is no such file`, `Give its path from ${folder}`)
      : errorAt([...keys, 'from'], `is ${from}, which is not installed`, "Install it, or start a file's path with ./");
  }
  const all = [
    ...Object.entries(directives).map(([name, one]) => located(['mappings', 'directives', name], one, claimsOf(one))),
    ...Object.entries(filters).map(([name, one]) =>
      located(['mappings', 'filters', name], one, [[['pipe'], one.pipe]]),
    ),
    ...Object.entries(services).map(([name, one]) => located(['mappings', 'services', name], one, [])),
  ];
  const program = ts.createProgram(
    all.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  for (const { keys, mapping, claims, file } of all) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
    const exported = new Map((module ? checker.getExportsOfModule(module) : []).map((one) => [one.name, one]));
    const symbol = exported.get(mapping.export);
    if (!symbol) {
      const hint = hintAmong(mapping.export, exported.keys(), 'Name one of its exports');
      throw errorAt([...keys, 'export'], `is ${mapping.export}, which ${mapping.from} does not export`, hint);
    }
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const names = namesOf(target, checker);
    const [inner, name] = claims.find(([, claimed]) => claimed && !names.has(claimed)) ?? [];
    if (!inner || !name) continue;
    const hint = hintAmong(name, names, 'Name what that class declares');
    throw errorAt([...keys, ...inner], `names ${name}, which ${mapping.export} does not have`, hint);
  }
}
