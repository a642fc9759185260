import { HttpBackend, HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, ErrorHandler, createComponent, inject } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { ActivatedRoute, Router, RouterOutlet, provideRouter } from '@angular/router';
import { firstValueFrom, of, throwError } from 'rxjs';
import { tick, until } from '../../angularjs/app.fixture.js';
import { changeDetection } from '../hybrid.fixture.js';
import { BpIf, BpPermits, BpSession, bpSessionInterceptor, provideBorderpost } from '../index.js';
import { bpCanActivate, provideBorderpostRouter } from './index.js';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, BpIf],
  template: `<b *bpIf="'owner'">mine</b><router-outlet />`,
})
class Root {}

@Component({ selector: 'any-page', template: '' })
export class Page {}

/** Each `Secret` that was made, and whether it is alive. */
export const secrets: Secret[] = [];
afterEach(() => void secrets.splice(0));

/** Shows its route's `data.text` as it was at first, and then its children. */
@Component({ selector: 'secret-page', imports: [RouterOutlet], template: '{{ text }}<router-outlet />' })
export class Secret {
  text = inject(ActivatedRoute).snapshot.data['text'];
  alive = true;
  constructor() {
    secrets.push(this);
  }
  ngOnDestroy() {
    this.alive = false;
  }
}

export const secret = (path: string, permit: unknown = { signedIn: true }, more = {}) => ({
  ...page(path),
  component: Secret,
  data: { permit, text: path },
  ...more,
});

const running: { destroy(): void }[] = [];
afterEach(() => running.splice(0).forEach((application) => application.destroy()));

export const page = (path: string, permit?: unknown) => ({
  path,
  component: Page,
  canActivate: [bpCanActivate],
  data: { permit },
});
export const usual = { signIn: '/sign-in', forbidden: '/forbidden', home: '/home' };

const handle = ({ headers }: any) =>
  headers.get('Authorization') === 'Bearer token'
    ? throwError(() => new HttpErrorResponse({ status: 401 }))
    : of(new HttpResponse());

/** An app with no AngularJS in it. */
export async function start(
  routes: any[],
  { paths = usual, settings = { session: { storage: 'memory' } }, url, providers = [] }: any = {},
) {
  const errors: unknown[] = [];
  const application = await createApplication({
    providers: [
      changeDetection(),
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
      provideRouter([...routes, page('home'), page('sign-in'), page('forbidden')]),
      providers,
      provideLocationMocks(),
      provideHttpClient(withInterceptors([bpSessionInterceptor])),
      { provide: HttpBackend, useValue: { handle } },
      provideBorderpost(settings),
      provideBorderpostRouter(paths),
    ],
  });
  running.push(application);
  const { injector } = application;
  const root = createComponent(Root, { environmentInjector: injector });
  application.attachView(root.hostView);
  const router = injector.get(Router);
  async function after(change: () => unknown) {
    change();
    do for (let count = 0; count < 4; count++) await tick();
    while (router.currentNavigation());
    return router.url;
  }
  const go = (to: string) => after(() => router.navigateByUrl(to).catch((error) => errors.push(error)));
  await go(url ?? '/home');
  const session = injector.get(BpSession);
  const text = () => (application.tick(), root.location.nativeElement.textContent);
  return {
    errors,
    router,
    session,
    go,
    after,
    permits: injector.get(BpPermits),
    text,
    /** Sends a request. The server refuses the first token, which renews the session if it can be renewed, and else ends it. */
    refuseToken: () => firstValueFrom(injector.get(HttpClient).get('/api')).catch(() => undefined),
    shows: (expected: string) => until(() => text() === expected),
    /** Begins a move that is not expected to end by itself. */
    begin: (to: string) => void router.navigateByUrl(to).catch((error) => errors.push(error)),
    stop: () => running.splice(running.indexOf(application), 1)[0].destroy(),
    signInAs: (user = {}) => after(() => session.start({ token: 'token', user })),
  };
}
