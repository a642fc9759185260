import { reflectComponentType } from '@angular/core';
import type { ComponentRef, OutputRef } from '@angular/core';
import type { StateObject, Transition, UIRouter } from '@uirouter/core';
import { paramChanged } from '../router/params.js';
import type { LegacyScope } from './legacy-types.js';

export interface BindingSources {
  router: UIRouter;
  /** A dialog has none. */
  state: StateObject | undefined;
  scope: LegacyScope;
  /** The `ui-view`, whose attributes bind as they do for a routed AngularJS component. */
  outlet: HTMLElement;
  /** The view's resolves, which the kit keeps current. */
  resolves: Record<string, unknown>;
  /** The view's `bindings`: for an input or output, the resolve or param of another name. */
  renames: Record<string, string>;
}

/** Attributes that every `ui-view` may have, and that are no expressions. */
const outletAttributes = ['name', 'id', 'class', 'style', 'title', 'role', 'hidden', 'autoscroll', 'onload'];

function outletExpression({ outlet, renames }: BindingSources, name: string): string | null {
  const attribute = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return renames[name] || outletAttributes.includes(attribute) ? null : outlet.getAttribute(attribute);
}

/** Feeds each input from the outlet's attribute, else the resolve, else the param of its name. */
export function bindInputs(ref: ComponentRef<unknown>, sources: BindingSources): void {
  const { router, state, scope, resolves, renames } = sources;
  const updates: ((transition: Transition) => void)[] = [];

  for (const { templateName: name } of reflectComponentType(ref.componentType)?.inputs ?? []) {
    const expression = outletExpression(sources, name);
    const source = renames[name] ?? name;
    const set = (value: unknown): void => ref.setInput(name, value);
    if (expression) {
      set(scope.$parent.$eval(expression));
      ref.onDestroy(scope.$parent.$watch(expression, set));
    } else if (Object.hasOwn(resolves, source)) {
      set(resolves[source]);
      updates.push(() => set(resolves[source]));
    } else if (state?.parameter(source, { inherit: true })) {
      set(router.globals.params[source]);
      updates.push((transition) => paramChanged(transition, state, source) && set(transition.params()[source]));
    }
  }

  const stop = router.transitionService.onSuccess(
    {},
    (transition) => {
      if (state && transition.retained().includes(state.self)) for (const update of updates) update(transition);
    },
    // After the resolves are brought up to date (1), and before `uiOnParamsChanged` (0).
    { priority: 0.5 },
  );
  ref.onDestroy(stop as () => void);
}

/** Reports each output to the outlet's attribute, else to the function that is resolved under its name. A `model()` writes back. */
export function bindOutputs(ref: ComponentRef<unknown>, sources: BindingSources): void {
  const { router, state, scope, resolves, renames } = sources;

  function report(name: string, $event: unknown): void {
    const expression = outletExpression(sources, name);
    const handler = resolves[renames[name] ?? name];
    const model = /^(.+)Change$/.exec(name)?.[1];
    if (expression) scope.$parent.$eval(expression, { $event });
    else if (typeof handler === 'function') handler($event);
    else if (model) writeBack(model, $event);
    scope.$emit('bpOutput', name, $event);
  }

  function writeBack(model: string, $event: unknown): void {
    const expression = outletExpression(sources, model);
    const source = renames[model] ?? model;
    if (expression) scope.$parent.$eval(`${expression} = $event`, { $event });
    else if (Object.hasOwn(resolves, source)) resolves[source] = $event;
    else if (state?.parameter(source, { inherit: true })) void router.stateService.go('.', { [source]: $event });
  }

  for (const { propName, templateName } of reflectComponentType(ref.componentType)?.outputs ?? []) {
    const output = (ref.instance as Record<string, OutputRef<unknown>>)[propName];
    const subscription = output?.subscribe((value) => scope.$root.$evalAsync(() => report(templateName, value)));
    ref.onDestroy(() => subscription?.unsubscribe());
  }
}
