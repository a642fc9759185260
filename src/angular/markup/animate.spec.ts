import { Component, createComponent, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import angular from 'angular';
import 'angular-animate';
import { changeDetection } from '../hybrid.fixture.js';
import { BpAnimate } from './animate.js';

const sheet = `.fade.ng-enter, .fade.ng-leave { transition: opacity 80ms }
  .fade.ng-enter, .fade.ng-leave-active { opacity: 0 } .fade.ng-enter-active { opacity: 1 }`;

@Component({ imports: [BpAnimate], template: '@if (shown()) {<p class="fade" bpAnimate>Hi</p>}' })
class Fading {
  readonly shown = signal(false);
}

/** The last of each phase's classes that the paragraph goes through, as it comes and then goes. */
async function phasesIn(host: Element, show: (shown: boolean) => void): Promise<string[]> {
  const phases: string[] = [];
  let changed = (): void => undefined;
  const observer = new MutationObserver(() => {
    const classes = host.querySelector('p')?.className;
    const phase =
      classes === undefined
        ? 'gone'
        : (/ng-\w+-active/.exec(classes)?.[0] ?? /ng-(enter|leave)/.exec(classes)?.[0] ?? 'still');
    if (phase !== phases.at(-1) && (phases.length || phase === 'ng-enter')) phases.push(phase);
    changed();
  });
  observer.observe(host, { subtree: true, childList: true, attributes: true });
  const until = (phase: string) =>
    new Promise<void>((resolve) => (changed = () => void (phases.at(-1) === phase && resolve())));
  show(true);
  await until('still');
  show(false);
  await until('gone');
  observer.disconnect();
  return phases;
}

describe('bpAnimate', () => {
  it('gives the classes that ngAnimate gives, and keeps a leaving element until it has left', async () => {
    const page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = `<style>${sheet}</style><div><p class="fade" ng-if="shown">Hi</p></div><div></div>`;
    const [, legacyHost, hostElement] = page.children as unknown as Element[];
    const injector = angular.bootstrap(legacyHost!, ['ngAnimate']);
    const root: any = injector.get('$rootScope');
    injector.get('$animate').enabled(true);
    const application = await createApplication({ providers: [changeDetection()] });
    const fading = createComponent(Fading, { environmentInjector: application.injector, hostElement });
    application.attachView(fading.hostView);
    try {
      const legacy = await phasesIn(legacyHost!, (shown) => root.$apply(() => (root.shown = shown)));
      const own = await phasesIn(hostElement!, (shown) => (fading.instance.shown.set(shown), application.tick()));
      expect(own).toEqual(['ng-enter', 'ng-enter-active', 'still', 'ng-leave', 'ng-leave-active', 'gone']);
      expect(own).toEqual(legacy);
    } finally {
      application.destroy();
      page.remove();
    }
  });
});
