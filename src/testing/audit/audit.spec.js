import angular from 'angular';
import { useStateTesting } from '../index.js';
import { startApp, startSite } from '../site.fixture.js';

describe('audit()', () => {
  useStateTesting();

  const brief = (findings) => findings.map(({ code, state }) => `${code} ${state}`.trim());
  const auditSite = async (site, options, given) => brief(await (await startSite(site, options)).audit(given));
  const inPublic = (states) =>
    Object.fromEntries(Object.entries(states).map(([name, state]) => [`app.public.${name}`, state]));
  const link = (target) => ({ template: `<a ui-sref="${target}">Go</a>` });

  /** What the fault gives, and the states with the fault or, for `false`, without it. */
  const faults = {
    'a cycle of redirectTo': [
      'redirect-cycle app.public.a',
      (bad) => ({ a: { redirectTo: 'app.public.b' }, b: { redirectTo: `app.public.${bad ? 'a' : 'home'}` } }),
    ],
    'a cycle through a default': [
      'redirect-cycle app.public.a',
      (bad) => ({ a: { abstract: true, default: '.b' }, 'a.b': bad ? { redirectTo: { state: 'app.public.a' } } : {} }),
    ],
    'a default that is not there': [
      'missing-target app.public.a',
      (bad) => ({ a: { abstract: true, default: bad ? '.lsit' : '.list' }, 'a.list': {} }),
    ],
    'a redirectTo that is not there': [
      'missing-target app.public.a',
      (bad) => ({ a: { redirectTo: bad ? 'home' : 'app.public.home' } }),
    ],
    'a redirectTo that is abstract': [
      'missing-target app.public.a',
      (bad) => ({ a: { redirectTo: bad ? 'app.public' : 'app.private.orders' } }),
    ],
    "a rule's redirectTo that is not there": [
      'missing-target app.public.a',
      (bad) => ({ a: { permit: { signedIn: true, redirectTo: bad ? 'login' : 'app.public.signIn' } } }),
    ],
    'a permit that is undefined': [
      'unset-permit app.public.a',
      (bad) => (bad && spyOn(console, 'warn'), { a: bad ? { permit: undefined } : {} }),
    ],
    'a ui-sref that leads nowhere': [
      'missing-target app.public.a',
      (bad) => ({ a: link(bad ? '^.hmoe({ x: 1 })' : '^.home({ x: 1 })') }),
    ],
    'two states with one URL': [
      'shadowed-url app.public.b',
      (bad) => ({ a: { url: '/a/:id' }, b: { url: bad ? '/a/{name}' : '/a/new' } }),
    ],
    "a URL that repeats its parent's": [
      'repeated-url app.public.a.b',
      (bad) => ({ a: { url: '/a' }, 'a.b': { url: bad ? '/a/b' : '^/a/b' } }),
    ],
    'a parent that is not there': ['orphan app.public.a.b', (bad) => ({ [bad ? 'x' : 'a']: {}, 'a.b': {} })],
    'a parent without an outlet': [
      'missing-outlet app.public.a.b',
      (bad) => ({ a: { template: bad ? '<div></div>' : '<div data-ui-view></div>' }, 'a.b': {} }),
    ],
    'a view aimed at an outlet that is not there': [
      'missing-outlet app.public.a.b',
      (bad) => ({
        a: { template: '<ui-view name="side"></ui-view>' },
        'a.b': { views: { [bad ? 'aside' : 'side']: { template: 'Side' } } },
      }),
    ],
    'a misspelt permission': [
      'undefined-permit app.public.a',
      (bad) => ({ a: { permit: { none: [bad ? 'view:order' : 'view:orders', 'delete:users'] } } }),
    ],
    'a sign-in state for members only': [
      'unreachable-sign-in app.public.signIn',
      (bad) => ({ signIn: { url: '/sign-in', permit: bad ? 'member' : { signedIn: false } } }),
    ],
  };
  for (const [fault, [expected, statesWith]] of Object.entries(faults)) {
    it(`finds ${fault}, and nothing once it is mended`, async () => {
      expect(await auditSite({ states: inPublic(statesWith(true)) })).toEqual([expected]);
      expect(await auditSite({ states: inPublic(statesWith(false)) })).toEqual([]);
    });
  }

  it('finds a sign-in state behind the private border, and a setting that names no state', async () => {
    const site = { settings: { signIn: 'app.private.in', home: 'start' }, states: { 'app.private.in': {} } };
    expect(await auditSite(site)).toEqual(['missing-target', 'unreachable-sign-in app.private.in']);
  });

  it('reads the templates of files, components and includes, and the page', async () => {
    const setup = (module) => module.component('theFrame', { template: `<ng-include src="'part.html'"></ng-include>` });
    const states = { a: { templateUrl: 'a.html' }, 'a.b': {} };
    const audit = async (part, html) => {
      const templates = { 'a.html': '<the-frame></the-frame>', 'part.html': part };
      return brief(await (await startApp(states, { templates, html }, setup)).audit());
    };
    expect(await audit('<ui-view></ui-view>')).toEqual([]);
    expect(await audit(link('gone').template)).toEqual(['missing-target a', 'missing-outlet a.b']);
    expect(await audit('<ui-view></ui-view>', link('gone').template)).toEqual(['missing-target', 'missing-outlet a']);
  });

  it('says nothing of what it cannot read', async () => {
    const harness = await startApp({
      made: { templateProvider: () => '' },
      'made.child': {},
      custom: { template: '<not-known></not-known>' },
      'custom.child': {},
      chosen: { redirectTo: () => 'chosen' },
    });
    expect(await harness.audit()).toEqual([]);
  });

  it('takes names from checks and from its options', async () => {
    const site = () => ({ states: inPublic({ a: { permit: { all: ['checked', 'granted'] } } }) });
    const setup = (module) => module.run(['bpPermits', (permits) => permits.define('checked', () => true)]);
    expect(await auditSite({ ...site(), setup })).toEqual(['undefined-permit app.public.a']);
    expect(await auditSite({ ...site(), setup }, {}, { permissions: ['granted'] })).toEqual([]);
  });

  describe('of lazy code', () => {
    const states = (load) => ({
      'app.private.late.**': { url: '/late', permit: 'admin', load },
      'app.public.a': link('app.private.late.gone'),
    });
    const late = () =>
      angular
        .module('auditedLate', [])
        .config(['$stateProvider', (states) => void states.state('app.private.late', { redirectTo: 'nowhere' })]);

    it('judges the states that it brings, though a guest could not load it', async () => {
      expect(await auditSite({ states: states('late.js') }, { files: { 'late.js': late } })).toEqual([
        'missing-target app.private.late',
        'missing-target app.public.a',
      ]);
    });

    it('warns of what did not load, and loads nothing if told so', async () => {
      const load = jasmine.createSpy('load').and.rejectWith(new Error('offline'));
      const harness = await startSite({ states: { ...states(load), 'app.public.b': { templateUrl: 'gone.html' } } });
      expect(await harness.audit({ load: false })).toEqual([]);
      expect(load).not.toHaveBeenCalled();
      spyOn(console, 'warn');
      expect(await harness.audit()).toEqual([]);
      expect(console.warn.calls.allArgs().map(([words]) => words)).toEqual([
        "audit() leaves out the code of 'app.private.late.**'.",
        'audit() leaves out the template gone.html.',
      ]);
    });
  });
});
