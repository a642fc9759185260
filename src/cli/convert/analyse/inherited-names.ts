// Traces the names that a view's scope may get from the scopes around it.
import type { Node } from '@babel/types';
import { expressionsOf, nodesIn } from '../../syntax/template/index.js';
import type { App, Injectable, Template } from '../../model/app.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import { perApp } from '../../model/per-app.js';
import { isOutlet } from '../read/view.js';
import { ancestorsOf } from '../../model/ancestry.js';
import { targetOf } from '../../model/view-targets.js';
import type { ClassSource } from '../read/view.js';
import { bindingOf } from '../../syntax/scope.js';
import { behaviourOf } from '../read/directive-behaviour.js';
import { functionsOf } from '../read/directive-functions.js';
import type { DirectiveFunction } from '../read/directive-functions.js';
import { elementsOf, isPage, namesCreatedBy } from '../read/markup.js';

export interface InheritedNames {
  names: Set<string>;
  /** One of those scopes gets names that the source does not spell out. */
  open: boolean;
}

function addWrites(app: App, code: Node, isScope: (node: Node) => boolean, found: InheritedNames): void {
  walk(code, (node) => {
    if (node.type === 'AssignmentExpression' && isMemberAccess(node.left) && isScope(node.left.object)) {
      const name = keyOf(node.left);
      if (name) found.names.add(name);
      else found.open = true;
    } else if (isCall(node) && /^(extend|assign|merge)$/.test(keyOf(node.callee) ?? '')) {
      const [target, ...sources] = node.arguments;
      for (const source of target && isScope(target) ? sources : []) {
        const keys = source.type === 'ObjectExpression' ? source.properties.map(keyOf) : [undefined];
        for (const key of keys) if (key) found.names.add(key);
        found.open ||= keys.includes(undefined);
      }
    } else if (isCall(node) && app.serviceOf(node.callee) === '$controller') {
      found.open ||= app.injectables.some((injectable) => injectable.node === code);
    }
  });
}

function addController(app: App, controller: Injectable | undefined, found: InheritedNames): void {
  if (controller) addWrites(app, controller.node, (node) => app.serviceOf(node) === '$scope', found);
}

/** Whether the node is the parameter by which one of the functions gets its scope. */
function isScopeOf(functions: DirectiveFunction[], node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  return functions.some(
    ({ fn, parameters }) => fn === binding?.scope && parameters[binding.parameter ?? -1] === '$scope',
  );
}

function namesOfTemplate(app: App, template: Template): InheritedNames {
  const found: InheritedNames = { names: new Set(), open: false };
  for (const name of namesCreatedBy(template)) found.names.add(name);
  for (const { registration } of template.controllers) addController(app, registration?.injectable, found);
  for (const { registration } of template.directives) {
    const { directive, injectable } = registration ?? {};
    if (!directive || directive.scope === 'isolate') continue;
    addController(app, directive.controller?.injectable, found);
    if (directive.controllerAs) found.names.add(directive.controllerAs);
    const functions = functionsOf(app, directive);
    found.open ||= !functions;
    for (const name of behaviourOf(app, directive, injectable?.node)?.scopeWrites ?? []) found.names.add(name);
    for (const { fn } of functions ?? []) addWrites(app, fn, (node) => isScopeOf(functions ?? [], node), found);
  }
  return found;
}

const namesByTemplate = perApp(() => new Map<Template, InheritedNames>());

function addTemplate(app: App, template: Template, found: InheritedNames): void {
  const { names, open } = namesByTemplate(app).get(template) ?? namesOfTemplate(app, template);
  namesByTemplate(app).set(template, { names, open });
  for (const name of names) found.names.add(name);
  found.open ||= open;
}

/** From `$rootScope`, and from the page around the outermost outlet. */
const aroundAllViews = perApp((app): InheritedNames => {
  const found: InheritedNames = { names: new Set(), open: false };
  const isRoot = (node: Node): boolean => app.serviceOf(node) === '$rootScope' || keyOf(node) === '$root';
  for (const { ast, text } of app.scripts) if (text.includes('$root')) addWrites(app, ast.program, isRoot, found);
  const ofViews = new Set(app.states.flatMap(({ views }) => views.map((view) => (view.component ?? view).template)));
  for (const template of app.templates) {
    const mayHoldOutlet = template.outlets.length > 0 || template.includes.length > 0 || isPage(template);
    if (mayHoldOutlet && !ofViews.has(template)) addTemplate(app, template, found);
  }
  return found;
});

export function inheritedBy(app: App, { state, view: own, dialog }: ClassSource): InheritedNames {
  if (dialog) {
    const { names, open } = aroundAllViews(app);
    const given = ['$close', '$dismiss', '$resolve', '$uibModalInstance'];
    return { names: new Set([...names, ...given]), open: open || dialog.hasScope };
  }
  // What a part inherits comes through its bindings.
  if (!state) return { names: new Set(), open: false };
  const { names, open } = aroundAllViews(app);
  const found = { names: new Set(names), open };
  // One view of a state may stand inside another of the same state.
  for (const view of ancestorsOf(app, state).flatMap(({ views }) => views.filter((one) => one !== own))) {
    const { template, controller, controllerAs } = view.component ?? view;
    // What a finished screen shares with its children is in its Angular source, which is not read.
    found.open ||= !!view.screen && !template;
    // A view with no outlet is never around another.
    if (template && !template.outlets.length && !template.includes.length) continue;
    if (controllerAs) found.names.add(controllerAs);
    if (template) addTemplate(app, template, found);
    addController(app, controller?.injectable, found);
  }
  return found;
}

/** The names that the attributes of the app's outlets use. ui-router links those on the scope of the view that it shows. */
export const namesOnOutlets = perApp((app): Set<string> => {
  const outlets = app.templates
    .filter((template) => template.outlets.length)
    .flatMap(elementsOf)
    .filter(isOutlet);
  const expressions = outlets.flatMap(({ attributes }) => attributes).flatMap(expressionsOf);
  return new Set([...nodesIn(expressions)].flatMap((node) => (node.type === 'name' ? node.name : [])));
});

/** Whether a view in an outlet of this name may put that name on its own scope. A routed component has one further in. */
export function viewMaySet(app: App, outlet: string, name: string): boolean {
  const found: InheritedNames = { names: new Set(), open: false };
  for (const state of app.states) {
    for (const view of state.views) {
      if (view.componentName || targetOf(app, state, view).outlet !== outlet) continue;
      const { template, controller, controllerAs } = view;
      found.open ||= !!controller && !controller.injectable;
      if (controllerAs) found.names.add(controllerAs);
      if (template) addTemplate(app, template, found);
      addController(app, controller?.injectable, found);
    }
  }
  return found.open || found.names.has(name) || /^\$(resolve|parent|id)$/.test(name);
}
