// What a view takes from the scopes around it, and what its children take from its own.
import type { App, Directive, View } from '../../../model/app.js';
import { textOf } from '../../../syntax/script.js';
import { keyOf } from '../../../syntax/tree.js';
import { keyFor } from '../../analyse/references.js';
import { accessOn, isCalled } from '../../../syntax/variables.js';
import { ancestorsOf } from '../../../model/ancestry.js';

import type { ViewSource } from '../../read/view.js';
import type { Subject } from './subject.js';

export function checkInheritedNames({ plan, template, inherited, block, warn }: Subject): void {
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
    else if (isUntraced(name) && !template.assignedNames.has(name))
      warn(
        where,
        `Nothing was found to set '${name}', so it is read from the AngularJS scope as before`,
        'Remove it if it is left over',
      );
  }
}

function sourcesBelow(app: App, { state, view: own }: ViewSource): (View | Directive)[] {
  const below = app.states.filter((other) => ancestorsOf(app, other).includes(state));
  return below.flatMap(({ views }) => views.filter((view) => view !== own)).map((view) => view.component ?? view);
}

/** A screen's outlet adds a scope between it and its child, which a write through `$parent` would land on. */
export function checkChildren({ app, plan, template, block }: Subject): void {
  if (!template.hasOutlet) return;
  const write = /\$parent\.(\$parent|[\w$]+(?=\s*(?:[-+]?=(?!=)|\+\+|--)))|ng-model\s*=\s*["']\$parent\.([\w$]+)["']/g;
  for (const child of sourcesBelow(app, plan.controller.source)) {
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
