import type { Node } from '@babel/types';
import type { App, Injectable } from '../../scan/model.js';
import { namesIn } from '../../source/scope.js';
import { scriptOf } from '../../source/script.js';
import { hasAnnotator } from '../annotator.js';
import type { Report } from '../finding.js';
import { isCall, methodOf, routedFunctionsOf } from '../syntax.js';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An annotating build step reads one file at a time, and knows a state only from a call to `.state()`. */
function hiddenFromAnnotator(app: App): Set<Node> {
  const isElsewhere = (node: Node, call: Node): boolean => scriptOf(node) !== scriptOf(call);
  const registered = new Set<Node | undefined>(app.registrations.map(({ injectable }) => injectable?.node));
  return new Set([
    ...app.registrations.flatMap(({ injectable, call }) =>
      injectable && isElsewhere(injectable.node, call) ? [injectable.node] : [],
    ),
    ...app.states.flatMap((state) => {
      const isSeen = isCall(state.call) && methodOf(state.call) === 'state';
      const inline = routedFunctionsOf(app, state).filter((node) => !registered.has(node));
      return inline.filter((node) => !isSeen || isElsewhere(node, state.call));
    }),
  ]);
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
  const missed = hasAnnotator(app.root) ? hiddenFromAnnotator(app) : undefined;
  const seen = new Set<Node>();
  for (const injectable of app.injectables) {
    const { node, role, annotation, injections } = injectable;
    const names = injections.map(({ name }) => name).join(', ');
    const common = { at: injectable, subject: /'([^']*)'/.exec(role)?.[1] ?? names };
    if (annotation === 'array' || annotation === '$inject') {
      const mismatch = mismatchOf(injectable);
      if (mismatch) yield { ...common, code: 'injection-mismatch', message: `${capitalised(role)} ${mismatch}.` };
    }
    if (annotation !== 'none' || !names || seen.has(node) || (missed && !missed.has(node))) continue;
    seen.add(node);
    const message = `${capitalised(role)} gets ${names} by parameter name, which a minifier changes.`;
    const remedy =
      "The build's annotator cannot tell that these are injected. Put /* @ngInject */ before each function or constructor.";
    yield { ...common, code: 'implicit-injection', message, ...(missed && { remedy }) };
  }
}
