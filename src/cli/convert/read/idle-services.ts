import type { App, Injectable } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { walk } from '../../syntax/tree.js';
import { isCall } from '../../syntax/variables.js';

function callsNothing(app: App, { receiver }: Injectable): boolean {
  let calls = false;
  if (receiver) {
    walk(receiver.body, (node) => {
      calls ||= node.type === 'NewExpression' || (isCall(node) && app.serviceOf(node.callee) !== '$resource');
      return !isFunctionNode(node);
    });
  }
  return !calls;
}

/** Whether making the service does nothing, so that an injection that is never used can be dropped. */
export function isIdleService(app: App, service: string): boolean {
  const names = new Set([service]);
  for (const name of names) {
    const found = app.registrations.filter(
      (one) => one.name === name && /^(service|factory|provider|value|constant|decorator)$/.test(one.kind),
    );
    if (!found.length && !name.startsWith('$')) return false;
    for (const { kind, injectable } of found) {
      if (kind === 'value' || kind === 'constant') continue;
      if (kind === 'provider' || !injectable || !callsNothing(app, injectable)) return false;
      for (const injection of injectable.injections) names.add(injection.name);
    }
  }
  return true;
}
