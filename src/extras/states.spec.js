import { deferred, until } from '../angularjs/app.fixture.js';
import { bootExtras, startExtras } from './extras.fixture.js';

const components = (module) => {
  module.component('reportPage', { template: 'report' });
  module.config(['$urlRouterProvider', (provider) => provider.otherwise('/about')]);
};
const reports = () => [
  { name: 'app.public.reports.one', url: '/one', component: 'reportPage' },
  { name: 'app.public.reports', url: '/reports', abstract: true, default: '.one' },
];

describe('states from a server', () => {
  it('hold up the first URL, in any order', async () => {
    const answer = deferred();
    const app = bootExtras({ states: [() => answer.promise] }, { url: '/reports', setup: components });
    await app.ticks();
    expect([app.at(), app.url()]).toEqual(['', '/reports']);
    answer.resolve(reports());
    await app.settle();
    expect([app.text(), app.history(), app.errors]).toEqual(['report', ['/reports/one'], []]);
  });

  it('hold up a move to one of them from a run block', async () => {
    const setup = (module) => components(module.run(['$state', ($state) => $state.go('app.public.reports')]));
    const app = await startExtras({ states: [async () => reports()] }, { setup });
    expect([app.text(), app.errors]).toEqual(['report', []]);
  });

  it('let the app go on when they do not arrive, and can be asked for again', async () => {
    const ask = jasmine.createSpy('states').and.rejectWith(new Error('down'));
    const app = await startExtras({ states: [ask] }, { url: '/reports/one', setup: components });
    expect([app.at(), app.messages()]).toEqual(['app.public.about', ['down']]);
    ask.and.resolveTo(reports());
    app.get('bpStatus').failure.retry();
    await until(() => app.text() === 'report');
    expect(app.get('bpStatus').failure).toBeUndefined();
  });

  const faults = [
    [{ template: '{{constructor}}' }, /unknown key 'template'/],
    [{ resolve: { a: 'b' } }, /unknown key 'resolve'/],
    [{ views: { main: { template: 'x' } } }, /view 'main' has the unknown key 'template'/],
    [{ component: 'a ng-init="x()"' }, /'component'.*plain name/],
    [{ bindings: { a: 'b; x()' } }, /'bindings'/],
    [{ load: '//other.test/x.js' }, /own origin/],
    [{ load: 'js!//other.test/x.js' }, /own origin/],
    [{ templateUrl: 'data:text/html,x' }, /own origin/],
    [{ permit: ['a'] }, /bare array/],
    [{ parent: 'missing' }, /no parent 'missing'/],
    [{ name: 'app' }, /name is taken/],
    [{ parent: 'bad' }, /cycle/],
  ];
  for (const [keys, message] of faults) {
    it(`are refused as a whole for ${JSON.stringify(keys)}`, async () => {
      const app = await startExtras();
      const count = app.$state.get().length;
      expect(() => app.get('bpStates').registerData([{ name: 'good' }, { name: 'bad', ...keys }])).toThrowError(
        message,
      );
      expect(app.$state.get().length).toBe(count);
    });
  }
});

describe('a plug-in chosen by URL', () => {
  it('is asked for once for each unknown path, before otherwise', async () => {
    const ask = jasmine.createSpy('ask').and.callFake(async (path) => path.startsWith('/reports') && reports());
    const app = await startExtras({ statesForUrl: ['$path', ask] }, { url: '/reports/one', setup: components });
    expect(app.text()).toBe('report');
    for (const url of ['/', '/nothing', '/', '/nothing']) await app.visit(url);
    expect([app.at(), app.errors]).toEqual(['app.public.about', []]);
    expect(ask.calls.allArgs()).toEqual([['/reports/one'], ['/nothing']]);
  });
});

describe('registering many states', () => {
  it('never leaves one waiting in the queue of ui-router, which is what makes it slow', async () => {
    const app = await startExtras();
    const registry = app.get('$stateRegistry');
    const register = registry.register;
    const hadParent = [];
    registry.register = (state) => (hadParent.push(!!registry.get(state.parent)), register(state));
    const parentOf = (index) => (index ? `s${(index - 1) >> 1}` : 'late');
    const tree = Array.from({ length: 200 }, (_, index) => ({ name: `s${index}`, parent: parentOf(index) }));
    app.get('bpStates').register(tree.reverse());
    expect(hadParent).toEqual([]);
    register({ name: 'late' });
    expect(hadParent).toEqual(Array(200).fill(true));
    expect(await app.go('s199')).toBe('s199');
  });
});
