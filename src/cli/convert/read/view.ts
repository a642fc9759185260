// One view of a state, whether it has a template and a controller or names a component, read into one form.
import type { Node } from '@babel/types';
import { elementsIn, parseHtml } from '../../syntax/template/index.js';
import type { HtmlNode } from '../../syntax/template/index.js';
import { Unknown } from '../../model/data.js';
import type { App, Directive, Injectable, State, Template, View } from '../../model/app.js';
import { ancestorsOf } from '../../model/ancestry.js';
import { keyOf } from '../../syntax/tree.js';
import { isIdleService } from './idle-services.js';
import { perApp } from '../../model/per-app.js';
import { isControllerReached } from '../../model/scope-reaches.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { LinkCode } from './link-code.js';
import type { Transclusion } from './template-app.js';
import { otherLanguageAt } from './template-languages.js';

export interface ComponentBinding {
  /** Its name on the controller, or with `on`, on the scope. */
  name: string;
  /** The name that ui-router, or a template, fills it by. */
  attribute: string;
  /** `<`, `=`, `@` or `&`. */
  mode: string;
  isResolved: boolean;
  isOptional?: boolean;
  on?: 'controller' | 'scope';
  /** The name of its input or output, if that is not the attribute's. */
  alias?: string;
  /** An `&` that becomes an output. */
  event?: 'bare' | 'with-locals';
  /** It stands for a name of the scope around a directive that has no isolate one. */
  isInherited?: boolean;
}

/** What only the source of a component's twin has. */
export interface PartTraits {
  transclusion?: Transclusion;
  /** The controllers that it is given, by member: `{ tabs: '^tabs' }`. */
  required: Record<string, string>;
  /** The root of its template is to become its host. */
  replaces?: boolean;
  /** Each `=` is two-way, whether or not it is assigned to. */
  writesAllBack?: boolean;
}

/** What a class is made from: a view, or a part, which belongs to no state. */
export interface ClassSource {
  state?: State;
  view?: View;
  part?: PartTraits;
  /** A dialog inherits from the scope that it is given, or else from the root. */
  dialog?: { hasScope: boolean };
  template: Template;
  controller?: Injectable;
  controllerAs?: string;
  component?: Directive;
  /** Directives inside it may `require` its controller by this name. */
  requiredAs?: string;
  bindings: ComponentBinding[];
  /** The names that ui-router gives the controller, where the injector gives all others. */
  resolves: Set<string>;
  /** The bindings have their values before the constructor runs, as up to AngularJS 1.5. */
  bindsEarly: boolean;
  /** What the controller injects and that does its work by being made, so that it matters even if it is not used. */
  activeServices: string[];
  /** For a part: the directive's code outside its controller. */
  linkCode?: LinkCode;
}

export interface ViewSource extends ClassSource {
  state: State;
  view: View;
}

export const legacyViewKeys = [
  ...['template', 'templateUrl', 'templateProvider', 'component', 'componentProvider'],
  ...['controller', 'controllerAs', 'controllerProvider', 'resolveAs'],
];

export const isOutlet = (node: HtmlNode): boolean =>
  node.type === 'element' && [node, ...node.attributes].some(({ key }) => key === 'uiView');

export function isBareOutlet({ text }: Template): boolean {
  const nodes = parseHtml(text).filter(
    (node) => node.type === 'element' || (node.type === 'text' && node.value.trim()),
  );
  return nodes.every((node) => isOutlet(node) && [...elementsIn([node])].length === 1);
}

/** Whether the view shows, or does, more in AngularJS than to pass a child through. */
export function isLegacyScreen(view: View): boolean {
  if (view.componentName || view.controller) return true;
  return view.template ? !isBareOutlet(view.template) : legacyViewKeys.some((key) => view.keys.has(key));
}

export const bindsEarly = perApp((app): boolean => {
  const setting = app.scripts
    .flatMap(({ calls }) => calls)
    .find(({ callee }) => keyOf(callee) === 'preAssignBindingsEnabled');
  if (setting?.arguments[0]) return app.evaluate(setting.arguments[0]) !== false;
  return !/^1\.[6-9]/.test(app.libraries.get('angular')?.version ?? '');
});

