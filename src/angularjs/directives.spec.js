import { deferred, startSite } from './app.fixture.js';

/** The markup stands outside the routed view, as a menu does. */
async function show(html, { scope = {}, held = [], ...options } = {}) {
  const app = await startSite({ html: '<div hidden><ui-view></ui-view></div>', ...options });
  app.permits.set(held);
  const own = Object.assign(app.$rootScope.$new(), scope);
  const render = () => own.$apply(() => app.element.append(app.get('$compile')(`<div>${html}</div>`)(own)[0]));
  const hold = async (...names) => (app.permits.set(names), await app.settle(), app.text());
  if (!options.later) render();
  return Object.assign(app, { scope: own, render, hold });
}

describe('bp-if', () => {
  it('switches with bp-else as the rights change, and destroys what it removes', async () => {
    const app = await show(`<p bp-if="{ any: ['a', 'b'] }">yes {{ 1 + 1 }}</p> <p bp-else>no</p>`);
    const watchers = () => app.scope.$$watchersCount;
    const before = watchers();
    expect([app.text(), await app.hold('b'), await app.hold()]).toEqual(['no', 'yes 2', 'no']);
    expect(watchers()).toBe(before);
  });

  it('shows neither branch before an async verdict', async () => {
    const answer = deferred();
    const app = await show(`<p bp-if="'slow'">yes</p><p bp-else>no</p><i bp-show="'slow'">shown</i>`, { later: true });
    app.permits.define('slow', () => answer.promise);
    app.render();
    expect(app.text()).toBe('');
    answer.resolve(true);
    await app.settle();
    expect(app.text()).toBe('yes shown');
  });

  it('follows a rule and params from the scope, and refuses while there is no rule', async () => {
    const html = `<p ng-repeat="id in [1, 2]" bp-if="rule" bp-params="{ id: id }">{{ id }}</p>`;
    const app = await show(html);
    app.permits.define('owner', ({ params }) => params.id === 2);
    expect(app.text()).toBe('');
    app.scope.$apply(`rule = 'owner'`);
    expect(app.text()).toBe('2');
    app.scope.$apply(`rule = { none: ['owner'] }`);
    expect([app.text(), app.errors]).toEqual(['1', []]);
  });

  it("asks again when the route's params change", async () => {
    const states = { doc: { url: '/doc/:id', params: { id: { dynamic: true } } } };
    const app = await show(`<p bp-if="'owner'">mine</p>`, { states });
    app.permits.define('owner', ({ params }) => params.id === '1');
    const at = async (id) => (await app.go('doc', { id }), app.text());
    expect([await at('1'), await at('2'), await at('1')]).toEqual(['mine', '', 'mine']);
  });

  it('drops an older answer that comes late', async () => {
    const answers = [];
    const app = await show(`<p bp-if="'slow'">yes</p>`);
    app.permits.define('slow', () => answers[answers.push(deferred()) - 1].promise);
    app.permits.refresh();
    answers[1].resolve(false);
    await app.settle();
    answers[0].resolve(true);
    await app.settle();
    expect(app.text()).toBe('');
  });

  it('refuses a malformed rule, and says why', async () => {
    const app = await show(`<p bp-if="['a']">yes</p>`, { held: ['a'] });
    expect([app.text(), app.messages()]).toEqual(['', [jasmine.stringContaining('bare array')]]);
  });
});

describe('a constant rule', () => {
  it('adds no watcher, in any directive', async () => {
    const html = `<p bp-if="'a'"></p><p bp-show="{ all: ['a'] }"></p><p bp-enable="'b'"></p><a bp-link="app.public.home"></a>`;
    const app = await show(html, { held: ['a'] });
    expect(app.scope.$$watchersCount).toBe(0);
  });

  it('is not asked again once its scope is gone', async () => {
    const app = await show(`<p bp-show="'a'"></p>`);
    app.scope.$destroy();
    const check = jasmine.createSpy('check');
    app.permits.define('a', check);
    expect(check).not.toHaveBeenCalled();
  });
});

