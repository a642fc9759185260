import { ApplicationRef, EnvironmentInjector, Injector, createComponent } from '@angular/core';
import { UIView } from '@uirouter/angular';
import { SCREEN_PLACE } from '../legacy.js';
import type { ScreenPlace } from '../legacy.js';
import type { OutletSite } from '../view.js';

const noPlace: Omit<ScreenPlace, 'scope'> = { state: undefined, viewData: undefined, paintEarly: () => undefined };

/** What `<bp-view>` shows with AngularJS absent. */
export function openOutlet({ element, name, scope, injector }: OutletSite): () => void {
  const place: ScreenPlace = { ...(injector.get(SCREEN_PLACE, null) ?? noPlace), scope };
  const ref = createComponent(UIView, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: Injector.create({ parent: injector, providers: [{ provide: SCREEN_PLACE, useValue: place }] }),
  });
  ref.setInput('name', name);
  element.append(ref.location.nativeElement);
  injector.get(ApplicationRef).attachView(ref.hostView);
  ref.changeDetectorRef.detectChanges();
  return () => ref.destroy();
}
