import type { Node } from '@babel/types';
import { placeOf, scriptOf } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import { closureIn } from '../boot/annotations.js';
import type { StateRecord } from '../boot/records.js';
import { Unknown } from '../data.js';
import { asString, isRecord, Opaque, Thing, truthOf } from '../evaluate/values.js';
import type { Injectable, State, View } from '../app.js';
import { readAccess } from './access.js';
import { callsIn, readDialog } from './code-facts.js';
import { keysOf } from './declarations.js';
import type { Keys } from './declarations.js';
import { readLazyFiles } from './lazy-files.js';
import { readParams } from './params.js';
import type { Reading } from './reading.js';
import { readResolves } from './resolves.js';
import { readView } from './views.js';
import type { Owner } from './views.js';

const viewKey = /^((template|controller|component)(Url|Provider)?|screen)$/;
const keysThatMatter = ['url', 'abstract', 'params', 'views', 'data', 'redirectTo', 'default', 'permit'];

/** Where a reader would look for the state. A name that is imported from afar does not lead there. */
function nodeOf({ nameSlot: { node, origin }, declaration: { literal }, call }: StateRecord, isShared: boolean): Node {
  if (isShared || !literal) return (isShared ? origin : undefined) ?? node ?? call;
  const parent = node && parentOf(node);
  if (node && parent && (parent === parentOf(literal) || parentOf(parent) === literal)) return node;
  return origin && scriptOf(origin) === scriptOf(literal) && origin.type === 'StringLiteral' ? origin : literal;
}

function parentName({ gaps }: Reading, name: string, keys: Keys, owner: Owner): string | null {
  const { value, node = owner.node } = keys.get('parent') ?? {};
  const given = asString(isRecord(value) ? value.find('name')?.value : value);
  if (given === undefined && value instanceof Thing) {
    gaps.add('key', node, `The parent of ${owner.label} could not be worked out from ${new Unknown(node).text}.`, name);
  }
  return (
    given ||
    name
      .replace(/\.\*\*$/, '')
      .split('.')
      .slice(0, -1)
      .join('.') ||
    null
  );
}

function readViews(reading: Reading, declaration: Thing, keys: Keys, owner: Owner): View[] {
  const views = keys.get('views')?.value;
  if (views == null) {
    return [...keys.keys()].some((key) => viewKey.test(key))
      ? [reading.declarations.keep(readView(reading, '', declaration, owner), declaration)]
      : [];
  }
  return [...(isRecord(views) ? keysOf(views) : [])].map(([name, slot]) => {
    const node = slot.node ?? owner.node;
    const object = isRecord(slot.value)
      ? slot.value
      : Object.assign(new Thing(), { partial: slot.value instanceof Opaque });
    if (typeof slot.value === 'string') object.props.set('component', slot);
    const label = `view '${name}' of ${owner.label}`;
    if (object.partial) reading.gaps.add('key', node, `Not all keys of ${label} could be worked out.`, owner.state);
    return reading.declarations.keep(readView(reading, name, object, { ...owner, label, node }));
  });
}

function noteUnknownKeys({ gaps }: Reading, declaration: Thing, keys: Keys, { label, node, state }: Owner): void {
  if (declaration.partial) gaps.add('key', node, `Not all keys of ${label} could be worked out.`, state);
  for (const key of keysThatMatter) {
    const { value, node: written = node } = keys.get(key) ?? {};
    if (!(value instanceof Thing && (value.partial || key === 'url'))) continue;
    gaps.add(
      'key',
      written,
      `The key '${key}' of ${label} could not be worked out from ${new Unknown(written).text}.`,
      state,
    );
  }
}

/** A state, still without what it uses, and the injected functions that it has besides its resolves and views. */
export interface ReadState {
  state: State;
  hooks: Injectable[];
}

function readState(reading: Reading, record: StateRecord, isShared: boolean): ReadState {
  const { name, declaration: object, call, conditional, border } = record;
  const keys = keysOf(object);
  const owner = { label: `state '${name}'`, node: nodeOf(record, isShared), state: name };
  const declaration = reading.declarations.of(object, owner.node);
  const url = asString(keys.get('url')?.value) ?? null;
  noteUnknownKeys(reading, object, keys, owner);
  const hooks = ['onEnter', 'onExit', 'onRetain'].flatMap(
    (key) => reading.injectables.of(keys.get(key)?.value, `${key} of ${owner.label}`) ?? [],
  );
  const onEnter = closureIn(keys.get('onEnter')?.value);
  const views = readViews(reading, object, keys, owner);
  const providers = [keys, ...namedViewKeys(keys)].flatMap((own) =>
    [...own].filter(([key]) => viewKey.test(key) && key.endsWith('Provider')),
  );
  hooks.push(
    ...providers.flatMap(([key, { value }]) => reading.injectables.of(value, `${key} of ${owner.label}`) ?? []),
  );
  const resolves = [keys, ...namedViewKeys(keys)].flatMap((own) =>
    readResolves(reading, own.get('resolve'), owner).map((resolve) => ({ ...resolve, isOnView: own !== keys })),
  );
  const state: State = {
    name,
    url,
    parent: parentName(reading, name, keys, owner),
    abstract: truthOf(keys.get('abstract')?.value) === true,
    ...placeOf(owner.node),
    ...declaration,
    future: name.endsWith('.**'),
    border,
    conditional,
    call,
    params: readParams(url, declaration.keys.get('params')?.value),
    access: readAccess(declaration.keys),
    hasPermitKey: !!object.find('permit'),
    resolves,
    lazy: readLazyFiles(reading, keys, owner),
    views,
    modals: (onEnter ? callsIn(onEnter.code) : []).flatMap((each) => readDialog(reading, each, name, onEnter) ?? []),
    uses: { services: [], directives: [], filters: [], controllers: [], templates: [] },
    links: [],
  };
  return { state: reading.declarations.keep(state, object), hooks };
}

function namedViewKeys(keys: Keys): Keys[] {
  const views = keys.get('views')?.value;
  return isRecord(views)
    ? [...views.props.values()].flatMap(({ value }) => (isRecord(value) ? [keysOf(value)] : []))
    : [];
}

export function readStates(reading: Reading): ReadState[] {
  const namesByLiteral = new Map<Node, Set<string>>();
  // A function that is followed twice declares the same state twice.
  const records = reading.app.records.states.filter(({ name, declaration, call }) => {
    const names = namesByLiteral.get(declaration.literal ?? call) ?? new Set();
    return !names.has(name) && namesByLiteral.set(declaration.literal ?? call, names.add(name));
  });
  const names = new Set(records.map(({ name }) => name));
  for (const record of records) {
    const { name } = record;
    if (!name.endsWith('.**') || names.has(name.slice(0, -3))) continue;
    reading.gaps.add(
      'state',
      nodeOf(record, false),
      `The states that take the place of '${name}' were not found.`,
      name,
    );
  }
  return records.map((record) =>
    readState(reading, record, (namesByLiteral.get(record.declaration.literal ?? record.call)?.size ?? 0) > 1),
  );
}
