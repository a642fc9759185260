import path from 'node:path';
import type { Node } from '@babel/types';
import { isTypeScript } from '../../setup/angular-side.js';
import { namesIn } from '../../syntax/scope.js';
import { dashed } from '../../syntax/template/index.js';
import { withComments } from './class/comments.js';
import { variablesIn } from '../../syntax/variables.js';
import { writeClass } from './class/class.js';
import { islandsPath } from './screen-draft.js';
import type { ScreenDraft } from './screen-draft.js';
import { runtimeModule } from '../lower/lowering.js';
import { claimName, quoted } from '../../syntax/names.js';
import type { FreeImport } from '../analyse/free-variables.js';
import { printCopies } from './class/copies.js';
import { Imports } from './imports.js';
import type { ScreenFiles } from './naming.js';
import type { Tokens } from './tokens.js';
import type { TypeLookup } from './type-lookup.js';
import { requestFor } from '../../workspace/paths.js';
import { runsCodeAtStart } from '../decide/fields.js';

/** An `import` would bring the file before Angular's compiler, where a `require()` leaves it to another loader. */
function requireOf({ name, imported }: FreeImport, request: string): string {
  const pattern = /^(\*|module)$/.test(imported) ? name : `{ ${imported === name ? name : `${imported}: ${name}`} }`;
  return `const ${pattern} = require(${quoted(request)});`;
}

/** Gives the statements for what cannot be imported. */
function addImports({ freeVariables }: ScreenDraft, imports: Imports, file: string, types: TypeLookup): string[] {
  const statements: string[] = [];
  for (const one of freeVariables.imports) {
    const { name, imported, from, isType } = one;
    // A type that a strict build cannot get at is left out, and so turns into `any`.
    const isAtHand = (): boolean =>
      types.hasTypes(imports.requestOf(from), file) && (!path.isAbsolute(from) || types.isClean(from));
    if (isType && !isAtHand()) continue;
    const prefix = isType ? 'type ' : '';
    if (imported === 'module' || (path.isAbsolute(from) && isTypeScript(from) && !types.isClean(from))) {
      statements.push(requireOf(one, imports.requestOf(from)));
    } else if (imported === '*') imports.addClause(`${prefix}* as ${name}`, from);
    else if (imported === 'default') imports.addClause(prefix + name, from);
    else imports.add(prefix + (imported === name ? name : `${imported} as ${name}`), from);
  }
  return statements;
}

/** The source of a screen's component, before it has all its types. */
export function screenSource(
  draft: ScreenDraft,
  files: ScreenFiles,
  tokens: Pick<Tokens, 'file' | 'tokenFor'>,
  types: TypeLookup,
): string {
  const { plan, template, source, freeVariables, scopeName } = draft;
  const { shape } = plan.controller;
  const imports = new Imports(files.component);
  // The app's code may have an `input` or a `STATE` of its own.
  const free = [...variablesIn(shape.roots)].flatMap(([binding, uses]) => (binding ? [] : uses.flatMap(namesIn)));
  const taken = new Set([...freeVariables.names, ...free]);
  const locals = new Map<string, string>();
  function use(name: string, from: string): string {
    if (name.startsWith('type ')) return imports.add(name, from);
    const local = locals.get(name) ?? claimName(taken, name);
    locals.set(name, local);
    imports.add(local === name ? name : `${name} as ${local}`, from);
    return local;
  }

  const required = addImports(draft, imports, files.component, types);
  for (const { name, from } of template.imports) imports.add(name, from === islandsPath ? files.islands : from);
  const declarables = template.imports.filter(({ declarable }) => declarable).map(({ name }) => name);
  // It also tells the runtime to link nothing if a view's set-up throws.
  const forSetUp = !source.component && runsCodeAtStart(plan) ? ['BpLegacyEvents'] : [];
  const hostDirectives = [...new Set([...template.hostDirectives, ...forSetUp])].map((name) =>
    use(name, runtimeModule),
  );
  const tokenFor = (service: string): string => use(tokens.tokenFor(service), tokens.file);
  function requestAt(node: Node): string | undefined {
    const request = freeVariables.requests.get(node);
    if (!request || 'code' in request) return request?.code;
    // The code may add a name to a folder's path.
    const written = requestFor(path.dirname(files.component), request.target).replace(/\/$/, '');
    return request.loaders + written + (request.target.endsWith(path.sep) ? '/' : '');
  }
  const code = writeClass(plan, { className: files.className, scopeName, template, use, tokenFor, requestAt });
  const settings = [
    // A component keeps its element, which styles may name. A view's template had none.
    `selector: ${quoted(source.component ? dashed(source.component.name) : files.selector)}`,
    ...(declarables.length ? [`imports: [${declarables.join(', ')}]`] : []),
    `templateUrl: ${quoted(`./${path.basename(files.template)}`)}`,
    ...(source.component ? [] : [`host: { '[style.display]': '"contents"' }`]),
    ...(hostDirectives.length ? [`hostDirectives: [${hostDirectives.join(', ')}]`] : []),
    'preserveWhitespaces: true',
    `changeDetection: ${use('ChangeDetectionStrategy', '@angular/core')}.OnPush`,
  ];
  const decorated = `@${use('Component', '@angular/core')}({\n${settings.join(',\n')}\n})\n${code}`;
  const [controller] = shape.roots;
  return [
    imports,
    ...required,
    ...printCopies(freeVariables, requestAt),
    withComments(controller?.type.endsWith('Declaration') ? controller : undefined, decorated),
  ].join('\n\n');
}
