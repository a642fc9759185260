import path from 'node:path';
import type { Node } from '@babel/types';
import { isTypeScript } from '../../setup/angular-side.js';
import { namesIn } from '../../syntax/scope.js';
import { dashed } from '../../syntax/template/index.js';
import { withComments } from './class/comments.js';
import { variablesIn } from '../../syntax/variables.js';
import { writeClass } from './class/class.js';
import { islandsPath } from './screen-draft.js';
import type { ClassSource } from '../read/view.js';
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
function addImports(
  { freeVariables }: ScreenDraft<ClassSource>,
  imports: Imports,
  file: string,
  types: TypeLookup,
): string[] {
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

/** What a component's decorator says of its element and of its place in the page. */
export interface Hosting {
  selector: string;
  /** The entries of `host`. */
  host: string[];
  /** Names of the kit's directives. */
  hostDirectives: string[];
  viewProviders?(use: (name: string, from: string) => string): string[];
  changeDetection: 'OnPush' | 'Default';
  /** Whether the component in that file imports this one in turn. */
  isCircular?(from: string): boolean;
}

function hostingOfScreen({ source, plan, template }: ScreenDraft<ClassSource>, files: ScreenFiles): Hosting {
  // It also tells the runtime to link nothing if a view's set-up throws.
  const forSetUp = !source.component && runsCodeAtStart(plan) ? ['BpLegacyEvents'] : [];
  return {
    // A component keeps its element, which styles may name. A view's template had none.
    selector: source.component ? dashed(source.component.name) : files.selector,
    host: source.component ? [] : [`'[style.display]': '"contents"'`],
    hostDirectives: [...new Set([...template.hostDirectives, ...forSetUp])],
    changeDetection: 'OnPush',
  };
}

/** The source of a screen's component, or with `hosting` of a part's, before it has all its types. */
export function screenSource(
  draft: ScreenDraft<ClassSource>,
  files: ScreenFiles,
  tokens: Pick<Tokens, 'file' | 'tokenFor'>,
  types: TypeLookup,
  hosting = hostingOfScreen(draft, files),
): string {
  const { plan, template, freeVariables, scopeName } = draft;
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
  // A component needs no import to use itself.
  const used = template.imports.filter(({ from }) => from !== files.component);
  for (const { name, from } of used) imports.add(name, from === islandsPath ? files.islands : from);
  const declarables = used
    .filter(({ declarable }) => declarable)
    .map(({ name, from }) =>
      hosting.isCircular?.(from) ? `${use('forwardRef', '@angular/core')}(() => ${name})` : name,
    );
  const hostDirectives = hosting.hostDirectives.map((name) => use(name, runtimeModule));
  const viewProviders = hosting.viewProviders?.(use) ?? [];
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
    `selector: ${quoted(hosting.selector)}`,
    ...(declarables.length ? [`imports: [${declarables.join(', ')}]`] : []),
    `templateUrl: ${quoted(`./${path.basename(files.template)}`)}`,
    ...(hosting.host.length ? [`host: { ${hosting.host.join(', ')} }`] : []),
    ...(hostDirectives.length ? [`hostDirectives: [${hostDirectives.join(', ')}]`] : []),
    ...(viewProviders.length ? [`viewProviders: [${viewProviders.join(', ')}]`] : []),
    'preserveWhitespaces: true',
    `changeDetection: ${use('ChangeDetectionStrategy', '@angular/core')}.${hosting.changeDetection}`,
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
