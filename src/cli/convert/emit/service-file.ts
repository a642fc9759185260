import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import type { AngularSide } from '../../setup/angular-side.js';
import { claimName, constantCase, kebabCase, pascalCase } from '../../syntax/names.js';
import { variablesIn } from '../../syntax/variables.js';
import type { TokenImport } from '../read/moved-services.js';
import { writeClass } from './class/class.js';
import { withComments } from './class/comments.js';
import { FilterTokens } from './filter-injection.js';
import { scriptOf } from '../../syntax/script.js';
import { withLicence } from './licence.js';
import { lookUpToken } from './look-up-token.js';
import { ModuleWriter } from './module-writer.js';
import type { ServiceDraft } from './service-draft.js';
import { writeToken } from './service-token.js';
import type { TypeLookup } from './type-lookup.js';

const noTemplate = { uses: [], islands: [], members: [], hasHandlers: false };

const codeOf = ({ shape, settings }: ServiceDraft): Node[] => [...shape.roots, ...(settings?.shape.roots ?? [])];

/** Gives each service an export and a file that nothing else has. `taken` are the exports of earlier runs. */
export function serviceNamer(
  root: string,
  side: AngularSide,
  taken: Set<string>,
): (draft: ServiceDraft) => TokenImport {
  return (draft) => {
    const { form, source, shape, freeVariables } = draft;
    const words = source.kind === 'decorator' ? `decorated ${source.name}` : source.name;
    const stem = words.replace(/(?<=[a-z\d])[._-]?(Service|Srv|Svc)$/, '');
    const globals = variablesIn([...codeOf(draft), ...freeVariables.code]).get(undefined) ?? [];
    const inFile = [...freeVariables.names, ...globals.map(({ name }) => name), form === 'call' && shape.ownName?.name];
    const wanted =
      form === 'class' ? pascalCase(stem) + (/Interceptor$/.test(stem) ? '' : 'Service') : constantCase(words);
    const others = new Set([...taken, ...inFile.filter((one) => typeof one === 'string')]);
    const name = claimName(others, wanted, form === 'class' ? wanted : `${wanted}_TOKEN`);
    const folder = side.folderFor(path.join(root, scriptOf(shape.roots[0] as Node).file));
    for (let count = 1; ; count++) {
      const base = `${kebabCase(stem)}${count > 1 ? `-${count}` : ''}.${form === 'class' ? 'service' : 'token'}`;
      const from = path.join(folder, `${base}.ts`);
      if (taken.has(from) || existsSync(from) || existsSync(from.replace(/ts$/, 'js'))) continue;
      taken.add(name).add(from);
      return { name, from };
    }
  };
}

/** The source of a service's file, before it has all its types. `after` adds to its end. */
export function serviceSource(
  draft: ServiceDraft,
  { name, from: file }: TokenImport,
  referTo: (service: string) => TokenImport,
  types: TypeLookup,
  after?: (module: ModuleWriter) => string[],
): string {
  const { plan, form, shape, freeVariables } = draft;
  // All services load together, and a dialog may well inject the service that opens it.
  const module = new ModuleWriter(file, codeOf(draft), freeVariables, types, { referTo, defersDialogs: true });
  const { use, requestAt } = module;
  module.taken.add(name);
  const filters = new FilterTokens(draft.filters, module);
  let lookUp: ReturnType<typeof lookUpToken> | undefined;
  function tokenFor(service: string): string {
    if (service === '$injector' && draft.lookUps) return (lookUp ??= lookUpToken(draft.lookUps, module, tokenFor)).name;
    const filter = filters.tokenFor(service);
    if (filter) return filter;
    const token = referTo(service);
    return token.from === file ? name : use(token.name, token.from);
  }
  const { above, token } =
    form === 'class'
      ? {
          above: [],
          token: `@${use('Injectable', '@angular/core')}({ providedIn: 'root' })\n${writeClass(plan, { className: name, scopeName: 'scope', template: noTemplate, use, tokenFor, requestAt })}`,
        }
      : writeToken(draft, name, module, tokenFor);
  const [code] = shape.roots as [Node];
  const hasComments = form !== 'call' && code.type.endsWith('Declaration');
  const below = after?.(module) ?? [];
  const text = module.textWith(
    ...filters.declarations,
    ...(lookUp ? [lookUp.declaration] : []),
    ...above,
    withComments(hasComments ? code : undefined, token),
    ...below,
  );
  return withLicence(text, code);
}
