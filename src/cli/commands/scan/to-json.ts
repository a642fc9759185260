// The form that `scan --json` prints. It is public: add to it, and take nothing away.
import { isState } from '../../model/usage-graph.js';
import type { Piece } from '../../model/usage-graph.js';
import { byText } from '../../workspace/lines.js';
import type { Place } from '../../workspace/lines.js';
import type { App, State, Template, Use, View } from '../../model/app.js';

const placeIn = ({ file, line }: Place): Place => ({ file, line });

const useToJson = ({ name, registration, ...place }: Use): object => ({
  name,
  ...placeIn(place),
  definedAt: registration ? placeIn(registration) : null,
});

const templateToJson = (template: Template | undefined): object | null =>
  template ? { origin: template.origin, ...placeIn(template) } : null;

function viewToJson(view: View): object {
  const { component, componentName, screen } = view;
  const { controller, controllerAs, template } = component ?? view;
  return {
    name: view.name,
    ...placeIn(view),
    template: templateToJson(template),
    controller: controller
      ? {
          name: controller.name ?? null,
          as: controllerAs ?? null,
          definedAt: controller.injectable ? placeIn(controller.injectable) : null,
        }
      : null,
    component:
      componentName === undefined ? null : { name: componentName, definedAt: component ? placeIn(component) : null },
    screen: screen?.value ?? null,
  };
}

function stateToJson(state: State): object {
  const { name, url, parent, abstract, future, border, conditional, params, access, lazy, links, uses, keys } = state;
  return {
    ...{ name, url, parent, abstract, ...placeIn(state), future, border, conditional, params },
    redirectTo: keys.get('redirectTo')?.value ?? null,
    default: keys.get('default')?.value ?? null,
    access,
    resolves: state.resolves.map((resolve) => ({
      name: resolve.name,
      ...placeIn(resolve),
      injects: resolve.injectable?.injections.map((injection) => injection.name) ?? [],
    })),
    lazy,
    views: state.views.map(viewToJson),
    modals: state.modals.map(viewToJson),
    uses: {
      services: uses.services.map(useToJson),
      directives: uses.directives.map(useToJson),
      filters: uses.filters.map(useToJson),
      controllers: uses.controllers.map(useToJson),
      templates: uses.templates.map(templateToJson),
    },
    links,
  };
}

const statesNeeding = (app: App, piece: Piece): string[] =>
  [
    ...new Set(
      app.graph
        .usersOf(piece)
        .filter(isState)
        .map(({ name }) => name),
    ),
  ].sort(byText);

export const toJson = (app: App): object => ({
  version: 1,
  states: app.states.map(stateToJson),
  unresolved: app.unresolved,
  registrations: app.registrations.map((registration) => {
    const { kind, name, module = null, file, line } = registration;
    return { kind, name, module, file, line, neededBy: statesNeeding(app, registration) };
  }),
  dialogs: app.dialogs.map((dialog) => ({
    ...viewToJson(dialog),
    service: dialog.service,
    neededBy: statesNeeding(app, dialog),
  })),
  urlRules: app.urlRules.map(({ kind, from = null, to = null, file, line }) => ({ kind, from, to, file, line })),
  libraries: Object.fromEntries(app.libraries),
  skipped: app.skipped,
});