export const declaredBindingsOf = ({ bindings }: Directive): ComponentBinding[] =>
  Object.entries(bindings).map(([name, declared]) => ({
    name,
    attribute: declared.replace(/^\s*[<=@&][*?\s]*/, '').trim() || name,
    mode: declared.trim().charAt(0),
    isOptional: declared.includes('?'),
    isResolved: false,
  }));

function bindingsOf({ component, keys }: View, resolves: Set<string>): ComponentBinding[] {
  const renames = (keys.get('bindings')?.value ?? {}) as Record<string, unknown>;
  return (component ? declaredBindingsOf(component) : []).map((binding) => {
    const { attribute } = binding;
    const isResolved = resolves.has(String(Object.hasOwn(renames, attribute) ? renames[attribute] : attribute));
    return { ...binding, isResolved };
  });
}

/** What ui-router shows for a view with a controller alone: its child, or nothing for `template: null`. */
function impliedTemplateOf({ keys, partial, componentName, file, line }: View): Template | undefined {
  const written = keys.get('template');
  if (partial || componentName || keys.has('templateUrl') || (written && written.value !== null)) return undefined;
  const facts = { outlets: [], directives: [], filters: [], controllers: [], includes: [], links: [] };
  return { file, line, origin: 'inline', text: written ? '' : '<ui-view></ui-view>', ...facts };
}

/** The name, if some directive of the app, or `element.controller()`, asks for the controller by it. */
export function requiredNameOf(app: App, name: string, controller: Node | undefined): string | undefined {
  if (isControllerReached(app, name, controller)) return name;
  const asks = (required: string): boolean => required.replace(/^[?^]+/, '') === name;
  return app.registrations.some(({ directive }) => directive?.require.some(asks)) ? name : undefined;
}

/** What the scan said of a file at this URL that it could not take, as for one past a limit. */
function leftOutAt(app: App, url: string): Diagnostic | undefined {
  const path = url.replace(/^[~./]+|[?#].*/g, '');
  const gap = app.unresolved.find(({ kind, file }) => kind === 'file' && `/${file}`.endsWith(`/${path}`));
  return gap && diagnose('view-template-left-out', gap, gap.message.replace(/\.$/, ''));
}

function whatIsMissing(app: App, view: View): Diagnostic | undefined {
  const provider = [...view.keys].find(([key]) => /^(template|component|controller)Provider$/.test(key));
  if (provider) {
    return diagnose('view-has-provider', provider[1], provider[0]);
  }

  if (view.componentName && !view.component)
    return diagnose('view-part-not-found', view, 'component', view.componentName);
  const { template, controller, keys } = view.component ?? view;
  if (controller && !controller.injectable) {
    return diagnose('view-part-not-found', keys.get('controller') ?? view, 'controller', controller.name);
  }
  if (template ?? impliedTemplateOf(view)) return undefined;
  const key = keys.get('templateUrl') ?? keys.get('template');
  if (!key) return diagnose('view-without-template', view);
  return key.value instanceof Unknown
    ? diagnose('view-template-computed', key)
    : (leftOutAt(app, String(key.value)) ??
        otherLanguageAt(app, key) ??
        diagnose('view-part-not-found', key, 'template', String(key.value)));
}

/** Gives a blocker in its place if a part of the view is out of reach. */
export function readView(app: App, state: State, view: View): ViewSource | Diagnostic {
  const missing = whatIsMissing(app, view);
  if (missing) return missing;
  const { template, controller, controllerAs } = view.component ?? view;
  const declared = ancestorsOf(app, state).flatMap(({ resolves }) =>
    resolves.filter(({ isOnView }) => !isOnView).map(({ name }) => name),
  );
  const resolves = new Set([...declared, '$stateParams', '$transition$', '$state$']);
  return {
    state,
    view,
    template: (template ?? impliedTemplateOf(view)) as Template,
    controller: controller?.injectable,
    controllerAs,
    component: view.component,
    requiredAs:
      controller || view.component
        ? requiredNameOf(app, view.component?.name ?? 'ngController', controller?.injectable?.node)
        : undefined,
    bindings: bindingsOf(view, resolves),
    resolves,
    bindsEarly: !!view.component && bindsEarly(app),
    activeServices: (controller?.injectable?.injections ?? [])
      .map(({ name }) => name)
      .filter((name) => !isIdleService(app, name)),
  };
}
