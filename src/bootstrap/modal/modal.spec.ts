// The kit's own window beside UI Bootstrap's, for what the samples' walks cannot see.
import { Component, ErrorHandler, inject } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import angular from 'angular';
import 'angular-animate';
import 'angular-ui-bootstrap/dist/ui-bootstrap-tpls.js';
import { pause } from '../../angular/built-ins/sides.fixture.js';
import { changeDetection } from '../../angular/hybrid.fixture.js';
import { BP_Q, BpLegacyEvents, provideSettings } from '../../angular/index.js';
import { provideBorderpostUiRouter } from '../../angular/ui-router/index.js';
import { BP_MODAL, BP_MODAL_INSTANCE, BP_MODAL_STACK } from '../index.js';

const template = '<a href="#">First</a><input autofocus /><button disabled>Off</button><button hidden>Gone</button>';

@Component({ selector: 'plain-dialog', template })
class PlainDialog {}

@Component({ selector: 'failing-dialog', template: '<button>Save</button>', hostDirectives: [BpLegacyEvents] })
class FailingDialog {
  readonly instance = inject(BP_MODAL_INSTANCE);

  ngOnInit() {
    throw new Error('No start');
  }
}

const styles = `.fade { opacity: 0; transition: opacity 40ms } .fade.in { opacity: 1 }
  .scroller { height: 50px; overflow: auto; padding-right: 3px }`;

