// A routed component that cannot be the screen itself is read as ui-router shows it: a template with its one element.
import type { App, Template } from '../../model/app.js';
import { scriptOf } from '../../syntax/script.js';
import { dashed } from '../../syntax/template/index.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { outletsFor } from './outlets.js';
import type { ComponentBinding, ViewSource } from './view.js';

/** AngularJS drops one of these prefixes from a name. */
const asWritten = (name: string): string => dashed(name).replace(/^(?=(x|data)-)/, 'x-');

/** ui-router calls these on the routed controller, which would then be out of its reach. */
function hasRouterCallbacks({ controller }: ViewSource): boolean {
  let found = false;
  if (controller) {
    walk(scriptOf(controller.node).ast.program, (node) => {
      found ||= /^(uiCanExit|uiOnParamsChanged)$/.test(keyOf(node) ?? '');
    });
  }
  return found;
}

/** It gives nothing where that template depends on what only the running app knows. */
export function asRoutedElement(app: App, source: ViewSource): ViewSource | undefined {
  const { state, view, component, bindings, resolves } = source;
  if (!component || hasRouterCallbacks(source)) return undefined;
  const renames = (view.keys.get('bindings')?.value ?? {}) as Record<string, unknown>;
  const outlets = outletsFor(app, state, view).map(({ element }) => element);

  function valueOf({ attribute, mode, isResolved }: ComponentBinding): string | undefined {
    const renamed = Object.hasOwn(renames, attribute) ? renames[attribute] : undefined;
    const given = outlets.map(({ attributes }) => attributes.find(({ name }) => name === asWritten(attribute))?.value);
    if (!renamed && given.some(Boolean)) return new Set(given).size === 1 ? given[0] : undefined;
    if (renamed !== undefined && typeof renamed !== 'string') return undefined;
    const resolved = `$resolve.${renamed ?? attribute}`;
    // The arguments are named after the parameters of the function that is resolved.
    if (mode === '&') return isResolved ? undefined : `${resolved}()`;
    return mode === '@' ? `{{::${resolved}}}` : `::${resolved}`;
  }

  const attributes = bindings.map((binding) => {
    const value = valueOf(binding)?.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    return value && ` ${asWritten(binding.attribute)}="${value}"`;
  });
  if (!attributes.every(Boolean)) return undefined;
  const tag = asWritten(component.name);
  const { file, line } = view.keys.get('component') ?? view;
  const registration = app.registrations.find(({ directive }) => directive === component);
  const template: Template = {
    ...{ file, line, origin: 'inline', text: `<${tag}${attributes.join('')}></${tag}>` },
    ...{ outlets: [], filters: [], controllers: [], includes: [], links: [] },
    directives: [{ name: component.name, file, line, registration }],
  };
  return { state, view, template, resolves, bindings: [], bindsEarly: false, activeServices: [] };
}
