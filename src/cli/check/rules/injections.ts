import path from 'node:path';
import type { Node } from '@babel/types';
import type { App, Injectable } from '../../model/app.js';
import { namesIn } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { unwrap } from '../../syntax/tree.js';
import { annotatorFinder } from '../annotator.js';
import type { Report } from '../../diagnostics/finding.js';
import { isCall, methodOf, routedFunctionsOf } from '../../model/calls.js';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An annotating build step reads one file at a time, and knows a state only if it is written out in `.state()`. */
function hiddenFromAnnotator(app: App): Set<Node> {
  const isSeen = new Map<Node, boolean>();
  function meet(node: Node, call: Node, isKnownCall = true): void {
    if (!isSeen.get(node)) isSeen.set(node, isKnownCall && scriptOf(node) === scriptOf(call));
  }
  for (const { injectable, call } of app.registrations) if (injectable) meet(injectable.node, call);
  for (const state of app.states) {
    const { call, node } = state;
    const isWrittenOut =
      isCall(call) && methodOf(call) === 'state' && call.arguments.some((each) => unwrap(each) === node);
    for (const routed of routedFunctionsOf(app, state)) meet(routed, call, isWrittenOut);
  }
  return new Set([...isSeen.keys()].filter((node) => !isSeen.get(node)));
}

function mismatchOf({ injections, receiver }: Injectable): string | undefined {
  const required = (receiver?.params ?? []).filter(
    (param) => !['RestElement', 'AssignmentPattern'].includes(param.type) && !('optional' in param && param.optional),
  );
  const unfed = required.slice(injections.length).flatMap(namesIn);
  const names = new Set(injections.map(({ name }) => name));
  const swapped = injections.find(({ name, local }) => local && local !== name && names.has(local));
  if (swapped) return `gets '${swapped.name}' in its parameter '${swapped.local}'`;
  return unfed.length ? `gets nothing for ${unfed.join(', ')}` : undefined;
}

export function* injections(app: App): Generator<Report> {
  const hasAnnotator = annotatorFinder();
  const missed = hiddenFromAnnotator(app);
  const seen = new Set<Node>();
  for (const injectable of app.injectables) {
    const { node, role, annotation, injections } = injectable;
    const names = injections.map(({ name }) => name).join(', ');
    const common = { at: injectable, subject: /'([^']*)'/.exec(role)?.[1] ?? names };
    if (annotation === 'array' || annotation === '$inject') {
      const mismatch = mismatchOf(injectable);
      if (mismatch) yield { ...common, code: 'injection-mismatch', message: `${capitalised(role)} ${mismatch}.` };
    }
    if (annotation !== 'none' || !names || seen.has(node)) continue;
    seen.add(node);
    const isAnnotated = hasAnnotator(path.dirname(path.join(app.root, injectable.file)));
    if (isAnnotated && !missed.has(node)) continue;
    const message = `${capitalised(role)} gets ${names} by parameter name, which a minifier changes.`;
    const remedy =
      "The build's annotator cannot tell that these are injected. Put /* @ngInject */ before each function or constructor.";
    yield { ...common, code: 'implicit-injection', message, ...(isAnnotated && { remedy }) };
  }
}
