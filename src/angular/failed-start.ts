// Where a view's controller throws, AngularJS links nothing. No handler can then act on data that is half set up.
import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import type { LegacyInjector } from './legacy-types.js';

/** On a screen's element, it tells whether the screen's own `ngOnInit`, which runs just before, has returned. */
@Directive()
export class StartProbe implements OnInit {
  hasStarted = false;

  ngOnInit(): void {
    this.hasStarted = true;
  }
}

export interface LegacyView {
  template?: unknown;
  templateUrl?: unknown;
}

interface TemplateFactory {
  fromConfig(view: LegacyView, params: object): PromiseLike<{ template: string }>;
}

export const hasTemplate = (view: LegacyView): boolean => !!(view.template ?? view.templateUrl);

/** Leaves in the screen's element what AngularJS would have left: the legacy template, with nothing bound. */
export function showUnlinked(host: HTMLElement, view: LegacyView, $injector: LegacyInjector): void {
  host.replaceChildren();
  host.style.display = 'contents';
  void $injector
    .get<TemplateFactory>('$templateFactory')
    .fromConfig(view, $injector.get('$stateParams'))
    .then(({ template }) => (host.innerHTML = template));
}
