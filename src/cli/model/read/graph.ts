// Who uses what, one step at a time. `uses.ts` has the sum for a screen, with the place of each use.
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import type { Dialog, Directive, Injectable, Registration, Template, View } from '../app.js';
import { addTo } from '../file-index.js';
import { UsageGraph } from '../usage-graph.js';
import type { Piece } from '../usage-graph.js';
import { inside } from './code-facts.js';
import type { CodeFact } from './code-facts.js';
import type { Reading } from './reading.js';
import type { ReadState } from './states.js';

type Found = (Piece | undefined)[];

export function readGraph(
  reading: Reading,
  states: readonly ReadState[],
  dialogs: readonly Dialog[],
  facts: ReadonlyMap<Script, CodeFact[]>,
): UsageGraph {
  const { registry, injectables, templates } = reading;
  const dialogsIn = new Map<Script, Dialog[]>();
  for (const dialog of [...dialogs].sort((a, b) => (a.call.start ?? 0) - (b.call.start ?? 0))) {
    addTo(dialogsIn, scriptOf(dialog.call), dialog);
  }

  function inCode(injectable: Injectable | undefined): Found {
    if (!injectable) return [];
    const injected = injectable.injections.map(
      ({ name, file }) =>
        registry.find('service', name, file) ??
        (name.endsWith('Filter') ? registry.find('filter', name.replace(/Filter$/, ''), file) : undefined) ??
        (name.endsWith('Provider') ? registry.find('service', name.replace(/Provider$/, ''), file) : undefined),
    );
    const inBody = injectables.codeOf(injectable).flatMap((code): Found => {
      const askedFor = inside(code, facts.get(scriptOf(code)) ?? [], ({ call }) => call).flatMap((fact) =>
        (['service', 'filter', 'controller'] as const).map((family) => {
          const use = fact[family];
          return use && registry.find(family, use.name, use.file);
        }),
      );
      return [...askedFor, ...inside(code, dialogsIn.get(scriptOf(code)) ?? [], ({ call }) => call)];
    });
    return [...injected, ...inBody];
  }

  function inParts({ template, controller, file }: View | Directive): Found {
    const registered = controller?.name && registry.find('controller', controller.name, file);
    return [template, ...(registered ? [registered] : inCode(controller?.injectable))];
  }

  const inView = (view: View): Found => [
    ...inParts(view),
    view.componentName ? registry.find('directive', view.componentName, view.file) : undefined,
  ];

  const inTemplate = ({ directives, filters, controllers, includes }: Template): Found => [
    ...directives.map(({ registration }) => registration),
    ...filters.map(({ name, file }) => registry.find('filter', name, file)),
    ...controllers.map(({ name, file }) => registry.find('controller', name, file)),
    ...includes.map(({ template }) => template),
  ];

  const inRegistration = ({ injectable, directive }: Registration): Found => [
    ...inCode(injectable),
    ...(directive ? inParts(directive) : []),
  ];

  const graph = new UsageGraph();
  const add = (user: Piece, found: Found): void => found.forEach((used) => used && graph.add(user, used));
  for (const { state, hooks } of states) {
    const code = [...state.resolves.map(({ injectable }) => injectable), ...hooks];
    add(state, [...state.views.flatMap(inView), ...code.flatMap(inCode)]);
  }
  for (const dialog of dialogs) {
    add(dialog, [...inView(dialog), ...dialog.resolves.flatMap(({ injectable }) => inCode(injectable))]);
  }
  for (const template of templates.all) add(template, inTemplate(template));
  for (const registration of registry.all) add(registration, inRegistration(registration));
  for (const { role, recipe } of reading.app.records.blocks) {
    const block = injectables.of(recipe.value, role);
    if (block) add(block, inCode(block));
  }
  return graph;
}
