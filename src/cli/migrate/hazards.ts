// What a view may rely on that a screen would not give it, or not quite.
import type { Node } from '@babel/types';
import type { App, State } from '../scan/model.js';
import { textOf } from '../source/script.js';
import { keyOf, walk } from '../source/tree.js';
import { returnsIn } from './controller/functions.js';
import { setsUpEarly } from './controller/lifecycle.js';
import type { Plan } from './controller/members.js';
import { keyFor } from './controller/references.js';
import { accessOn, isAssigned, isCall, isCalled, variablesIn } from './controller/variables.js';
import type { Inherited } from './inherited.js';
import { perApp } from './per-app.js';
import { remarkAt } from './remark.js';
import type { Remark } from './remark.js';
import type { ConvertedTemplate } from './template/contract.js';
import { lineOf } from './view-source.js';

export interface Subject {
  app: App;
  plan: Plan;
  template: ConvertedTemplate;
  inherited: Inherited;
  block(...remark: Parameters<typeof remarkAt>): void;
  warn(...remark: Parameters<typeof remarkAt>): void;
}

const otherBraces = perApp((app) =>
  app.scripts
    .flatMap(({ calls }) => calls)
    .find(({ callee, arguments: given }) => keyOf(callee) === 'startSymbol' && given.length),
);

