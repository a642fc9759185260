import type { App, Directive, Template, View } from './app.js';
import { textOf } from '../syntax/script.js';

const hasUnreadTemplate = ({ template, keys, partial }: Directive | View): boolean =>
  !template &&
  (partial || ['template', 'templateUrl', 'templateProvider', 'componentProvider'].some((key) => keys.has(key)));

/** The outlets of a template and of all that it pulls in, or nothing if one of them may hide more. */
function outletsIn(start: Template): string[] | undefined {
  const templates = new Set([start]);
  const outlets: string[] = [];
  for (const template of templates) {
    outlets.push(...template.outlets.map(({ name }) => name));
    for (const include of template.includes) {
      if (!include.template) return undefined;
      templates.add(include.template);
    }
    for (const { name, registration } of template.directives) {
      const directive = registration?.directive;
      if (directive?.template) templates.add(directive.template);
      else if (directive && hasUnreadTemplate(directive)) return undefined;
      // A directive may compile an outlet in its code. One from a library shows that only by its name.
      const code = registration?.injectable && textOf(registration.injectable.node);
      if (registration ? /ui-view|\$compile\b/.test(code ?? '') : /(?<!^ui|^ionNav)View$|Outlet|Layout$/.test(name))
        return undefined;
    }
  }
  return outlets.some((name) => name.includes('{{')) ? undefined : outlets;
}

export function outletsOfView(view: View): string[] | undefined {
  if (view.screen || hasUnreadTemplate(view)) return undefined;
  if (view.componentName && (!view.component || hasUnreadTemplate(view.component))) return undefined;
  const template = view.template ?? view.component?.template;
  // A view with only a controller gets a bare outlet from ui-router 1.x, and nothing from 0.x.
  return template && outletsIn(template);
}

/** An app may have several pages, or one that the server makes, so this errs towards too many. */
export function outletsOfPages({ templates }: App): string[] | undefined {
  const pages = templates.filter(({ origin, text }) => origin === 'file' && /<(html|body)[\s>]/i.test(text));
  const lists = pages.map(outletsIn);
  const outlets = lists.flatMap((list) => list ?? []);
  return outlets.length && !lists.includes(undefined) ? outlets : undefined;
}
