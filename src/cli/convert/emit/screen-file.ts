import path from 'node:path';
import { isTypeScript } from '../../setup/angular-side.js';
import { namesIn } from '../../syntax/scope.js';
import { dashed } from '../../syntax/template/index.js';
import { withComments } from './class/comments.js';
import { variablesIn } from '../../syntax/variables.js';
import { writeClass } from './class/class.js';
import { islandsPath } from '../draft.js';
import type { ScreenDraft } from '../draft.js';
import { claimName, quoted } from '../names.js';
import { Imports } from './imports.js';
import type { ScreenFiles } from './naming.js';
import type { Tokens } from './tokens.js';
import type { TypeLookup } from './type-lookup.js';

/** An `import` would bring the file before Angular's compiler, where a `require()` leaves it to another loader. */
function requireOf(clause: string, request: string): string {
  const pattern = clause.startsWith('{')
    ? clause.replace(' as ', ': ')
    : clause.startsWith('*')
      ? clause.replace(/^\*\s*as\s+/, '')
      : `{ default: ${clause} }`;
  return `const ${pattern} = require(${quoted(request)});`;
}

/** Gives the statements for what cannot be imported. */
function addOutsideImports({ outside }: ScreenDraft, imports: Imports, file: string, checker: TypeLookup): string[] {
  const statements: string[] = [];
  for (const { clause, from, isType } of outside.imports) {
    // A type that a strict build cannot get at is left out, and so turns into `any`.
    const isAtHand = (): boolean =>
      checker.hasTypes(imports.requestOf(from), file) && (!path.isAbsolute(from) || checker.isClean(from));
    if (isType && !isAtHand()) continue;
    const prefix = isType ? 'type ' : '';
    if (path.isAbsolute(from) && isTypeScript(from) && !checker.isClean(from)) {
      statements.push(requireOf(clause, imports.requestOf(from)));
    } else if (clause.startsWith('{')) imports.add(prefix + clause.slice(2, -2), from);
    else imports.addClause(prefix + clause, from);
  }
  return statements;
}

/** The source of a screen's component, before it has all its types. */
export function screenSource(
  draft: ScreenDraft,
  files: ScreenFiles,
  tokens: Pick<Tokens, 'file' | 'tokenFor'>,
  checker: TypeLookup,
): string {
  const { plan, template, source, outside, scopeName } = draft;
  const { shape } = plan.controller;
  const imports = new Imports(files.component);
  // The app's code may have an `input` or a `STATE` of its own.
  const free = [...variablesIn(shape.roots)].flatMap(([binding, uses]) => (binding ? [] : uses.flatMap(namesIn)));
  const taken = new Set([...outside.names, ...free]);
  const locals = new Map<string, string>();
  function use(name: string, from: string): string {
    if (name.startsWith('type ')) return imports.add(name, from);
    const local = locals.get(name) ?? claimName(taken, name);
    locals.set(name, local);
    imports.add(local === name ? name : `${name} as ${local}`, from);
    return local;
  }

  const required = addOutsideImports(draft, imports, files.component, checker);
  for (const { name, from } of template.imports) imports.add(name, from === islandsPath ? files.islands : from);
  const declarables = template.imports.filter(({ declarable }) => declarable).map(({ name }) => name);
  const tokenFor = (service: string): string => use(tokens.tokenFor(service), tokens.file);
  const code = writeClass(plan, { className: files.className, scopeName, template, use, tokenFor });
  const settings = [
    // A component keeps its element, which styles may name. A view's template had none.
    `selector: ${quoted(source.component ? dashed(source.component.name) : files.selector)}`,
    ...(declarables.length ? [`imports: [${declarables.join(', ')}]`] : []),
    `templateUrl: ${quoted(`./${path.basename(files.template)}`)}`,
    ...(source.component ? [] : [`host: { '[style.display]': '"contents"' }`]),
    'preserveWhitespaces: true',
    `changeDetection: ${use('ChangeDetectionStrategy', '@angular/core')}.OnPush`,
  ];
  const decorated = `@${use('Component', '@angular/core')}({\n${settings.join(',\n')}\n})\n${code}`;
  const [controller] = shape.roots;
  return [
    imports,
    ...required,
    ...outside.copies,
    withComments(controller?.type.endsWith('Declaration') ? controller : undefined, decorated),
  ].join('\n\n');
}