function checkTemplate({ app, plan, block, warn }: Subject): void {
  const { template, view } = plan.controller.source;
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

function checkComponent({ app, plan, block }: Subject): void {
  const { component, bindings, state, controller } = plan.controller.source;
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
  const child = state.uses.directives.find(({ registration }) =>
    registration?.directive?.require.some((one) => one.replace(/^[?^]+/, '') === name),
  );
  if (child)
    block(child, `'${child.name}' requires the controller of '${name}'`, 'Give it what it needs through bindings');
  const params = lineOf(app, state).flatMap((one) => one.params);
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

function checkInjections({ app, plan, block }: Subject): void {
  const { source, shape, references } = plan.controller;
  const line = lineOf(app, source.state);
  const gap =
    line.at(-1)?.parent ||
    app.unresolved.some(
      ({ kind, state, message }) =>
        kind === 'key' && /resolve/.test(message) && line.some(({ name }) => name === state),
    );
  for (const { binding, injected = binding.name, isProperty } of shape.parameters) {
    if (!references.nodesOf(binding).length && !isProperty) continue;
    if (/^\$(element|attrs|transclude)$/.test(injected)) {
      block(
        binding.declaration,
        `The controller uses ${injected}`,
        'Move the work on the element into a directive, which stays an island',
      );
    } else if (
      gap &&
      !source.component &&
      !injected.startsWith('$') &&
      !source.resolves.has(injected) &&
      !app.registrations.some(({ name }) => name === injected)
    ) {
      block(
        binding.declaration,
        `'${injected}' may be a service or a resolve, as not all of the state's resolves were found`,
        "See what 'borderpost scan' lists as unresolved",
      );
    }
  }
}

function checkCode({ plan, block }: Subject): void {
  const { shape, owners } = plan.controller;
  for (const use of variablesIn(shape.roots).get(undefined) ?? []) {
    if (isAssigned(use) && use.name !== 'location')
      block(
        use,
        `'${use.name}' is assigned and never declared, which fails in a module`,
        `Declare it, or write window.${use.name}`,
      );
  }
  for (const { argument } of shape.steps.filter(({ type }) => type !== 'FunctionDeclaration').flatMap(returnsIn)) {
    if (argument && owners.ownerOf(argument) !== 'controller')
      block(argument, 'The controller returns another object in its place', 'Put those members on this');
  }
}

const reachesPage = (app: App, node: Node): boolean =>
  isCall(node) &&
  (/^((window\.)?(\$|jQuery)|angular\.element|document\.(getElement|querySelector)\w*)$/.test(textOf(node.callee)) ||
    (keyOf(node.callee) === 'find' && 'object' in node.callee && app.serviceOf(node.callee.object) === '$document'));

function checkPageAccess({ app, plan, template, warn, block }: Subject): void {
  const { shape } = plan.controller;
  const search = (code: Node, isDeep: boolean): Node | undefined => {
    let found: Node | undefined;
    walk(code, (node) => {
      if (reachesPage(app, node)) found ??= node;
      return isDeep || !/Function/.test(node.type);
    });
    return found;
  };
  const early = template.islands.length ? plan.steps.map((step) => search(step, false)).find(Boolean) : undefined;
  const any = shape.roots.map((root) => search(root, true)).find(Boolean);
  if (early)
    block(
      early,
      'The controller looks for elements as it starts, when those of its islands are not there yet',
      'Move that work into a directive, or into $timeout',
    );
  else if (any)
    warn(any, 'The controller works on the page directly', 'Try that part by hand, and move it to viewChild()');
}

function checkInheritedNames({ plan, template, inherited, block, warn }: Subject): void {
  const { source, accesses, owners } = plan.controller;
  const isWritten = (name: string): boolean =>
    plan.controller.references.writesOf(keyFor('scope', name)).length > 0 ||
    plan.exposure.usesOf(keyFor('scope', name)).some((use) => use.kind === 'write' || use.inIsland);
  const mayComeFromElsewhere = inherited.open || accesses.escapes.scope || template.islands.some(({ open }) => open);
  const isUntraced = (name: string): boolean =>
    !name.startsWith('$') &&
    !owners.heldIn('scope', name) &&
    !inherited.names.has(name) &&
    !isWritten(name) &&
    !mayComeFromElsewhere &&
    !source.component;
  const remedy = 'Get it from a service or a resolve, or set it in the controller';
  for (const { node, name } of accesses.named.filter(({ on }) => on === 'scope')) {
    const next = accessOn(node);
    if (name === '$parent' && next && keyOf(next) === '$parent')
      block(node, 'It counts on the depth of the scopes around it, through $parent.$parent', remedy);
    else if (isUntraced(name) && (next || isCalled(node)))
      block(node, `It relies on $scope.${name}, which no scope around it was found to set`, remedy);
  }
  for (const { name, line } of template.uses.filter(({ on, inIsland }) => on === 'scope' && !inIsland)) {
    const where = { file: source.template.file, line };
    if (name === '$parent' && source.component)
      block(where, 'It reaches another scope through $parent, and Angular makes no such scope', remedy);
    else if (isUntraced(name))
      warn(
        where,
        `Nothing was found to set '${name}', so it is read from the AngularJS scope as before`,
        'Remove it if it is left over',
      );
  }
}

function sourcesBelow(app: App, state: State) {
  const below = app.states.filter((other) => other !== state && lineOf(app, other).includes(state));
  return below.flatMap(({ views }) => views).map((view) => view.component ?? view);
}

/** A screen's outlet adds a scope between it and its child, which a write through `$parent` would land on. */
function checkChildren({ app, plan, template, block }: Subject): void {
  if (!template.hasOutlet) return;
  const write = /\$parent\.(\$parent|[\w$]+(?=\s*(?:[-+]?=(?!=)|\+\+|--)))|ng-model\s*=\s*["']\$parent\.([\w$]+)["']/g;
  for (const child of sourcesBelow(app, plan.controller.source.state)) {
    const controller = child.controller?.injectable;
    for (const [place, text] of [
      [child.template, child.template?.text],
      [controller, controller && textOf(controller.node)],
    ] as const) {
      const names = [...(text ?? '').matchAll(write)].map((match) => match[1] ?? match[2] ?? '');
      const name = names.find((one) => place === controller || plan.members.has(keyFor('scope', one)));
      if (place && name)
        block(
          place,
          `A child state reaches this screen's scope through $parent.${name}`,
          'Share that data through a service or an object on the scope',
        );
    }
  }
}

export function findHazards(subject: Omit<Subject, 'block' | 'warn'>): { blockers: Remark[]; warnings: Remark[] } {
  const blockers: Remark[] = [];
  const warnings: Remark[] = [];
  const into =
    (list: Remark[]): Subject['block'] =>
    (...remark) =>
      void list.push(remarkAt(...remark));
  for (const check of [
    checkTemplate,
    checkComponent,
    checkInjections,
    checkCode,
    checkPageAccess,
    checkInheritedNames,
    checkChildren,
  ]) {
    check({ ...subject, block: into(blockers), warn: into(warnings) });
  }
  return { blockers, warnings };
}
