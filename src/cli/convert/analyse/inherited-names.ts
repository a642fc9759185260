// Traces the names that a view's scope may get from the scopes around it.
import type { Node } from '@babel/types';
import { elementsIn, parseHtml } from '../../syntax/template/index.js';
import type { App, Injectable, Template } from '../../model/app.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import { perApp } from '../../model/per-app.js';
import { isOutlet } from '../read/view.js';
import { ancestorsOf } from '../../model/ancestry.js';
import type { ViewSource } from '../read/view.js';

export interface Inherited {
  names: Set<string>;
  /** One of those scopes gets names that the source does not spell out. */
  open: boolean;
}

function addWrites(app: App, code: Node, isScope: (node: Node) => boolean, found: Inherited): void {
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

function addController(app: App, controller: Injectable | undefined, found: Inherited): void {
  if (controller) addWrites(app, controller.node, (node) => app.serviceOf(node) === '$scope', found);
}

const writtenInMarkup = [
  /\bng-model\s*=\s*["']\s*([\w$]+)/g,
  /<(?:ng-)?form\b[^>]*?\bname\s*=\s*["']([\w$]+)/g,
  /\bng-repeat(?:-start)?\s*=\s*["']\s*([\w$]+)/g,
  /\bng-controller\s*=\s*["'][^"']*\sas\s+([\w$]+)/g,
  /(?:\bng-[\w-]+\s*=\s*["']|;)\s*([\w$]+)\s*=(?!=)/g,
];

function addTemplate(app: App, template: Template, found: Inherited): void {
  for (const pattern of writtenInMarkup)
    for (const [, name] of template.text.matchAll(pattern)) found.names.add(name as string);
  for (const { registration } of template.controllers) addController(app, registration?.injectable, found);
  for (const { registration } of template.directives) {
    const { directive, injectable } = registration ?? {};
    if (!directive || directive.scope === 'isolate') continue;
    addController(app, directive.controller?.injectable, found);
    if (directive.controllerAs) found.names.add(directive.controllerAs);
    // A link function gets its scope by position, and nearly always calls it this.
    if (injectable)
      addWrites(app, injectable.node, (node) => node.type === 'Identifier' && /^\$?scope$/.test(node.name), found);
  }
}

/** From `$rootScope`, and from the page around the outermost outlet. */
const aroundAllViews = perApp((app): Inherited => {
  const found: Inherited = { names: new Set(), open: false };
  const isRoot = (node: Node): boolean => app.serviceOf(node) === '$rootScope' || keyOf(node) === '$root';
  for (const { ast, text } of app.scripts) if (text.includes('$root')) addWrites(app, ast.program, isRoot, found);
  const ofViews = new Set(app.states.flatMap(({ views }) => views.map((view) => (view.component ?? view).template)));
  for (const template of app.templates) {
    const mayHoldOutlet = template.outlets.length > 0 || template.includes.length > 0 || /<body\b/i.test(template.text);
    if (mayHoldOutlet && !ofViews.has(template)) addTemplate(app, template, found);
  }
  return found;
});

export function inheritedBy(app: App, { state, view: own }: ViewSource): Inherited {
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

/** The words in the attributes of the app's outlets. ui-router links those on the scope of the view that it shows. */
export const wordsOnOutlets = perApp((app): Set<string> => {
  const outlets = app.templates
    .filter((template) => template.outlets.length)
    .flatMap(({ text }) => [...elementsIn(parseHtml(text))].filter(isOutlet));
  const expressions = outlets
    .flatMap(({ attributes }) => attributes)
    .flatMap(({ key, value }) =>
      /^(uiView|name|id|class|style|role)$/.test(key) ? (value.match(/\{\{.*?\}\}/g) ?? []) : value,
    );
  return new Set(
    expressions
      .join(' ')
      .replace(/'[^']*'/g, '')
      .match(/(?<![\w$.])[\w$]+/g),
  );
});
