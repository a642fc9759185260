// A screen's own element stands between the outlet and a view's content, where a `>` in a style rule sees it.
import path from 'node:path';
import { slashed } from '../../../workspace/paths.js';
import { sheetsOf } from '../../read/style-sheets.js';
import type { App } from '../../../model/app.js';
import { attributeOf, dashed } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { perApp } from '../../../model/per-app.js';
import { isOutlet } from '../../read/view.js';
import type { HazardContext } from './context.js';
import { elementsOf, markupOf } from '../../read/markup.js';

const marksOf = (element: HtmlElement): string[] => [
  ...(attributeOf(element, 'class')?.value.match(/[\w-]+/g) ?? []).map((name) => `.${name}`),
  ...(attributeOf(element, 'id')?.value.match(/^[\w-]+$/) ?? []).map((name) => `#${name}`),
];

const simpleSelectorsIn = (selector: string): string[] =>
  selector.replace(/\[.*?\]|::?[\w-]+/g, '').match(/[.#]?[\w-]+/g) ?? [];

/** Whether a style sheet may select the directive by this attribute. Its rules may be nested, so it need only name both. */
export const isStyledBy = (app: App, directive: string, attribute: string): boolean =>
  sheetsOf(app).some(
    ({ text }) =>
      text.includes(dashed(directive)) &&
      new RegExp(`\\[${dashed(attribute).replaceAll('$', '')}[\\]=~|^$*]`).test(text),
  );

const dialogOutlet = '.modal-content';

/** Each `parent > child` whose parent may be an outlet. */
const childRules = perApp((app) => {
  const withOutlets = app.templates.filter(({ outlets }) => outlets.length);
  const marks = [
    dialogOutlet,
    ...withOutlets.flatMap((template) => elementsOf(template).filter(isOutlet).flatMap(marksOf)),
  ];
  return sheetsOf(app).flatMap(({ file, text }) =>
    text.split('\n').flatMap((line, index) =>
      [...(line.length < 1000 ? line : '').matchAll(/(?<![^\s,{}>])([^\s,{}>]+)\s*>\s*(?=([^\s,{>]+))/g)]
        .filter(
          ([, parent = '']) =>
            parent.includes('ui-view') || simpleSelectorsIn(parent).some((part) => marks.includes(part)),
        )
        .map(([, parent = '', child = '']) => ({
          file: slashed(path.relative(app.root, file)),
          line: index + 1,
          parent,
          child,
        })),
    ),
  );
});

export function checkStyles({ app, plan, warn }: HazardContext): void {
  const { component, template, dialog } = plan.controller.source;
  if (component) return;
  const tops = markupOf(template).filter((node) => node.type === 'element');
  for (const { parent, child, ...place } of childRules(app)) {
    if (simpleSelectorsIn(parent).includes(dialogOutlet) !== !!dialog) continue;
    if (!tops.some((top) => simpleSelectorsIn(child).every((part) => [top.name, ...marksOf(top)].includes(part))))
      continue;
    warn('view-styled-as-child', place, parent, child);
  }
}
