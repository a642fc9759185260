import { claimName, constantCase, quoted } from '../../syntax/names.js';
import type { FilterInjection, FilterInjections } from '../decide/filter-injections.js';
import { runtimeModule } from '../lower/lowering.js';
import type { ModuleWriter } from './module-writer.js';

/** The tokens under which one file's code injects filters. */
export class FilterTokens {
  /** What the file must declare for those that were asked for. */
  readonly declarations: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(
    private readonly injections: FilterInjections,
    private readonly module: ModuleWriter,
  ) {}

  /** Gives nothing for any other service. */
  tokenFor(service: string): string | undefined {
    const injection = this.injections.get(service);
    if (injection && !this.names.has(service)) this.names.set(service, this.declare(service, injection));
    return this.names.get(service);
  }

  private declare(service: string, { name, twins }: FilterInjection): string {
    const { use, taken } = this.module;
    const own = name && twins.get(name);
    if (own) return use(own.name, own.from);
    const entries = [...twins].map(([key, token]) => `${quoted(key)}: ${use(token.name, token.from)}`);
    const lookup = `${use('injectFilters', runtimeModule)}(${entries.length ? `{ ${entries.join(', ')} }` : ''})`;
    const token = claimName(taken, name ? constantCase(service) : 'FILTERS');
    const settings = `{ factory: () => ${lookup}${name ? `(${quoted(name)})` : ''} }`;
    this.declarations.push(
      `const ${token} = new ${use('InjectionToken', '@angular/core')}(${quoted(service)}, ${settings});`,
    );
    return token;
  }
}
