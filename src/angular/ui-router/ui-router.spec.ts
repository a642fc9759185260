import { LocationStrategy } from '@angular/common';
import { MockLocationStrategy } from '@angular/common/testing';
import { ChangeDetectionStrategy, Component, ErrorHandler, createComponent, inject, input } from '@angular/core';
import type { ApplicationRef } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { UIRouter } from '@uirouter/core';
import { tick, until } from '../../angularjs/app.fixture.js';
import { changeDetection } from '../hybrid.fixture.js';
import {
  BpHtml,
  BpLegacyEvents,
  BpRoot,
  BpSession,
  BpSref,
  BpView,
  injectEvents,
  injectInherited,
  injectScope,
  shareNames,
} from '../index.js';
import { BpPage, provideBorderpostUiRouter } from './index.js';
import type { ScreenState } from './index.js';

const OnPush = ChangeDetectionStrategy.OnPush;

@Component({
  selector: 'the-page',
  imports: [BpView],
  hostDirectives: [BpLegacyEvents],
  changeDetection: OnPush,
  template:
    '{{ root.data.notice }}<bp-view /><aside><bp-view name="side" /></aside><b [class.ng-hide]="true">hidden</b>',
})
class Page {
  readonly root = inject(BpRoot);
}

@Component({ selector: 'the-app', imports: [BpPage], template: '<bp-page [component]="page" />' })
class App {
  readonly page = Page;
}

@Component({
  selector: 'the-shelf',
  imports: [BpSref, BpView],
  hostDirectives: [BpLegacyEvents],
  changeDetection: OnPush,
  template: `{{ title() }}, page {{ page() }}, lent {{ lent.join() }} <a bpSref=".book" [bpParams]="{ id: 7 }">Open</a
    ><bp-view />`,
})
class Shelf {
  readonly title = input<string>();
  readonly page = input<number>();
  readonly lent: string[] = [];
  mayLeave = true;

  constructor() {
    shareNames(this, { as: 'shelf' });
    injectEvents<{ lent: [id: string] }>().on('lent', (_event, id) => this.lent.push(id));
  }

  uiCanExit() {
    return this.mayLeave;
  }
}

@Component({
  selector: 'the-book',
  imports: [BpHtml],
  hostDirectives: [BpLegacyEvents],
  changeDetection: OnPush,
  template: `Book {{ id() }} of {{ inherited.shelf.title() }}
    <button (click)="events.emit('lent', id()); inherited.shelf.mayLeave = false">Lend</button>
    <p [innerHTML]="blurb | bpHtml"></p>`,
})
class Book {
  readonly id = input<string>();
  readonly events = injectEvents();
  readonly inherited = injectInherited();
  readonly blurb = '<i onclick="x()">Fine</i><video></video><a href="javascript:x()">!</a>';
}

@Component({ selector: 'sign-in', template: 'Sign in' })
class SignIn {}

@Component({ selector: 'tied-screen', template: 'Tied' })
class Tied {
  readonly scope = injectScope();
}

