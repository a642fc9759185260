import { stateHarness, useStateTesting } from './index.js';
import { defineApp, later, never, startApp, startSite } from './site.fixture.js';

describe('a harness, among other specs', () => {
  useStateTesting();

  it("ends the app's timers and intervals with it", async () => {
    const harness = await startApp({});
    const tick = jasmine.createSpy('tick');
    harness.get('$timeout')(tick, 5);
    harness.get('$interval')(tick, 5);
    harness.dispose();
    await later();
    expect(tick).not.toHaveBeenCalled();
  });

  it('says what a move was waiting for when its spec ended', async () => {
    spyOn(console, 'warn');
    const rows = () => (setTimeout(harness.dispose), never());
    const harness = await startApp({ list: { resolve: { rows } } });
    await harness.go('list');
    expect(console.warn).toHaveBeenCalledOnceWith(jasmine.stringContaining("the resolve 'rows' of 'list'"));
  });

  it('keeps storage and cookies in memory, apart for each harness', async () => {
    const [first, second] = [await startSite(), await startSite({}, { storage: { local: { cart: '3' } } })];
    await first.signInAs('admin');
    document.cookie = 'seen=yes; path=/';
    expect(Object.keys(localStorage)).toEqual(['borderpost.session']);
    expect(document.cookie).toContain('seen=yes');

    expect(await second.go('app.private.users')).toBeRefused();
    expect({ ...localStorage }).toEqual({ cart: '3' });
    expect(await first.go('app.private.users')).toLandOn('app.private.users');
    first.dispose();
    second.dispose();
    expect(localStorage.length).toBe(0);
    expect(document.cookie).not.toContain('seen');
  });

  it('leaves the page as it found it, also after a start that fails', async () => {
    const page = () => [
      document.body.children.length,
      document.title,
      document.body.className,
      XMLHttpRequest,
      fetch,
      console.error,
      localStorage,
    ];
    const before = page();
    const dialog = ($compile, $rootScope) => document.body.append($compile('<p>Dialog</p>')($rootScope.$new())[0]);
    const harness = await startSite({
      states: { 'app.public.ask': { title: 'Ask', onEnter: ['$compile', '$rootScope', dialog] } },
    });
    expect((await harness.go('app.public.ask')).text).toBe('[app.public.ask] Dialog');
    document.body.classList.add('modal-open');
    harness.dispose();
    const broken = defineApp({ setup: (module) => module.run(() => JSON.parse('{')) });
    await expectAsync(stateHarness({ modules: [broken] })).toBeRejected();
    expect(page().map((part, at) => part === before[at])).not.toContain(false);
  });
});
