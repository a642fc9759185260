import { placeOf } from '../../syntax/script.js';
import type { RegistrationRecord } from '../boot/records.js';
import { isDataRecord } from '../data.js';
import type { Data } from '../data.js';
import { toData } from '../evaluate/to-data.js';
import { asString, Closure, isRecord, Thing } from '../evaluate/values.js';
import type { Value } from '../evaluate/values.js';
import type { Directive, Registration } from '../app.js';
import { keysOf } from './declarations.js';
import type { Reading } from './reading.js';
import { controllerOf, templateOf } from './views.js';

const textsIn = (data: Data): Record<string, string> =>
  Object.fromEntries(
    Object.entries(isDataRecord(data) ? data : {}).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );

function requiredBy(data: Data): string[] {
  // In the object form, a bare `^` stands for the directive that has the key's name.
  if (isDataRecord(data))
    return Object.entries(textsIn(data)).map(([key, name]) => (/\w/.test(name) ? name : name + key));
  return [data].flat().filter((name) => typeof name === 'string');
}

function definitionOf({ app, gaps }: Reading, { kind, name, recipe, call }: RegistrationRecord): Thing {
  const made: Value =
    kind === 'component' || isRecord(recipe.value)
      ? recipe.value
      : app.machine.task(call, () => app.injector.invoke(recipe.value));
  if (isRecord(made)) return made;
  const definition = new Thing();
  if (made instanceof Closure && kind === 'directive') definition.props.set('link', { value: made, node: made.code });
  else if (made instanceof Closure) definition.proto = made;
  else {
    definition.partial = true;
    gaps.add('registration', call, `The definition of ${kind} '${name}' could not be worked out.`);
  }
  return definition;
}

function readDirective(reading: Reading, record: RegistrationRecord, kind: Directive['kind']): Directive {
  const definition = definitionOf(reading, record);
  const isComponent = kind === 'component';
  const owner = { label: `${kind} '${record.name}'`, node: record.call, injectsTemplate: isComponent };
  const keys = keysOf(definition);
  const declaration = reading.declarations.of(definition, record.call);
  const valueOf = (key: string): Data => declaration.keys.get(key)?.value;
  const [scope, transclude] = [valueOf('scope'), valueOf('transclude')];
  const { controller, controllerAs } = controllerOf(reading, keys, owner);
  return reading.declarations.keep<Directive>({
    name: record.name,
    kind,
    ...placeOf(declaration.node ?? record.call),
    ...declaration,
    restrict: isComponent ? 'E' : asString(keys.get('restrict')?.value)?.toUpperCase() || 'EA',
    scope: isComponent || isDataRecord(scope) ? 'isolate' : scope ? 'child' : 'shared',
    bindings: isComponent
      ? textsIn(valueOf('bindings'))
      : { ...textsIn(scope), ...textsIn(valueOf('bindToController')) },
    require: requiredBy(valueOf('require')),
    transclude: isDataRecord(transclude) ? textsIn(transclude) : transclude === 'element' ? transclude : !!transclude,
    template: templateOf(reading, keys, owner),
    controller,
    controllerAs: controllerAs ?? (isComponent ? '$ctrl' : undefined),
    valueSeenByLink({ name, scope: declaredIn }) {
      const code = (keys.get('compile') ?? keys.get('link'))?.value;
      const holder = code instanceof Closure ? code.env.holderOf(name) : undefined;
      const slot = holder?.scope === declaredIn ? holder.own(name) : undefined;
      return slot && toData(slot);
    },
  });
}

function injectableOf(
  { injectables, app, gaps }: Reading,
  { kind, name, recipe, call }: RegistrationRecord,
): Registration['injectable'] {
  if (
    kind === 'value' ||
    kind === 'constant' ||
    kind === 'component' ||
    (kind === 'directive' && isRecord(recipe.value))
  )
    return undefined;
  const injectable = injectables.of(recipe.value, `${kind} '${name}'`);
  const getter = kind === 'provider' ? app.injector.getterOf(app.injector.get(`${name}Provider`)) : undefined;
  const service = injectables.of(getter, `$get of provider '${name}'`);
  if (!injectable && !service) gaps.add('registration', call, `The function of ${kind} '${name}' could not be found.`);
  return injectable ?? service;
}

/** Fills the registry. Directives come last, since they name controllers. */
export function readRegistrations(reading: Reading): void {
  const { registry, app } = reading;
  const seen = new Map<object, Set<string>>();
  const read = [...app.records.registrations].flatMap((record) => {
    const { kind, name, module, call } = record;
    // A function that is followed twice registers the same thing twice.
    const names = seen.get(call) ?? new Set();
    if (names.has(name)) return [];
    seen.set(call, names.add(name));
    const registration: Registration = {
      kind,
      name,
      module,
      ...placeOf(call),
      call,
      injectable: injectableOf(reading, record),
    };
    registry.add(registration);
    return [{ record, registration }];
  });
  for (const { record, registration } of read) {
    if (record.kind !== 'directive' && record.kind !== 'component') continue;
    const directive = (registration.directive = readDirective(reading, record, record.kind));
    if (record.kind === 'component') registration.injectable = directive.controller?.injectable;
    registry.hasClassDirectives ||= directive.restrict.includes('C');
  }
  for (const { role, recipe } of app.records.blocks) reading.injectables.of(recipe.value, role);
}
