import type { Node } from '@babel/types';
import { isDataRecord } from '../../model/data.js';
import type { App } from '../../model/app.js';
import { placeOf, textOf } from '../../syntax/script.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import type { Report } from '../../diagnostics/finding.js';
import { isBelow, routerOf } from '../router-version.js';
import { callsTo, isCall, isService, methodOf, objectOf, routedFunctionsOf } from '../../model/calls.js';

export function* silentMoves(app: App): Generator<Report> {
  for (const call of callsTo(app, 'go', 'transitionTo')) {
    const options = call.arguments[2] && app.evaluate(call.arguments[2]);
    if (!isDataRecord(options) || options['notify'] !== false) continue;
    const message =
      "This move has 'notify: false'. On ui-router 1.x it runs every hook and reloads the view all the same.";
    yield { code: 'notify-false', at: placeOf(call), message };
  }
  for (const { text, file, line } of app.templates) {
    for (const { index } of text.matchAll(/ui-s(?:ref|tate)-opts\s*=\s*["'][^>]*?notify['"]?\s*:\s*false/gi)) {
      const at = { file, line: line + text.slice(0, index).split('\n').length - 1 };
      const message =
        "This link has 'notify: false'. On ui-router 1.x it runs every hook and reloads the view all the same.";
      yield { code: 'notify-false', at, message };
    }
  }
}

/** The object that a node changes, with the key if one is written out. */
function changedBy(node: Node): { object: Node | undefined; key?: string | undefined } | undefined {
  const member = (target: Node) => ({ object: objectOf(target), key: keyOf(unwrap(target)) });
  if (node.type === 'AssignmentExpression') return member(node.left);
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete')) {
    return member(node.argument);
  }
  const merges = isCall(node) && /^(assign|extend|merge|defaults)$/.test(methodOf(node) ?? '');
  return merges && node.arguments.length > 1 ? { object: node.arguments[0] } : undefined;
}

export function paramWrites(app: App): Report[] {
  const isOld = routerOf(app) !== '1.x';
  const routed = new Set(app.states.flatMap((state) => routedFunctionsOf(app, state)));
  const reports: Report[] = [];
  for (const { ast } of app.scripts.filter(({ text }) => /\$state/.test(text))) {
    walk(ast.program, (node) => {
      const { object, key } = changedBy(node) ?? {};
      if (!object) return;
      const isInjected = app.serviceOf(object) === '$stateParams';
      if (!isInjected && !(keyOf(object) === 'params' && isService(app, objectOf(object), '$state'))) return;
      const isFrozen = isInjected && closest(node, (above): above is Node => routed.has(above));
      if (!isFrozen && !isOld) return;
      const what = `This changes ${isInjected ? '$stateParams' : '$state.params'}${key ? `.${key}` : ''}.`;
      const message = isFrozen
        ? `${what} On ui-router 1.x a state's own params are frozen, so the change is lost, or throws in strict mode.`
        : `${what} On ui-router 1.x that object is shared: the next move inherits the change, and no view sees it.`;
      reports.push({ code: 'state-params-write', at: placeOf(node), subject: key ?? '', message });
    });
  }
  return reports;
}

export function internals(app: App): Report[] {
  const reports: Report[] = [];
  for (const { ast } of app.scripts.filter(({ text }) => /\blocals\b/.test(text))) {
    walk(ast.program, (node) => {
      const owner = keyOf(node) === 'locals' ? objectOf(node) : undefined;
      const above = parentOf(node);
      const readsGlobals = above && keyOf(above) === 'globals';
      if (!owner || !(readsGlobals || /\$current\b|\$\$state\(/.test(textOf(owner)))) return;
      const message = "A state has no 'locals' on ui-router 1.x.";
      reports.push({ code: 'router-internals', at: placeOf(node), subject: 'locals', message });
    });
  }
  if (routerOf(app) === '1.x') return reports;
  for (const call of callsTo(app, 'resolve', 'study')) {
    const object = objectOf(call.callee);
    if (!object || app.serviceOf(object) !== '$resolve') continue;
    const message = 'ui-router 1.x leaves the service $resolve out of its bundle.';
    const remedy = 'Load release/resolveService.js after ui-router, or use $q.all with $injector.invoke.';
    reports.push({ code: 'router-internals', at: placeOf(call), subject: '$resolve', message, remedy });
  }
  return reports;
}

export function* ownDataKeys(app: App): Generator<Report> {
  const version = app.libraries.get('ui-router')?.version;
  if (version ? !isBelow(version, '0.2.16') : routerOf(app) === '1.x') return;
  for (const call of callsTo(app, 'hasOwnProperty', 'keys', 'forEach')) {
    const data = methodOf(call) === 'hasOwnProperty' ? objectOf(call.callee) : call.arguments[0];
    if (!data || !/(\b(to|from|next)(State)?|\$state\.\$?current)\.data$/.test(textOf(data))) continue;
    const message = `From ui-router 0.2.16 on, a state inherits its parent's data through a prototype, so this misses the parent's keys.`;
    yield { code: 'own-data-keys', at: placeOf(call), message };
  }
}

export function* stateGlobs(app: App): Generator<Report> {
  if (routerOf(app) === '1.x') return;
  for (const call of callsTo(app, 'includes')) {
    const [pattern] = call.arguments;
    const glob = pattern && isService(app, objectOf(call.callee), '$state') ? app.evaluate(pattern) : undefined;
    const parent = app.states.find(({ name, abstract }) => glob === `${name}.*` && !abstract)?.name;
    const message = `'${parent}.*' matches '${parent}' itself on ui-router 0.x, but only its children on 1.x.`;
    if (parent) yield { code: 'state-glob', at: placeOf(call), subject: parent, message };
  }
}
