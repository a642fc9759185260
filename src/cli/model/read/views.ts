// The template and the controller of a view, a component, a directive or a dialog.
import type { Node } from '@babel/types';
import { directiveKey } from '../../syntax/template/index.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf } from '../../syntax/script.js';
import { closureIn } from '../boot/annotations.js';
import { Unknown } from '../data.js';
import { callWithUnknowns } from '../evaluate/functions.js';
import { awaited } from '../evaluate/promises.js';
import { asString, Closure, isRecord, Opaque, TemplateRef } from '../evaluate/values.js';
import type { Slot, Thing } from '../evaluate/values.js';
import type { Controller, Template, Unresolved, View } from '../app.js';
import { keysOf, toProperty } from './declarations.js';
import type { Keys } from './declarations.js';
import type { Reading } from './reading.js';
import type { Found } from './template-store.js';

/** Whose keys are being read. */
export interface Owner {
  /** For messages: `state 'orders'`. */
  label: string;
  node: Node;
  state?: string;
  /** A component's template function is injected, and a view's or a directive's is not. */
  injectsTemplate?: boolean;
}

const sourceOf = (slot: Slot, { node }: Owner): string => new Unknown(slot.node ?? node).text;

function noteGap({ gaps }: Reading, kind: Unresolved['kind'], slot: Slot, owner: Owner, reason: string): undefined {
  return void gaps.add(
    kind,
    slot.node ?? owner.node,
    `The ${kind} of ${owner.label} was not found: ${reason}.`,
    owner.state,
  );
}

/** What a key holds, or what it always gives if it holds a function. */
function outcomeOf(reading: Reading, key: string, slot: Slot, owner: Owner): Slot {
  const closure = closureIn(slot.value);
  if (!closure) return slot;
  const { machine, injector } = reading.app;
  const isInjected = key.endsWith('Provider') || owner.injectsTemplate;
  if (isInjected) reading.injectables.of(slot.value, `${key} of ${owner.label}`);
  const run = () =>
    isInjected ? injector.invoke(slot.value) : callWithUnknowns(closure, { node: closure.code, env: closure.env });
  return { value: awaited(machine.task(closure.code, run)), node: slot.node, origin: closure.code };
}

function findByUrl({ templates }: Reading, slot: Slot, owner: Owner): Found | undefined {
  const { value } = slot;
  if (value instanceof TemplateRef) return templates.fromText({ node: owner.node, ...slot });
  const { file } = placeOf(slot.origin ?? slot.node ?? owner.node);
  if (typeof value === 'string') return templates.fromUrl(value, file);
  // Only the base is unknown, as in `settings.root + '/orders/list.html'`.
  if (!(value instanceof Opaque) || !value.suffix) return undefined;
  const mayVary = value.hasKnownStart || (!!slot.origin && isFunctionNode(slot.origin));
  const found = !mayVary || /[^/]\/./.test(value.suffix) ? templates.fromUrl(value.suffix, file) : undefined;
  return typeof found === 'object' ? found : undefined;
}

export function templateOf(reading: Reading, keys: Keys, owner: Owner): Template | undefined {
  const key = ['template', 'templateUrl', 'templateProvider'].find((each) => keys.get(each)?.value != null);
  const written = keys.get(key ?? '');
  if (!key || !written) return undefined;
  const slot = outcomeOf(reading, key, written, owner);
  const found =
    key === 'templateUrl' ? findByUrl(reading, slot, owner) : reading.templates.fromText({ node: owner.node, ...slot });
  if (typeof found === 'object') return found;
  return noteGap(reading, 'template', written, owner, found ?? `it is computed by ${sourceOf(written, owner)}`);
}

export function controllerOf(
  reading: Reading,
  keys: Keys,
  owner: Owner,
): { controller?: Controller; controllerAs?: string } {
  const provider = keys.get('controllerProvider');
  const slot = provider ? outcomeOf(reading, 'controllerProvider', provider, owner) : keys.get('controller');
  const controllerAs = asString(keys.get('controllerAs')?.value);
  if (slot?.value == null || slot.value === reading.app.machine.described('angular.noop')) return { controllerAs };
  if (typeof slot.value !== 'string') {
    const injectable = reading.injectables.of(slot.value, `controller of ${owner.label}`);
    if (!injectable) noteGap(reading, 'controller', slot, owner, `it is computed by ${sourceOf(slot, owner)}`);
    return { controller: { injectable }, controllerAs };
  }
  const [name = '', alias] = slot.value.trim().split(/\s+as\s+/);
  const registration = reading.registry.find('controller', name, placeOf(owner.node).file);
  if (!registration) noteGap(reading, 'controller', slot, owner, `nothing in the scanned folder registers '${name}'`);
  return { controller: { name, injectable: registration?.injectable }, controllerAs: controllerAs ?? alias };
}

function componentOf(reading: Reading, keys: Keys, owner: Owner): Pick<View, 'component' | 'componentName'> {
  const provider = keys.get('componentProvider');
  const slot = provider ? outcomeOf(reading, 'componentProvider', provider, owner) : keys.get('component');
  if (slot?.value == null) return {};
  const written = asString(slot.value);
  const componentName = written?.includes('-') ? directiveKey(written) : written;
  const component = reading.registry.find('directive', componentName ?? '', placeOf(owner.node).file)?.directive;
  if (!component) {
    const isCode = slot.value instanceof Closure || isRecord(slot.value);
    const unnamed = `${sourceOf(slot, owner)} is ${isCode ? 'not the name of an AngularJS component' : 'computed'}`;
    noteGap(
      reading,
      'component',
      slot,
      owner,
      componentName ? `nothing in the scanned folder registers '${componentName}'` : unnamed,
    );
  }
  return { componentName, component };
}

/** The `screen` of a view in one state. A declaration that several states share may have a table of them. */
export function screenIn(keys: Keys, { state = '' }: Owner): Slot | undefined {
  const slot = keys.get('screen');
  return isRecord(slot?.value) ? slot.value.props.get(state) : slot;
}

export function readView(reading: Reading, name: string, object: Thing, owner: Owner): View {
  const keys = keysOf(object);
  const declaration = reading.declarations.of(object, owner.node);
  const screen = screenIn(keys, owner);
  return {
    name,
    ...placeOf(declaration.node ?? owner.node),
    ...declaration,
    template: templateOf(reading, keys, owner),
    ...controllerOf(reading, keys, owner),
    ...componentOf(reading, keys, owner),
    screen: screen && toProperty(screen, declaration.node ?? owner.node),
  };
}
