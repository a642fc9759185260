import path from 'node:path';
import { dashed } from '../../syntax/template/index.js';
import { withComments } from './class/comments.js';
import { writeClass } from './class/class.js';
import { islandsPath } from './screen-draft.js';
import type { ClassSource } from '../read/view.js';
import type { ScreenDraft } from './screen-draft.js';
import { runtimeModule } from '../lower/lowering.js';
import { quoted } from '../../syntax/names.js';
import { FilterTokens } from './filter-injection.js';
import { withLicence } from './licence.js';
import { ModuleWriter } from './module-writer.js';
import type { ScreenFiles } from './naming.js';
import type { Tokens } from './tokens.js';
import type { TypeLookup } from './type-lookup.js';
import { runsCodeAtStart } from '../decide/fields.js';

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

export function hostingOfScreen({ source, plan, template }: ScreenDraft<ClassSource>, files: ScreenFiles): Hosting {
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
  tokens: Pick<Tokens, 'referTo'>,
  types: TypeLookup,
  hosting = hostingOfScreen(draft, files),
): string {
  const { plan, template, freeVariables, scopeName } = draft;
  const { shape } = plan.controller;
  const module = new ModuleWriter(files.component, shape.roots, freeVariables, types, {
    referTo: (name) => tokens.referTo(name),
  });
  const { imports, use, requestAt } = module;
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
  const filters = new FilterTokens(draft.filters, module);
  function tokenFor(service: string): string {
    const filter = filters.tokenFor(service);
    if (filter) return filter;
    const token = tokens.referTo(service);
    return use(token.name, token.from);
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
  const text = module.textWith(
    ...filters.declarations,
    withComments(controller?.type.endsWith('Declaration') ? controller : undefined, decorated),
  );
  return withLicence(text, controller);
}
