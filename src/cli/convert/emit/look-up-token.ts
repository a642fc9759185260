import { claimName, isIdentifierName, quoted } from '../../syntax/names.js';
import type { ModuleWriter } from './module-writer.js';

/** A token of the file's own that stands in for `$injector`, and knows only these names. */
export function lookUpToken(
  names: string[],
  module: ModuleWriter,
  tokenFor: (service: string) => string,
): { name: string; declaration: string } {
  const core = (name: string): string => module.use(name, '@angular/core');
  const name = claimName(module.taken, 'LATE_SERVICES');
  const entries = names.map((one) => `${isIdentifierName(one) ? one : quoted(one)}: ${tokenFor(one)}`);
  const injector = claimName(module.taken, 'injector', 'rootInjector');
  const tokens = claimName(module.taken, 'tokens');
  // The types are written out, since those of the services may depend on this one.
  const declaration = `/** Each is made only when it is asked for, so it may inject this service in turn. */
    const ${name} = new ${core('InjectionToken')}<{ get(name: string): any }>('$injector', {
      factory: (): { get(name: string): unknown } => {
        const ${injector}: ${core('Injector')} = ${core('inject')}(${core('Injector')});
        const ${tokens}: Record<string, any> = { ${entries.join(', ')} };
        return { get: (name) => ${injector}.get(${tokens}[name]) };
      },
    });`;
  return { name, declaration };
}
