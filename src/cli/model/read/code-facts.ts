// What the app's functions do that matters to a screen: links, dialogs, lazy files and what they ask for by name.
import type { Node } from '@babel/types';
import { countWhile } from '../../workspace/lines.js';
import { placeOf, scriptOf } from '../../syntax/script.js';
import type { Call, Script } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { asString, isRecord } from '../evaluate/values.js';
import type { Closure } from '../evaluate/values.js';
import type { Dialog, Link, Use } from '../app.js';
import { keysOf } from './declarations.js';
import type { Reading } from './reading.js';
import { readResolves } from './resolves.js';
import { readView } from './views.js';

export interface CodeFact {
  call: Call;
  link?: Link;
  service?: Use;
  filter?: Use;
  controller?: Use;
}

const linkKinds = ['go', 'transitionTo', 'href', 'target'] as const;

const serviceCalled = ({ services }: Reading, { callee }: Call): string | undefined =>
  'object' in callee ? services.of(callee.object) : undefined;

/** Those of the items that lie inside a node of their script. They must be in the order in which they start. */
export function inside<T>(code: Node, items: readonly T[], nodeOf: (item: T) => Node): T[] {
  const firstFrom = (offset: number): number =>
    countWhile(items.length, (index) => (nodeOf(items[index] as T).start ?? 0) < offset);
  const end = code.end ?? 0;
  return items.slice(firstFrom(code.start ?? 0), firstFrom(end)).filter((item) => (nodeOf(item).end ?? 0) <= end);
}

export const callsIn = (code: Node): Call[] => inside(code, scriptOf(code).calls, (call) => call);

function readLink({ hindsight }: Reading, kind: Link['kind'], call: Call): Link {
  const [to, params] = call.arguments.slice(0, 2).map((node) => hindsight.trace(node).value);
  const target = asString(isRecord(to) ? to.find('name')?.value : to) ?? null;
  const names = params == null ? [] : isRecord(params) && !params.partial ? [...params.props.keys()] : null;
  return { kind, target, params: names, ...placeOf(call) };
}

function readCall(reading: Reading, call: Call): CodeFact | undefined {
  const { callee } = call;
  const first = call.arguments[0];
  if (!first) return undefined;
  const method = keyOf(callee);
  const kind = linkKinds.find((each) => each === method);
  if (kind)
    return serviceCalled(reading, call) === '$state' ? { call, link: readLink(reading, kind, call) } : undefined;
  if (first.type !== 'StringLiteral') return undefined;
  const name = callee.type === 'Identifier' ? callee.name : (method ?? '');
  if (name !== 'get' && !/filter|controller/i.test(name)) return undefined;
  const use = { name: first.value.replace(/\s+as\s.*/, ''), ...placeOf(call) };
  if (name === 'get') return reading.services.of(call) ? { call, service: use } : undefined;
  const service = reading.services.of(callee);
  return service === '$filter'
    ? { call, filter: use }
    : service === '$controller'
      ? { call, controller: use }
      : undefined;
}

export function readCode(reading: Reading): Map<Script, CodeFact[]> {
  return new Map(
    reading.sources.scripts.map((script) => [script, script.calls.flatMap((call) => readCall(reading, call) ?? [])]),
  );
}

/** The dialog that a call opens, with ui-bootstrap, AngularJS Material, ngDialog or the like. */
export function readDialog(reading: Reading, call: Call, state?: string, within?: Closure): Dialog | undefined {
  const first = call.arguments[0];
  if (!first || !/^(open|openConfirm|show|showModal)$/.test(keyOf(call.callee) ?? '')) return undefined;
  const service = serviceCalled(reading, call) ?? '';
  if (!/modal|dialog|aside|sheet|toast|panel/i.test(service)) return undefined;
  const options = reading.hindsight.trace(first, within).value;
  if (!isRecord(options) || ![...options.props.keys()].some((key) => /^(template|controller|component)/.test(key)))
    return undefined;
  const owner = { label: 'a dialog', node: call, state };
  const resolves = readResolves(reading, keysOf(options).get('resolve'), owner);
  return { ...readView(reading, '', options, owner), service, call, resolves };
}
