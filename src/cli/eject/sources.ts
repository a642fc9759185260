// Moves the Angular app's files into src/app, by feature, and has each path in them follow.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { formatCode } from '../convert/emit/format.js';
import type { Gathered, GatheredScript } from '../convert/exit/gather.js';
import { newFileMark } from '../convert/exit/new-module.js';
import { runtimeModule } from '../convert/lower/lowering.js';
import { leadsToSource } from '../setup/angular-side.js';
import { claimName, quoted } from '../syntax/names.js';
import { bindingsIn } from '../syntax/scope.js';
import { parseScript, textOf } from '../syntax/script.js';
import { walk } from '../syntax/tree.js';
import { isCall } from '../syntax/variables.js';
import { applyEdits } from '../workspace/edits.js';
import type { Edit } from '../workspace/edits.js';
import { isInside, requestFor, slashed } from '../workspace/paths.js';

/** By path from the workspace's root. */
export type WorkspaceFiles = Map<string, string | Buffer>;

/** `bases` are the folders that features may start in, the deepest first. */
export function placesFor(files: string[], bases: string[]): Map<string, string> {
  const taken = new Set(['src/app/app', 'src/app/app.spec']);
  const withoutEnding = (file: string): string => file.replace(/\.[cm]?[jt]s$/, '').toLowerCase();
  // New files come first, and so get the plain names.
  const sorted = [...files].sort((a, b) => Number(b.includes(newFileMark)) - Number(a.includes(newFileMark)));
  return new Map(
    sorted.map((file) => {
      const base = bases.find((folder) => isInside(folder, file)) ?? path.dirname(file);
      const folders = slashed(path.relative(base, path.dirname(file))).split('/');
      while (leadsToSource.test(folders[0] ?? '')) folders.shift();
      const [stem = '', ...endings] = path.basename(file).replace(newFileMark, '').split('.');
      const placeOf = (name: string): string => path.posix.join('src/app', ...folders, [name, ...endings].join('.'));
      const names = [stem.replace(/-\d$/, ''), stem, ...files.map((_, index) => `${stem}-${index + 2}`)];
      const place = names.map(placeOf).find((one) => !taken.has(withoutEnding(one))) as string;
      taken.add(withoutEnding(place));
      return [file, place];
    }),
  );
}

export const importPath = (from: string, target: string): string =>
  requestFor(path.posix.dirname(from), target).replace(/(\.d)?\.ts$/, '');

/** An import that nothing uses would keep a legacy file, or a name of the hybrid's, in sight. */
function withoutUnusedImports(file: string, text: string): string {
  const script = parseScript(file, { text, format: { encoding: 'utf-8', bom: false, lineEnd: '\n' } });
  const used = new Set<string>();
  walk(script.ast.program, (node) => {
    if (node.type === 'Identifier') used.add(node.name);
    return node.type !== 'ImportDeclaration';
  });
  const edits = script.ast.program.body.flatMap((statement): Edit[] => {
    if (statement.type !== 'ImportDeclaration' || statement.specifiers.some(({ type }) => type !== 'ImportSpecifier'))
      return [];
    const kept = statement.specifiers.filter(({ local }) => used.has(local.name));
    if (kept.length === statement.specifiers.length) return [];
    const keyword = statement.importKind === 'type' ? 'import type' : 'import';
    const rest = kept.length ? `${keyword} { ${kept.map(textOf).join(', ')} } from ${textOf(statement.source)};` : '';
    const end = (statement.end ?? 0) + (rest ? 0 : (/^\r?\n/.exec(text.slice(statement.end ?? 0))?.[0].length ?? 0));
    return [{ start: statement.start ?? 0, end, text: rest }];
  });
  return applyEdits(text, edits);
}

async function movedText(
  file: string,
  { script, requests, lookUps, edits }: GatheredScript,
  places: Map<string, string>,
): Promise<string> {
  const place = places.get(file) as string;
  const bindings = bindingsIn(script.ast.program);
  const taken = new Set(bindings.keys());
  const imports = new Map<string, string>();
  const lines: string[] = [];
  function use(name: string, from: string): string {
    if (from === '@angular/core' && bindings.has(name)) return name;
    if (!imports.has(name + from)) {
      const local = claimName(taken, name);
      const request = path.isAbsolute(from)
        ? importPath(place, places.get(from) as string)
        : from === runtimeModule
          ? `${from}/core`
          : from;
      imports.set(name + from, local);
      lines.push(`import { ${local === name ? name : `${name} as ${local}`} } from ${quoted(request)};\n`);
    }
    return imports.get(name + from) as string;
  }
  const moved = requests.map(({ node, target, isImport }): Edit => {
    const to = places.get(target) as string;
    return {
      start: node.start ?? 0,
      end: node.end ?? 0,
      text: quoted(isImport ? importPath(place, to) : requestFor(path.posix.dirname(place), to)),
    };
  });
  const injected = lookUps.map(({ call, token, isInjected }): Edit => {
    const name = use(token.name, token.from);
    const given = isCall(call) && (call.typeParameters ?? call.typeArguments);
    // The code was written against AngularJS's type of a built-in service.
    const type = given && !path.isAbsolute(token.from) ? textOf(given) : '';
    const value = type
      ? `${name} as unknown as ${use('type ProviderToken', '@angular/core').replace('type ', '')}${type}`
      : name;
    return {
      start: call.start ?? 0,
      end: call.end ?? 0,
      text: isInjected ? `${use('inject', '@angular/core')}(${value})` : value,
    };
  });
  const at = script.ast.program.body[0]?.start ?? 0;
  const text = applyEdits(script.text, [{ start: at, end: at, text: lines.join('') }, ...edits, ...moved, ...injected]);
  return lookUps.length ? formatCode(withoutUnusedImports(file, text), file) : text;
}

export async function sourceFiles({ files }: Gathered, places: Map<string, string>): Promise<WorkspaceFiles> {
  const moved: WorkspaceFiles = new Map();
  for (const [file, gathered] of files)
    moved.set(places.get(file) as string, gathered ? await movedText(file, gathered, places) : readFileSync(file));
  return moved;
}