describe("the kit's modal", () => {
  const endings: (() => void)[] = [];
  let page: HTMLElement;

  beforeEach(() => {
    page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = `<style>${styles}</style><button>Opener</button><div class="scroller"><p style="height: 200px"></p></div>`;
  });
  afterEach(() => {
    for (const end of endings.splice(0)) end();
    page.remove();
  });

  function librarySide(defaults: object) {
    const configure = ($provide: any, $uibModalProvider: any) => {
      $provide.value('$rootElement', angular.element(document.documentElement));
      $provide.value('$exceptionHandler', () => undefined);
      Object.assign($uibModalProvider.options, defaults);
    };
    const injector = angular.injector([
      'ng',
      'ngAnimate',
      'ui.bootstrap',
      ['$provide', '$uibModalProvider', configure],
    ] as any);
    const [modal, root] = [injector.get<any>('$uibModal'), injector.get('$rootScope')];
    injector.get('$animate').enabled(true);
    endings.push(() => root.$destroy());
    const open = ({ appendTo, ...options }: any = {}) =>
      modal.open({ template, ...options, appendTo: appendTo && angular.element(appendTo) });
    return { open, stack: injector.get<any>('$uibModalStack'), q: injector.get<any>('$q') };
  }

  async function ownSide(defaults: object = {}) {
    const errors: unknown[] = [];
    const application = await createApplication({
      providers: [
        changeDetection(),
        { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
        provideBorderpostUiRouter(
          { states: [], useHash: true, deferIntercept: true },
          { session: { storage: 'memory' } },
        ),
        provideSettings('$uibModal', ({ options }) => Object.assign(options, defaults)),
      ],
    });
    const { injector } = application;
    endings.push(() => application.destroyed || application.destroy());
    const open = (options: any = {}) => injector.get(BP_MODAL).open({ component: PlainDialog, ...options });
    return { open, stack: injector.get(BP_MODAL_STACK), q: injector.get(BP_Q), errors, application };
  }

  async function onBoth(task: (side: ReturnType<typeof librarySide>) => Promise<unknown>, defaults = {}): Promise<any> {
    const [library, own] = [await task(librarySide(defaults)), await task(await ownSide(defaults))];
    expect(own).toEqual(library);
    return own;
  }

  const layers = () =>
    [...document.querySelectorAll<HTMLElement>('.modal, .modal-backdrop')].map(
      ({ classList, style }) =>
        `${[...classList]
          .filter((name) => !/^ng-|^in-/.test(name))
          .sort()
          .join(' ')} ${style.zIndex}`,
    );

  async function closeAll(stack: any, ...instances: any[]) {
    stack.dismissAll('over');
    await Promise.all(instances.map(({ closed }) => closed));
    while (layers().length) await pause();
  }

  it('moves the focus in once it has faded in, and gives it back', async () => {
    const seen = await onBoth(async ({ open, stack }) => {
      page.querySelector('button')!.focus();
      const dialog = open();
      await dialog.rendered;
      await pause();
      const inside = [document.activeElement?.localName, !!document.querySelector('.modal.fade.in')];
      const tab = new KeyboardEvent('keydown', { keyCode: 9, which: 9, bubbles: true, cancelable: true } as any);
      document.activeElement?.dispatchEvent(tab);
      const wrapped = document.activeElement?.textContent;
      dialog.close();
      const closing = [document.activeElement?.textContent, layers().length];
      await closeAll(stack, dialog);
      return [inside, wrapped, closing];
    });
    expect(seen).toEqual([['input', true], 'First', ['Opener', 2]]);
  });

  it('opens dialogs in the order of their calls, and keeps one backdrop under the topmost', async () => {
    const seen = await onBoth(async ({ open, stack, q }) => {
      const slow = q.defer();
      const first = open({ windowClass: 'first', backdropClass: 'dim', resolve: { slow: () => slow.promise } });
      const second = open({ windowClass: 'second', backdrop: false });
      await pause(10);
      const early = layers();
      slow.resolve();
      await second.rendered;
      await pause(50);
      const both = layers();
      second.close();
      await second.closed;
      await pause();
      const one = layers();
      await closeAll(stack, first);
      return [early, both, one].map((list) => list.map((layer) => layer.replace(' in ', ' ')));
    });
    expect(seen).toEqual([
      [],
      ['fade modal second 1060', 'fade first modal 1050', 'dim fade modal-backdrop 1051'],
      ['fade first modal 1050', 'dim fade modal-backdrop 1040'],
    ]);
  });

  it('fails opened and result with a resolve, and opens the next all the same', async () => {
    const seen = await onBoth(async ({ open, stack, q }) => {
      const [failed, next] = [open({ resolve: { data: () => q.reject('offline') } }), open()];
      const reasons = await Promise.all([failed.opened, failed.result].map((one) => one.catch(String)));
      await next.rendered;
      const count = layers().length;
      await closeAll(stack, next);
      return [reasons, count, await next.result.catch(String)];
    });
    expect(seen).toEqual([['offline', 'offline'], 2, 'over']);
  });

  it("takes the app's defaults, marks and pads its container, and hides the rest", async () => {
    const scroller = () => page.querySelector<HTMLElement>('.scroller')!;
    const state = () => [
      scroller().className,
      scroller().style.paddingRight,
      page.querySelector('button')!.getAttribute('aria-hidden'),
    ];
    const seen = await onBoth(
      async ({ open, stack }) => {
        const dialog = open({ appendTo: scroller() });
        await dialog.rendered;
        const [during, isFading] = [state(), !!scroller().querySelector('.modal.fade')];
        await closeAll(stack, dialog);
        return [during, isFading, state()];
      },
      { openedClass: 'busy', animation: false },
    );
    // Some browsers' scrollbars take no room.
    const width = scroller().offsetWidth - scroller().clientWidth;
    expect(seen[0]).toEqual(['scroller busy', width ? `${3 + width}px` : '', 'true']);
    expect(seen[1]).toBe(false);
    expect(seen[2]).toEqual(['scroller', width ? '3px' : '', null]);
  });

  it('dismisses a dialog whose set-up throws, and reports why', async () => {
    const { open, errors } = await ownSide();
    const dialog = open({ component: FailingDialog });
    await expectAsync(Promise.resolve(dialog.result)).toBeRejectedWithError(/set-up has thrown/);
    await dialog.closed;
    expect(errors.map(String)).toContain('Error: No start');
  });

  it('refuses what only UI Bootstrap can open', async () => {
    const { open } = await ownSide();
    expect(() => open({ component: undefined, templateUrl: 'a.html' })).toThrowError(/names no Angular component/);
    expect(() => open({ resolve: { user: 'Users' } })).toThrowError(/resolve 'user' asks AngularJS/);
    expect(() => open({ windowTemplateUrl: 'a.html' })).toThrowError(/windowTemplateUrl/);
    expect(() => open({ appendTo: [] })).toThrowError(/holds no element/);
  });

  it('leaves nothing in the page when the application ends', async () => {
    const { open, application } = await ownSide();
    await open().rendered;
    application.destroy();
    expect([layers(), document.body.className, page.getAttribute('aria-hidden')]).toEqual([[], '', null]);
  });
});
