// What a view's declaration or template may rely on that a screen would not give it.
import { hasInterpolation, isBlank } from '../../../syntax/template/index.js';
import { keyOf } from '../../../syntax/tree.js';
import { setsUpEarly } from '../lifecycle.js';
import { keyFor } from '../../analyse/references.js';
import { outletNameOf } from '../../analyse/template/attributes.js';
import type { App, Template } from '../../../model/app.js';
import { perApp } from '../../../model/per-app.js';
import { elementsOf } from '../../read/markup.js';
import { isOutlet } from '../../read/view.js';
import { ancestorsOf } from '../../../model/ancestry.js';
import type { HazardContext } from './context.js';

const otherBraces = perApp((app) =>
  app.scripts
    .flatMap(({ calls }) => calls)
    .find(({ callee, arguments: given }) => keyOf(callee) === 'startSymbol' && given.length),
);

/** By an outlet's name, a template where it has content. The name `*` is for one that is computed. */
const outletsWithContent = perApp((app) => {
  const withOutlets = app.templates.filter(({ outlets }) => outlets.length);
  return new Map(
    withOutlets.flatMap((template) =>
      elementsOf(template)
        .filter((one) => isOutlet(one) && !one.children.every(isBlank))
        .map((one) => [hasInterpolation(outletNameOf(one)) ? '*' : outletNameOf(one), template] as const),
    ),
  );
});

/** `name` is as in a state's `views`, such as `side@orders` or `^.$default`. */
function outletWithContent(app: App, name = ''): Template | undefined {
  const own = (name.split('@')[0]?.split(/[.!]/).at(-1) ?? '').replace('$default', '');
  return outletsWithContent(app).get(own) ?? outletsWithContent(app).get('*');
}

// A build step sees a template as text, so these two are looked for in the text.
/** As in `${require('./a.png')}` and `src="~images/a.png"`. */
const filledByBuild = /\$\{require\(|\ssrc="~/;
/** As in `[[Title|a hint for translators]]`. */
const markForBuild = /\[\[[^\]]*\|[^\]]*\]\]/;

export function checkTemplate({ app, plan, block, warn }: HazardContext): void {
  const { template, view, component } = plan.controller.source;
  const filled = !template.text && !component && outletWithContent(app, view?.name);
  if (filled && view) block('view-template-empty', view, filled.file);
  const braces = otherBraces(app);
  if (braces) block('view-other-braces', braces);
  const resolveAs = view?.keys.get('resolveAs');
  if (resolveAs && resolveAs.value !== '$resolve') block('view-renames-resolve', resolveAs);
  const placeOf = (pattern: RegExp) => {
    const at = template.text.search(pattern);
    return at < 0
      ? undefined
      : { file: template.file, line: template.line + template.text.slice(0, at).split('\n').length - 1 };
  };
  const bundled = placeOf(filledByBuild);
  if (bundled) block('view-template-built', bundled);
  const marked = placeOf(markForBuild);
  if (marked) warn('view-template-marked', marked);
}

export function checkComponent({ app, plan, block }: HazardContext): void {
  const { component, bindings, state, controller, requiredAs } = plan.controller.source;
  if (!component || !state) return;
  const { keys, name } = component;
  for (const key of ['require', 'link', 'compile', 'replace']) {
    const property = keys.get(key);
    if (property && property.value !== false) block('component-has-directive-key', property, name, key);
  }
  if (
    component.kind === 'directive' &&
    (component.scope !== 'isolate' || (bindings.length && !keys.has('bindToController')))
  ) {
    block('component-binds-to-scope', component, name);
  }
  if (requiredAs && controller && plan.members.has(keyFor('controller', '$postLink'))) {
    block('component-links-early', controller, name);
  }
  const params = ancestorsOf(app, state).flatMap((one) => one.params);
  const where = keys.get('bindings') ?? component;
  const hasOnChanges = plan.members.has(keyFor('controller', '$onChanges'));
  for (const { name: member, attribute, mode, isResolved } of bindings) {
    const key = keyFor('controller', member);
    const isUsed = plan.controller.references.nodesOf(key).length > 0 || plan.exposure.usesOf(key).length > 0;
    const isWritten =
      plan.controller.references.writesOf(key).length > 0 ||
      plan.exposure.usesOf(key).some(({ kind }) => kind === 'write');
    if (mode === '&' && isUsed) block('component-expression-binding', where, member);
    else if (
      !isResolved &&
      (mode === '@' || (mode === '=' && isWritten) || hasOnChanges || params.some((param) => param.name === attribute))
    ) {
      block('component-binding-unresolved', where, attribute);
    }
  }
  if (controller && hasOnChanges && plan.steps.length && !setsUpEarly(plan)) {
    block('component-needs-bindings-early', controller);
  }
}
