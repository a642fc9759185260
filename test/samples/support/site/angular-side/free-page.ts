/* eslint-disable @typescript-eslint/no-explicit-any -- It is called from plain JavaScript. */
// Runs in a frame that has no AngularJS. Shows a sample's screens under @uirouter/angular, and takes its steps.
import { ErrorHandler, createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { UIRouter, UIView } from '@uirouter/angular';
import { BpRoot, BpSession } from 'borderpost/angular';
import { provideTranslations } from 'borderpost/angular/translate';
import { provideBorderpostUiRouter } from 'borderpost/angular/ui-router';
import { applySwaps, nextTask, swapValue } from '../node_modules/borderpost/dist/esm/testing/sandbox/globals.js';
import { createServer } from '../node_modules/borderpost/dist/esm/testing/sandbox/server.js';
import { transportSwaps } from '../node_modules/borderpost/dist/esm/testing/sandbox/transports.js';
import { click, fill } from '../node_modules/borderpost/dist/esm/testing/user-actions.js';

/** As in the harness, a longer timer is not waited for. */
const longestTimer = 500;

function watchTimers(work: Set<unknown>) {
  const [set, clear] = [setTimeout, clearTimeout];
  function start(task: () => void, delay = 0) {
    const id = set(() => (work.delete(id), task()), delay);
    if (delay <= longestTimer) work.add(id);
    return id;
  }
  return [
    swapValue(window, 'setTimeout', start),
    swapValue(window, 'clearTimeout', (id: number) => (work.delete(id), clear(id))),
  ];
}

export async function openFreePage({ states, outlets, rootData, roles, http, user, translations }: any) {
  if (Reflect.has(window, 'angular')) throw new Error('The page has AngularJS.');
  const errors: unknown[] = [];
  const report = (error: unknown) => void errors.push(error);
  const work = new Set<unknown>();
  const track = <T>(_label: string, promise: PromiseLike<T>) => {
    const done = () => work.delete(promise);
    work.add(promise);
    promise.then(done, done);
    return promise;
  };
  const server = createServer(http, 'none', { track, report });
  const restore = applySwaps([...transportSwaps(server), ...watchTimers(work)]);
  window.onerror = report;
  window.onunhandledrejection = ({ reason }) => report(reason);
  history.replaceState(null, '', location.pathname);

  const application = await createApplication({
    providers: [
      { provide: ErrorHandler, useValue: { handleError: report } },
      translations ? provideTranslations(translations) : [],
      provideBorderpostUiRouter(
        { states, useHash: true, deferIntercept: true },
        { roles, hashPrefix: '!', session: { storage: 'memory' } },
      ),
    ],
  });
  const environmentInjector = application.injector;
  const router = environmentInjector.get(UIRouter);
  Object.assign(environmentInjector.get(BpRoot).data, rootData);
  const element = document.body.appendChild(document.createElement('div'));
  for (const name of outlets) {
    const hostElement = element.appendChild(document.createElement('div'));
    hostElement.setAttribute('ui-view', name);
    const outlet = createComponent(UIView, { environmentInjector, hostElement });
    outlet.setInput('name', name);
    application.attachView(outlet.hostView);
  }

  async function settle(task: () => unknown) {
    task();
    for (let quiet = 0; quiet < 3; quiet = work.size || router.globals.transition ? 0 : quiet + 1) await nextTask();
    return {
      element,
      url: router.urlService.url().replace(/^\/$/, ''),
      errors: errors.splice(0),
      requests: server.requests.splice(0),
    };
  }
  const roots = () => [element, ...document.querySelectorAll<HTMLElement>('body > .modal')];
  const signIn = (who: any) =>
    environmentInjector
      .get(BpSession)
      .start({ token: 'token', user: typeof who === 'string' ? { roles: [who] } : who });
  await settle(() => user && signIn(user));

  return {
    element,
    settle,
    go: (state: string, params: object) => settle(() => router.stateService.go(state, params).catch(report)),
    click: (target: string) => settle(() => click(roots(), target)),
    fill: (target: string, value: string) => settle(() => fill(roots(), target, value)),
    signInAs: (who: unknown) => settle(() => signIn(who)),
    dispose: () => (application.destroy(), element.remove(), restore()),
  };
}
