import { quoted } from '../../syntax/names.js';
import { dashed } from '../../syntax/template/index.js';
import { needsOwnPlace } from '../decide/link-traits.js';
import type { Twin } from '../libraries/twin.js';
import { runtimeModule } from '../lower/lowering.js';
import type { PartSource } from '../read/part.js';
import { writeClass } from './class/class.js';
import { ModuleWriter } from './module-writer.js';
import type { ScreenDraft } from './screen-draft.js';
import type { Tokens } from './tokens.js';
import type { TypeLookup } from './type-lookup.js';

/** The source of the twin of a directive with no template, before it has all its types. */
export function directiveSource(
  { plan, template, source, freeVariables, scopeName }: ScreenDraft<PartSource>,
  { className, from, attribute, matchesTag, matchesClass }: Twin,
  tokens: Pick<Tokens, 'referTo'>,
  types: TypeLookup,
): string {
  const module = new ModuleWriter(from, plan.controller.shape.roots, freeVariables, types, {
    referTo: (name) => tokens.referTo(name),
  });
  const { use, requestAt } = module;
  const tokenFor = (service: string): string => {
    const token = tokens.referTo(service);
    return use(token.name, token.from);
  };
  const { name, scope, restrict } = source.component;
  const selectors = [
    ...(matchesTag ? [dashed(name)] : []),
    ...(restrict.includes('A') || (restrict.includes('E') && !matchesTag) ? [`[${attribute}]`] : []),
    ...(matchesClass ? [`.${dashed(name)}`] : []),
  ];
  const place = (): string =>
    `${use('providePlace', runtimeModule)}(${scope === 'isolate' ? '{ isolate: true }' : ''})`;
  const settings = [
    `selector: ${quoted(selectors.join(', '))}`,
    ...(needsOwnPlace(plan) ? [`providers: [${place()}]`] : []),
  ];
  const code = writeClass(plan, { className, scopeName, template, use, tokenFor, requestAt });
  return module.textWith(`@${use('Directive', '@angular/core')}({ ${settings.join(', ')} })\n${code}`);
}
