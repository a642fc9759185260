import type { UIRouter } from '@uirouter/core';
import angular from 'angular';
import type { IRootScopeService } from 'angular';
import { builtState } from '../../router/internals.js';
import { pageOutletsOf } from '../internals.js';

/** The app's root. Of a whole document it keeps the body, so that the head's files and `<base>` stay out of the specs. */
export function createRoot(html = ''): HTMLElement {
  const root = document.createElement('div');
  if (!/<body[\s>]/i.test(html)) return Object.assign(root, { innerHTML: html });
  // Scripts that were parsed this way never run.
  const { documentElement, body } = new DOMParser().parseFromString(html, 'text/html');
  for (const attribute of [...documentElement.attributes, ...body.attributes]) {
    root.setAttributeNode(attribute.cloneNode() as Attr);
  }
  root.append(...body.childNodes);
  return root;
}

/** Each outlet that a state aims at on the page itself, so that an app with named top views needs no `html`. */
export function defaultOutlets(router: UIRouter): Element[] {
  const named = router.stateRegistry
    .get()
    .flatMap((state) => pageOutletsOf(builtState(state)))
    .filter((name) => name !== '$default' && !name.includes('.'));
  return ['', ...new Set(named)].map((name) => {
    const outlet = document.createElement('div');
    outlet.setAttribute('ui-view', name);
    return outlet;
  });
}

/** What the app has put beside its root, such as dialogs. */
export const overlaysOf = ($rootScope: IRootScopeService, root: Element): Element[] =>
  [...document.body.children].filter((child) => {
    const scope = angular.element(child).data('$scope') as IRootScopeService | undefined;
    // A destroyed scope no longer knows its root, but still inherits from it.
    return (
      child !== root &&
      !!scope &&
      (scope.$root === $rootScope || Object.prototype.isPrototypeOf.call($rootScope, scope))
    );
  });

/** A link or a form that the app does not handle would take the browser away from the specs. Gives the way to stop. */
export function keepOnPage(isInApp: (target: Node) => boolean): () => void {
  const stay = (event: Event): void => {
    const target = event.target as Element;
    // `ui-sref` takes a second `preventDefault` as the wish to stay.
    if (event.defaultPrevented) return;
    if (isInApp(target) && (event.type === 'submit' || target.closest('a[href]'))) event.preventDefault();
  };
  const types = ['click', 'submit'];
  for (const type of types) addEventListener(type, stay);
  return () => types.forEach((type) => removeEventListener(type, stay));
}
