import type { Node, ReturnStatement, ThisExpression } from '@babel/types';
import { isDataRecord } from '../../model/data.js';
import type { App, State } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf, textOf } from '../../syntax/script.js';
import { unwrap } from '../../syntax/tree.js';
import { counted } from '../../terminal.js';
import type { Report } from '../../diagnostics/finding.js';
import { groupBy } from '../../group-by.js';
import { routerOf } from '../router-version.js';
import { callsTo, hookOf, isCall, nodesIn } from '../../model/calls.js';

type StateReport = Omit<Report, 'state'>;

const viewKeys = `template templateUrl templateProvider controller controllerAs controllerProvider resolveAs
  component componentProvider bindings`.split(/\s+/);

function* twoParents({ name, keys, parent, future }: State): Generator<StateReport> {
  const at = keys.get('parent');
  const dotted = name
    .split('.')
    .slice(0, future ? -2 : -1)
    .join('.');
  if (!at?.value || !dotted) return;
  const declared = isDataRecord(at.value) ? (at.value['name'] ?? parent) : at.value;
  const message = `'${name}' has a dot in its name and a 'parent' key. On ui-router 1.x that throws, and the app does not start.`;
  const remedy = `Its parent is the one that the key names. Rename the state, and the links to it, so that its name has no dot.`;
  yield { code: 'two-parents', at, message, ...(typeof declared === 'string' && declared !== dotted && { remedy }) };
}

function* misplacedKeys({ name, keys, views }: State): Generator<StateReport> {
  const params = keys.get('params');
  if (params && Array.isArray(params.value)) {
    yield {
      code: 'params-list',
      at: params,
      message: `The 'params' of '${name}' is a list, which declares nothing on ui-router 1.x.`,
    };
  }
  if (!isDataRecord(keys.get('views')?.value)) return;
  const beside = viewKeys.filter((key) => keys.get(key)?.value !== undefined);
  const at = keys.get(beside[0] ?? '');
  if (at) {
    const message = `'${name}' has ${beside.join(', ')} beside 'views'. On ui-router 1.x that throws, and the app does not start.`;
    yield { code: 'ignored-view-key', at, message };
  }
  for (const view of views) {
    const resolve = view.keys.get('resolve');
    const message = `The view '${view.name}' of '${name}' has a 'resolve', which ui-router 1.x never runs.`;
    if (resolve) yield { code: 'resolve-in-view', at: resolve, subject: view.name, message };
  }
}

const isThis = (node: Node): node is ThisExpression => node.type === 'ThisExpression';
const hasOwnThis = (node: Node): boolean =>
  node.type === 'ClassBody' || (isFunctionNode(node) && node.type !== 'ArrowFunctionExpression');

function* thisInResolves(state: State): Generator<StateReport> {
  for (const { name, injectable } of state.resolves) {
    const [use] = injectable && hasOwnThis(injectable.node) ? nodesIn(injectable.node, isThis, hasOwnThis) : [];
    const message = `The resolve '${name}' of '${state.name}' uses 'this', which is not the state on ui-router 1.x.`;
    if (use) yield { code: 'resolve-this', at: placeOf(use), subject: name, message };
  }
}

const isReturn = (node: Node): node is ReturnStatement => node.type === 'ReturnStatement';

function resultsOf(hook: Node): Node[] {
  if (hook.type === 'ArrowFunctionExpression' && hook.body.type !== 'BlockStatement') return [hook.body];
  return nodesIn(hook, isReturn, isFunctionNode).flatMap(({ argument }) => argument ?? []);
}

/** Only `false`, a promise and a target state mean anything to ui-router. */
function mayAlterMove(app: App, result: Node): boolean {
  const node = unwrap(result);
  if (node.type === 'AssignmentExpression') return mayAlterMove(app, node.right);
  if (isCall(node)) {
    const callee = app.functionOf(node.callee);
    return callee && 'async' in callee && !callee.async
      ? resultsOf(callee).length > 0
      : !/^(console|\$log)\./.test(textOf(node));
  }
  const value = app.evaluate(node);
  return (
    value === false || (typeof value === 'object' && value !== null && !Array.isArray(value) && !isDataRecord(value))
  );
}

function* hookResults(app: App, state: State): Generator<StateReport> {
  for (const key of ['onEnter', 'onExit'] as const) {
    const hook = hookOf(app, state, key);
    const result = hook && resultsOf(hook).find((each) => mayAlterMove(app, each));
    const message = `The '${key}' of '${state.name}' returns a value. ui-router 0.x ignores it, but 1.x waits for a promise and cancels the move on false.`;
    if (result) yield { code: 'hook-result', at: placeOf(result), subject: key, message };
  }
}

function* remoteTemplates({ name, views }: State): Generator<StateReport> {
  for (const view of views) {
    const at = view.keys.get('templateUrl');
    if (typeof at?.value !== 'string' || !/^(https?:)?\/\//.test(at.value)) continue;
    const message = `ui-router 1.x fetches templates through $templateRequest, which refuses the one of '${name}' unless its origin is the page's or is trusted.`;
    yield { code: 'remote-template', at, subject: view.name, message };
  }
}

/** What ui-router 1.x reads differently in a state's declaration. */
export function* declarations(app: App): Generator<Report> {
  // An app that is on 1.x already means what its hooks return.
  const isOld = routerOf(app) !== '1.x';
  const trustsOrigins = callsTo(app, 'resourceUrlWhitelist', 'trustedResourceUrlList').length > 0;
  const all = app.states.flatMap((state) => {
    const reports = [...twoParents(state), ...misplacedKeys(state), ...thisInResolves(state)];
    if (isOld) reports.push(...hookResults(app, state), ...(trustsOrigins ? [] : remoteTemplates(state)));
    return reports.map((report) => ({ ...report, state: state.name }));
  });
  // A loop or a helper makes many states from one line, and one edit puts them all right.
  const byLine = groupBy(all, ({ code, at, subject, remedy }) =>
    JSON.stringify([code, at.file, at.line, subject, remedy]),
  );
  for (const [first, ...others] of byLine.values()) {
    const more = others.length ? ` The same holds for ${counted(others.length, 'more state')} from this line.` : '';
    if (first) yield { ...first, message: first.message + more };
  }
}
