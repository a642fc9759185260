// What stands around moved code in its new file: the imports, and the copies of the helpers that it uses.
import path from 'node:path';
import type { Node } from '@babel/types';
import { isTypeScript } from '../../setup/angular-side.js';
import { claimName, quoted } from '../../syntax/names.js';
import { namesIn } from '../../syntax/scope.js';
import { variablesIn } from '../../syntax/variables.js';
import { requestFor } from '../../workspace/paths.js';
import { shadowedFunctionsIn } from '../analyse/angular-functions.js';
import type { FreeImport, FreeVariables } from '../analyse/free-variables.js';
import { printCopies } from './class/copies.js';
import type { Print } from './class/print-parts.js';
import { printDialogOptions } from './dialog-options.js';
import type { DialogPrinting } from './dialog-options.js';
import { Imports } from './imports.js';
import type { TypeLookup } from './type-lookup.js';

/** An `import` would bring the file before Angular's compiler, where a `require()` leaves it to another loader. */
function requireOf({ name, imported }: FreeImport, request: string): string {
  const pattern = /^(\*|module)$/.test(imported) ? name : `{ ${imported === name ? name : `${imported}: ${name}`} }`;
  return `const ${pattern} = require(${quoted(request)});`;
}

export class ModuleWriter {
  readonly imports: Imports;
  /** The names at the top of the file. The app's code may have an `input` or a `STATE` of its own. */
  readonly taken: Set<string>;
  private readonly locals = new Map<string, string>();
  private readonly required: string[];

  /** `code` is what moves into `file`. */
  constructor(
    private readonly file: string,
    code: Node[],
    private readonly freeVariables: FreeVariables,
    types: TypeLookup,
    private readonly dialogPrinting: DialogPrinting,
  ) {
    this.imports = new Imports(file);
    const globals = variablesIn(code).get(undefined) ?? [];
    this.taken = new Set([
      ...freeVariables.names,
      ...globals.flatMap(namesIn),
      // A resolve's parameter would hide the token that it gets.
      ...freeVariables.dialogs.opened.flatMap(({ injected }) =>
        injected.flatMap(({ fn }) => fn?.params.flatMap(namesIn) ?? []),
      ),
      ...shadowedFunctionsIn([...code, ...freeVariables.code]),
    ]);
    this.required = freeVariables.imports.flatMap((one) => this.repeatImport(one, types) ?? []);
  }

  /** Notes an import, and gives the name to use. */
  readonly use = (name: string, from: string): string => {
    if (name.startsWith('type ')) return this.imports.add(name, from);
    const local = this.locals.get(`${name} ${from}`) ?? claimName(this.taken, name);
    this.locals.set(`${name} ${from}`, local);
    this.imports.add(local === name ? name : `${name} as ${local}`, from);
    return local;
  };

  readonly requestAt = (node: Node, print: Print): string | undefined => {
    const { file, use, dialogPrinting, freeVariables } = this;
    if (node.type === 'ObjectExpression')
      return printDialogOptions(node, freeVariables.dialogs.opened, { ...dialogPrinting, file, use, print });
    const request = freeVariables.requests.get(node);
    if (!request || 'code' in request) return request?.code;
    // The code may add a name to a folder's path.
    const written = requestFor(path.dirname(this.file), request.target).replace(/\/$/, '');
    return request.loaders + written + (request.target.endsWith(path.sep) ? '/' : '');
  };

  /** The whole file, which ends in these declarations. */
  textWith(...declarations: string[]): string {
    const copies = printCopies(this.freeVariables, this.requestAt, this.use);
    return [this.imports, ...this.required, ...copies, ...declarations].join('\n\n');
  }

  /** Gives the statement for what cannot be imported. */
  private repeatImport(one: FreeImport, types: TypeLookup): string | undefined {
    const { imports } = this;
    const { name, imported, from, isType } = one;
    // A type that a strict build cannot get at is left out, and so turns into `any`.
    const isAtHand = (): boolean =>
      types.hasTypes(imports.requestOf(from), this.file) && (!path.isAbsolute(from) || types.isClean(from));
    if (isType && !isAtHand()) return undefined;
    if (imported === 'module' || (path.isAbsolute(from) && isTypeScript(from) && !types.isClean(from)))
      return requireOf(one, imports.requestOf(from));
    const prefix = isType ? 'type ' : '';
    if (imported === '*') imports.addClause(`${prefix}* as ${name}`, from);
    else if (imported === 'default') imports.addClause(prefix + name, from);
    else imports.add(prefix + (imported === name ? name : `${imported} as ${name}`), from);
    return undefined;
  }
}
