// What a view's declaration or template may rely on that a screen would not give it.
import { isBlank } from '../../../syntax/template/index.js';
import { keyOf } from '../../../syntax/tree.js';
import { setsUpEarly } from '../lifecycle.js';
import { keyFor } from '../../analyse/references.js';
import { perApp } from '../../../model/per-app.js';
import { outletsFor } from '../../read/outlets.js';
import { ancestorsOf } from '../../../model/ancestry.js';
import type { HazardContext } from './context.js';

const otherBraces = perApp((app) =>
  app.scripts
    .flatMap(({ calls }) => calls)
    .find(({ callee, arguments: given }) => keyOf(callee) === 'startSymbol' && given.length),
);

// A build step sees a template as text, so these two are looked for in the text.
/** As in `${require('./a.png')}` and `src="~images/a.png"`. */
const filledByBuild = /\$\{require\(|\ssrc="~/;
/** As in `[[Title|a hint for translators]]`. */
const markForBuild = /\[\[[^\]]*\|[^\]]*\]\]/;

export function checkTemplate({ app, plan, block, warn }: HazardContext): void {
  const { template, state, view, component } = plan.controller.source;
  const filled =
    !template.text &&
    !component &&
    state &&
    view &&
    outletsFor(app, state, view).find(({ element }) => !element.children.every(isBlank));
  if (filled) block('view-template-empty', view, filled.template.file);
  const url = (component ?? view)?.keys.get('templateUrl');
  if (url && template.guessedFor?.includes(String(url.value)))
    warn('view-template-guessed', url, String(url.value), template.file);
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
