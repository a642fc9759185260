// Works out what a directive does from its syntax tree. Values are followed by binding, so no local's name matters.
import type { Node } from '@babel/types';
import type { App, Directive } from '../../model/app.js';
import { directiveKey, elementsIn, expressionsIn, parseHtml, targetsOf } from '../../syntax/template/index.js';
import { keyOf, parentOf, walk } from '../../syntax/tree.js';
import { isAssigned, isCalled, isMemberAccess } from '../../syntax/variables.js';
import type { DirectiveBehaviour } from './template-app.js';
import { ElementUses, argumentsOf, literalTextOf } from './directive-element.js';
import { functionsOf } from './directive-functions.js';
import { ScopeUses } from './directive-scope.js';
import { ValueFlow } from './value-flow.js';

function attributeAt(access: Node): string | undefined {
  const key = keyOf(access);
  if (key === '$observe' || key === '$set' || key === 'hasOwnProperty') return literalTextOf(argumentsOf(access)[0]);
  return key?.startsWith('$') ? undefined : key;
}

/** `undefined` if some of its code cannot be found. */
export function behaviourOf(app: App, directive: Directive, factory: Node | undefined): DirectiveBehaviour | undefined {
  const functions = functionsOf(app, directive);
  if (!functions) return undefined;
  const code = new Set([...functions.map(({ fn }) => fn), directive.controller?.injectable?.node ?? []].flat());
  const onEnter = (fn: Node): void => void code.add(fn);
  const follow = (local: string, flow: ValueFlow): void => {
    for (const { fn, parameters } of functions)
      if (parameters.includes(local)) flow.fromParameter(fn, parameters.indexOf(local));
  };

  const attributeReads = new Set<Node>();
  const attributes = new Set<string | undefined>();
  const onAttribute = (access: Node): void => {
    attributeReads.add(access);
    attributes.add(attributeAt(access));
  };
  const onAttributesEscape = (use: Node): void => {
    const test = parentOf(use);
    attributes.add(test?.type === 'BinaryExpression' ? literalTextOf(test.left) : undefined);
  };
  follow('$attrs', new ValueFlow(app, { onEnter, onMember: onAttribute, onEscape: onAttributesEscape }));
  const scope = new ScopeUses(app, attributeReads, onEnter);
  follow('$scope', scope.flow);
  const element = new ElementUses(app, onEnter);
  follow('$element', element.flow);
  const touch = (node: Node): void => element.touch(node);
  follow('$transclude', new ValueFlow(app, { onMember: touch, onEscape: touch }));

  const assigned = new Set<string | undefined>(scope.writes);
  let leavesScope = scope.mayLeave;
  // Its factory holds the helpers that it calls.
  for (const root of factory ? [factory, ...code] : code) {
    walk(root, (node) => {
      element.noteSearch(node);
      if (!isMemberAccess(node)) return;
      if (isAssigned(node)) assigned.add(keyOf(node));
      leavesScope ||= keyOf(node) === '$parent' || (keyOf(node) === 'scope' && isCalled(node));
    });
  }

  const markup = parseHtml(directive.template?.text ?? '');
  for (const target of [...elementsIn(markup)].flatMap(targetsOf)) if ('name' in target) assigned.add(target.name);
  for (const node of expressionsIn(markup)) leavesScope ||= 'name' in node && node.name === '$parent';
  if (directive.controllerAs) scope.writes.add(directive.controllerAs);

  return {
    attributes: [...attributes, ...[...element.attributes].map(directiveKey)].filter((key) => key !== undefined),
    readsUnknownAttributes: attributes.has(undefined),
    listens: element.listens,
    assignedProperties: [...assigned].filter((key) => key !== undefined),
    scopeWrites: [...scope.writes],
    writesUnknownNames: scope.writesUnknown,
    usesScopeNames: scope.usesNames,
    leavesScope,
    touchesContent: element.touchesContent || directive.keys.has('compile') || directive.keys.has('terminal'),
  };
}
