// A dialog, read into the form that a view has.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Injectable, Template } from '../../model/app.js';
import { dashed } from '../../syntax/template/index.js';
import { contains, variablesIn } from '../../syntax/variables.js';
import { shapeOf } from './controller-shape.js';
import type { DialogCall } from './dialog-calls.js';
import { isIdleService } from './idle-services.js';
import type { ClassSource } from './view.js';

/** What UI Bootstrap writes for `component`. */
function elementFor(app: App, { dialog }: DialogCall, name: string): Template {
  const { file, line } = dialog.keys.get('component') ?? dialog;
  const registration = app.registrations.find(({ directive }) => !!directive && directive === dialog.component);
  const attributes =
    'resolve="$resolve" modal-instance="$uibModalInstance" close="$close($value)" dismiss="$dismiss($value)"';
  return {
    ...{ file, line, origin: 'inline', text: `<${dashed(name)} ${attributes}></${dashed(name)}>` },
    ...{ outlets: [], filters: [], controllers: [], includes: [], links: [] },
    directives: [{ name, file, line, registration }],
  };
}

/** A variable of a function that runs as the app does cannot be repeated in another file. */
function useOfOpener(app: App, controller: Injectable): Diagnostic | undefined {
  const { roots, ownName } = shapeOf(controller, true);
  const around = app.injectables.filter(({ node }) => node !== controller.node && contains(node, controller.node));
  for (const [binding, [use]] of variablesIn(roots)) {
    if (!binding || !use || binding === ownName || roots.some((root) => contains(root, binding.scope))) continue;
    if (around.some(({ node }) => contains(node, binding.scope))) return diagnose('dialog-uses-opener', use, use.name);
  }
  return undefined;
}

export function readDialog(app: App, call: DialogCall): ClassSource | Diagnostic {
  const { dialog, inputs, hasScope } = call;
  const { componentName, controllerAs } = dialog;
  const controller = componentName ? undefined : dialog.controller?.injectable;
  const source: ClassSource = {
    dialog: { hasScope },
    template: componentName ? elementFor(app, call, componentName) : (dialog.template as Template),
    controller,
    controllerAs: controller && controllerAs,
    bindings: [],
    resolves: new Set(inputs),
    bindsEarly: false,
    activeServices: (controller?.injections ?? []).map(({ name }) => name).filter((name) => !isIdleService(app, name)),
  };
  return (controller && useOfOpener(app, controller)) ?? source;
}
