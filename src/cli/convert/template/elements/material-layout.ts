// AngularJS Material's layout attributes do nothing but add a class, which its style sheet goes on matching.
import { dashed, hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute } from '../../../syntax/template/index.js';
import type { Pass } from '../pass.js';

const breakpoint = /-(?:(?:gt-)?(?:xs|sm|md|lg)|xl|print)$/;
const mainAxis = '(start|center|end|stretch|space-around|space-between)';

/** For each attribute, what its value adds to the class. A value that the library would correct gives nothing. */
const suffixes: Record<string, (value: string) => string | undefined> = {
  layout: (value) => (/^(row|column|)$/.test(value) ? `-${value || 'row'}` : undefined),
  flex: (value) =>
    /^(\d+|grow|initial|auto|none|noshrink|nogrow)$/.test(value) ? `-${value}` : value ? undefined : '',
  'flex-order': (value) => (/^\d+$/.test(value) ? `-${value}` : undefined),
  'flex-offset': (value) => (/^\d+$/.test(value) ? `-${value}` : undefined),
  'layout-align'(value) {
    const [, main, cross = 'stretch'] = new RegExp(`^${mainAxis}(?: (start|center|end|stretch))?$`).exec(value) ?? [];
    return main && `-${main}-${cross}`;
  },
};

/** The class that a layout attribute stands for, if it is one and has a fixed value. */
export function layoutClassOf({ key, value }: HtmlAttribute, pass: Pass): string | undefined {
  if (!pass.hasModule('ngMaterial') || hasInterpolation(value) || pass.input.app.directives.has(key)) return undefined;
  const name = dashed(key);
  const base = name.replace(breakpoint, '');
  if (/^(show|hide|layout-(padding|margin))$/.test(base) || /^layout-(wrap|nowrap|fill)$/.test(name)) return name;
  const suffix = Object.hasOwn(suffixes, base) ? suffixes[base]?.(value) : undefined;
  return suffix === undefined ? undefined : name + suffix;
}