describe('bp-show', () => {
  it('hides only together with ng-show, and gives the display back', async () => {
    const app = await show(`<p bp-show="'a'" ng-show="on" style="display: flex">x</p>`, { scope: { on: true } });
    expect([app.text(), await app.hold('a'), app.find('p').style.display]).toEqual(['', 'x', 'flex']);
    app.scope.$apply('on = false');
    expect(app.text()).toBe('');
  });
});

describe('bp-enable', () => {
  it('disables together with ng-disabled', async () => {
    const app = await show(`<button bp-enable="'a'" ng-disabled="busy"></button>`, { scope: { busy: true } });
    const button = app.find('button');
    const under = async (busy, ...held) => (
      app.scope.$apply(`busy = ${busy}`),
      await app.hold(...held),
      button.disabled
    );
    expect([await under(false), await under(false, 'a'), await under(true, 'a')]).toEqual([true, false, true]);
    expect([await under(true), await under(true, 'a')]).toEqual([true, true]);
  });

  it('stops a link', async () => {
    const app = await show(`<a ui-sref="app.public.about" bp-enable="'a'">x</a>`);
    expect([await app.click('a'), app.find('a').ariaDisabled]).toEqual(['app.public.home', 'true']);
  });
});

describe('bp-link', () => {
  it('follows the rules of the state that it or its ui-sref names, with params', async () => {
    const html = `<a ui-sref="app.private.admin" bp-link>admin</a> <i bp-link="doc({ id: id })">doc</i>`;
    const app = await show(html, { scope: { id: '1' }, states: { doc: { url: '/:id', permit: 'owner' } } });
    app.permits.define('owner', ({ params }) => params.id === '2');
    expect(await app.hold('admin')).toBe('');
    await app.signInAs({ roles: ['admin'] });
    app.scope.$apply(`id = '2'`);
    expect(app.text()).toBe('admin doc');
  });

  it('appears when its state is registered later', async () => {
    const app = await show(`<a bp-link="late">late</a>`);
    app.get('$stateRegistry').register({ name: 'late' });
    await app.settle();
    expect(app.text()).toBe('late');
  });
});

describe('bp-permit', () => {
  const dim = (element, allowed) => element.classList.toggle('dim', !allowed);

  it("uses the app's default strategy, or the one that it names", async () => {
    const html = `<p bp-permit="'a'">x</p><button bp-permit="'a'" bp-strategy="disable"></button>`;
    const app = await show(html, { settings: { strategies: { dim }, defaultStrategy: 'dim' } });
    const look = () => [app.find('p').className, app.find('button').disabled];
    expect(look()).toEqual(['dim', true]);
    await app.hold('a');
    expect(look()).toEqual(['', false]);
  });

  it('calls back on the first verdict and on each different one', async () => {
    const html = `<p bp-permit="'a'" bp-on-allowed="log.push('yes')" bp-on-refused="log.push('no')"></p>`;
    const app = await show(html, { scope: { log: [] } });
    for (const held of [['b'], ['a'], ['a', 'b'], []]) await app.hold(...held);
    expect(app.scope.log).toEqual(['no', 'yes', 'no']);
  });

  it('hides its element, and says why, when the strategy is unknown', async () => {
    const app = await show(`<p bp-permit="'a'" bp-strategy="nope">secret</p>`);
    expect([app.text(), app.messages()]).toEqual(['', [jasmine.stringContaining("strategy 'nope'")]]);
  });
});

describe('bp-sign-out', () => {
  it('ends the session and leaves the private page', async () => {
    const app = await show(`<a href="#" bp-sign-out>out</a>`);
    await app.signInAs();
    await app.go('app.private.account');
    expect([await app.click('a'), app.session.signedIn]).toEqual(['app.public.signIn', false]);
  });
});