describe('screens under @uirouter/angular', () => {
  let application: ApplicationRef | undefined;
  const page = document.createElement('the-app');
  afterEach(() => (application?.destroy(), (application = undefined), page.remove()));

  async function start(more: ScreenState[] = []) {
    const errors: any[] = [];
    const states: ScreenState[] = [
      { name: 'app.public.signIn', url: '/sign-in', component: SignIn },
      {
        name: 'app.public.shelf',
        url: '/shelf?{page:int}',
        params: { page: { value: 1, dynamic: true } },
        resolve: [{ token: 'name', deps: ['$stateParams'], resolveFn: async ({ page }: any) => `Shelf ${page}` }],
        rerun: { name: ['page'] },
        component: Shelf,
        bindings: { title: 'name' },
      },
      {
        name: 'app.public.shelf.book',
        url: '/:id',
        views: { '': { screen: async () => ({ Book }) }, 'side@': SignIn },
      },
      { name: 'app.private.loans', url: '/loans', permit: 'loans', component: Shelf },
      ...more,
    ];
    application = await createApplication({
      providers: [
        changeDetection(),
        { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
        provideBorderpostUiRouter(
          { states, deferIntercept: true },
          {
            borders: true,
            signIn: 'app.public.signIn',
            roles: { reader: { grants: ['loans'] } },
            session: { storage: 'memory' },
          },
        ),
        { provide: LocationStrategy, useClass: MockLocationStrategy },
      ],
    });
    const { injector } = application;
    document.body.append(page);
    application.attachView(createComponent(App, { environmentInjector: injector, hostElement: page }).hostView);
    const { stateService, transitionService } = injector.get(UIRouter);
    stateService.defaultErrorHandler((error) => errors.push(error.detail ?? error));
    const shows = (text: string) => until(() => page.innerText.replace(/\s+/g, ' ').includes(text));
    const go = (state: string, params = {}) => stateService.go(state, params).catch(() => undefined);
    return { errors, injector, stateService, transitionService, shows, go };
  }

  it('get resolves and params as inputs, and keep their instance when a dynamic param changes', async () => {
    const { errors, go, shows } = await start();
    await go('app.public.shelf');
    await shows('Shelf 1, page 1');
    const first = page.querySelector('the-shelf');
    await go('app.public.shelf', { page: 2 });
    await shows('Shelf 2, page 2');
    expect([page.querySelector('the-shelf') === first, page.innerText.includes('hidden'), errors]).toEqual([
      true,
      false,
      [],
    ]);
  });

  it('link to a lazy child, which inherits names, emits events, and fills a named outlet of the page', async () => {
    const { errors, go, shows, stateService } = await start();
    await go('app.public.shelf');
    await shows('Open');
    page.querySelector('a')!.click();
    await shows('Book 7 of Shelf 1');
    expect([page.querySelector('aside')!.innerText, page.querySelector('p')!.innerHTML]).toEqual([
      'Sign in',
      '<i>Fine</i><a>!</a>',
    ]);
    expect(errors).toEqual([]);
    page.querySelector('button')!.click();
    expect(page.innerText).toContain('lent 7');
    await go('app.public.signIn');
    expect(stateService.current.name).withContext('after uiCanExit has refused').toBe('app.public.shelf.book');
  });

  it('are guarded by borders and permits, and a sign-in goes on to the refused state', async () => {
    const { go, shows, injector, stateService } = await start();
    await go('app.private.loans');
    await shows('Sign in');
    injector.get(BpSession).start({ token: 't', user: { roles: ['reader'] } });
    await shows('Open');
    expect(stateService.current.name).toBe('app.private.loans');
  });

  it('show what a hook of the router has changed', async () => {
    const { errors, go, shows, injector, transitionService } = await start();
    await go('app.public.signIn');
    await shows('Sign in');
    transitionService.onBefore({}, async () => (await tick(), (injector.get(BpRoot).data.notice = 'Not now'), false));
    await go('app.public.shelf');
    await shows('Not now');
    expect(errors).toEqual([]);
  });

  it('fetch a screen again after a failure', async () => {
    let tries = 0;
    const screen = async () => {
      if (!tries++) throw new Error('offline');
      return SignIn;
    };
    const { errors, go, shows } = await start([{ name: 'late', screen }]);
    await go('late');
    await go('late');
    await shows('Sign in');
    expect(errors.map(String)).toEqual([jasmine.stringMatching(/cannot load the screen of 'late': offline/)]);
  });

  it('say what a screen still needs AngularJS for', async () => {
    const { errors, go } = await start([{ name: 'tied', component: Tied }]);
    await go('tied');
    await until(() => errors.length);
    expect(String(errors[0])).toContain('cannot inject the scope: AngularJS has not started');
  });

  it('refuse a setting that needs AngularJS', () => {
    expect(() => provideBorderpostUiRouter({}, { useScreen: true } as never)).toThrowError(/useScreen/);
  });
});
