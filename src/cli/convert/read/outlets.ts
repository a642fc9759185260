import type { App, State, Template, View } from '../../model/app.js';
import { isNestedTarget, targetOf } from '../../model/view-targets.js';
import { attributeOf, hasInterpolation } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { elementsOf } from './markup.js';
import { isOutlet } from './view.js';

const templatesOf = ({ views }: State): (Template | undefined)[] =>
  views.map((view) => (view.component ?? view).template);

/** Every outlet that the view may be shown in. */
export function outletsFor(app: App, state: State, view: View): { template: Template; element: HtmlElement }[] {
  const { outlet, host } = targetOf(app, state, view);
  const isKnown = !isNestedTarget(view);
  const ofOthers = new Set(isKnown ? app.states.flatMap(templatesOf) : []);
  for (const template of host ? templatesOf(host) : []) ofOthers.delete(template);
  const isIt = (element: HtmlElement): boolean => {
    const name = attributeOf(element, 'uiView')?.value || (attributeOf(element, 'name')?.value ?? '');
    return isOutlet(element) && (name === outlet || hasInterpolation(name));
  };
  return (host && isKnown ? host.uses.templates : app.templates)
    .filter((template) => template.outlets.length && !ofOthers.has(template))
    .flatMap((template) =>
      elementsOf(template)
        .filter(isIt)
        .map((element) => ({ template, element })),
    );
}
