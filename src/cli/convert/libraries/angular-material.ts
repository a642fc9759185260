import { dashed, hasInterpolation } from '../../syntax/template/index.js';
import type { HtmlAttribute } from '../../syntax/template/index.js';
import type { Library } from './library.js';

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

/** The layout attributes do nothing but add a class, which the library's style sheet goes on matching. */
function layoutClassOf({ key, value }: HtmlAttribute): string | undefined {
  if (hasInterpolation(value)) return undefined;
  const name = dashed(key);
  const base = name.replace(breakpoint, '');
  if (/^(show|hide|layout-(padding|margin))$/.test(base) || /^layout-(wrap|nowrap|fill)$/.test(name)) return name;
  const suffix = Object.hasOwn(suffixes, base) ? suffixes[base]?.(value) : undefined;
  return suffix === undefined ? undefined : name + suffix;
}

export const angularMaterial: Library = {
  name: 'AngularJS Material',
  modules: ['ngMaterial'],
  directives: [
    {
      keys: /^md[A-Z]/,
      containers: /^md(Card\w*|Content|Toolbar|List|Sidenav|Whiteframe|Padding|Divider)$/,
      behaviours: [{ keys: /^md(Whiteframe|Autofocus)$/, settings: /^md(Whiteframe|Autofocus)$/ }],
      replacement: 'Angular Material',
    },
    {
      keys: /^(layout|flex|hide|show)([A-Z]|$)/,
      containers: /./,
      behaviours: [{ keys: /./, settings: /^(layout|flex|hide|show)([A-Z]|$)/ }],
      isUnprefixed: true,
      replacement: "a binding of the library's layout classes, such as layout-row",
    },
  ],
  classFor: layoutClassOf,
};
