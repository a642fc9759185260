// What a view's declaration or template may rely on that a screen would not give it.
import { elementsIn, isBlank, parseHtml } from '../../../syntax/template/index.js';
import { keyOf } from '../../../syntax/tree.js';
import { setsUpEarly } from '../lifecycle.js';
import { keyFor } from '../../analyse/references.js';
import { perApp } from '../../../model/per-app.js';
import { isOutlet } from '../../read/view.js';
import { ancestorsOf } from '../../../model/ancestry.js';
import type { Subject } from './subject.js';

const otherBraces = perApp((app) =>
  app.scripts
    .flatMap(({ calls }) => calls)
    .find(({ callee, arguments: given }) => keyOf(callee) === 'startSymbol' && given.length),
);

const outletWithContent = perApp((app) =>
  app.templates.find(
    ({ outlets, text }) =>
      outlets.length && [...elementsIn(parseHtml(text))].some((one) => isOutlet(one) && !one.children.every(isBlank)),
  ),
);

export function checkTemplate({ app, plan, block, warn }: Subject): void {
  const { template, view, component } = plan.controller.source;
  const filled = !template.text && !component && outletWithContent(app);
  if (filled)
    block(view, `An empty template shows its outlet's own content, as ${filled.file} has`, 'Give the view a template');
  const braces = otherBraces(app);
  if (braces) block(braces, 'The app has interpolation symbols of its own', 'Go back to {{ and }}');
  const resolveAs = view.keys.get('resolveAs');
  if (resolveAs && resolveAs.value !== '$resolve') block(resolveAs, 'The view renames $resolve', 'Remove resolveAs');
  const placeOf = (pattern: RegExp) => {
    const at = template.text.search(pattern);
    return at < 0
      ? undefined
      : { file: template.file, line: template.line + template.text.slice(0, at).split('\n').length - 1 };
  };
  const bundled = placeOf(/\$\{require\(|\ssrc="~|<%/);
  if (bundled)
    block(
      bundled,
      "The app's build fills this part of the template in",
      'Write the value out, or give it through the controller',
    );
  const marked = placeOf(/\[\[[^\]]*\|[^\]]*\]\]/);
  if (marked)
    warn(
      marked,
      '[[…|…]] looks like a mark for a build step, which does not see the new template',
      'Run that step on the Angular side too',
    );
}

export function checkComponent({ app, plan, block }: Subject): void {
  const { component, bindings, state, controller, requiredAs } = plan.controller.source;
  if (!component) return;
  const { keys, name } = component;
  for (const key of ['require', 'link', 'compile', 'replace']) {
    const property = keys.get(key);
    if (property && property.value !== false)
      block(
        property,
        `'${name}' has '${key}', which an Angular component lacks`,
        `Do without '${key}', or show it from the view's template, where it stays an island`,
      );
  }
  if (
    component.kind === 'directive' &&
    (component.scope !== 'isolate' || (bindings.length && !keys.has('bindToController')))
  ) {
    block(component, `'${name}' is a directive that binds to its scope`, 'Turn it into a component');
  }
  if (requiredAs && controller && plan.members.has(keyFor('controller', '$postLink'))) {
    block(
      controller,
      `$postLink would run before the directives that require '${name}' have started`,
      'Move that work to where they call it, or into $timeout',
    );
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
    if (mode === '&' && isUsed)
      block(where, `'${member}' is an & binding`, 'Bind the function with <, and call it with plain arguments');
    else if (
      !isResolved &&
      (mode === '@' || (mode === '=' && isWritten) || hasOnChanges || params.some((param) => param.name === attribute))
    ) {
      block(
        where,
        `No resolve fills the binding '${attribute}', and an input would not behave as it does then`,
        `Resolve '${attribute}' in the state, or remove the binding`,
      );
    }
  }
  if (controller && hasOnChanges && plan.steps.length && !setsUpEarly(plan)) {
    block(
      controller,
      'The constructor needs its bindings, and $onChanges needs the constructor',
      'Move the code that needs bindings into $onInit',
    );
  }
}
