// What the app hands to AngularJS and to the router as it starts, still in the evaluator's values.
import type { Node } from '@babel/types';
import type { Slot, Thing, Value } from '../evaluate/values.js';
import type { RegistrationKind, UrlRule } from '../app.js';

export interface RegistrationRecord {
  kind: RegistrationKind;
  name: string;
  module?: string;
  recipe: Slot;
  call: Node;
}

export interface StateRecord {
  name: string;
  nameSlot: Slot;
  /** A copy, since a loop may change one object and register it again. */
  declaration: Thing;
  call: Node;
  conditional: boolean;
  border: boolean;
}

export class Records {
  readonly modules: { name: string; requires: Slot; call: Node }[] = [];
  readonly registrations: RegistrationRecord[] = [];
  /** Injected functions that belong to no registration or state: config blocks, run blocks, interceptors. */
  readonly blocks: { role: string; recipe: Slot }[] = [];
  readonly states: StateRecord[] = [];
  readonly urlRules: { kind: UrlRule['kind']; from?: Slot; to: Slot; call: Node }[] = [];
  readonly ngRoutes: Node[] = [];
  readonly settings = new Map<string, Slot>();
  readonly cachedTemplates = new Map<string, Slot>();
  /** The extras' setting of that name. */
  convention: Value;
  /** What the app writes in place of `{{` and `}}`. */
  readonly symbols = { start: '{{', end: '}}' };
}
