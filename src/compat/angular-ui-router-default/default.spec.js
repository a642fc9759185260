import angular from 'angular';
import { deferred, startApp } from '../../angularjs/app.fixture.js';
import routerDefault from './index.js';

const outlet = '<ui-view></ui-view>';
const start = (parent, options) =>
  startApp({
    requires: [routerDefault],
    url: '/',
    states: {
      home: { url: '/' },
      'home.inner': {},
      'home.other': {},
      mail: { url: '/mail', template: outlet, ...parent },
      'mail.inbox': { url: '/inbox' },
      'mail.sent': { url: '/sent' },
    },
    ...options,
  });

describe('ui.router.default', () => {
  for (const [form, parent] of Object.entries({
    'abstract: name': () => ({ abstract: '.inbox' }),
    'abstract: function': () => ({ abstract: ['$q', ($q) => $q.when('.inbox')] }),
    'both keys': () => ({ abstract: '.sent', default: '.inbox' }),
  })) {
    it(`opens the default child from the parent's URL, with ${form}`, async () => {
      const app = await start(parent(), { url: '/mail' });
      expect([app.at(), app.url()]).toEqual(['mail.inbox', '/mail/inbox']);
      expect(app.errors).toEqual([]);
    });
  }

  it('translates the states of a module that ran before it', async () => {
    const declare = ($stateProvider) =>
      $stateProvider.state('early', { url: '/early', abstract: '.one', template: outlet }).state('early.one', {});
    angular.module('early', ['ui.router']).config(['$stateProvider', declare]);
    const app = await start({}, { requires: ['early', routerDefault], url: '/early' });
    expect(app.at()).toBe('early.one');
  });

  it('counts a name with ^ from the current state', async () => {
    const app = await start({ abstract: '^.other' });
    await app.go('home.inner');
    expect(await app.go('mail')).toBe('home.other');
  });

  it('calls a function once, inside $state.go', async () => {
    const choose = jasmine.createSpy().and.returnValue('.sent');
    const app = await start({ abstract: [choose] });
    const moving = app.go('mail');
    expect(choose).toHaveBeenCalledTimes(1);
    expect(await moving).toBe('mail.sent');
    expect(choose).toHaveBeenCalledTimes(1);
  });

  it('still injects a resolve, and asks a native rule first', async () => {
    const choose = jasmine.createSpy().and.callFake((folder) => folder);
    const resolve = { folder: [() => '.sent'] };
    const app = await start({ abstract: true, permit: 'mail', resolve, default: ['folder', choose] });
    expect(await app.go('mail')).toBe('home');
    expect(choose).not.toHaveBeenCalled();
    app.permits.grant('mail');
    expect(await app.go('mail')).toBe('mail.sent');
  });

  it('rejects with the plain reason, and an overtaken move as superseded', async () => {
    let answer = deferred();
    const app = await start({ abstract: [() => answer.promise] });
    const overtaken = app.$state.go('mail');
    await app.go('home.inner');
    answer.resolve('.inbox');
    await expectAsync(overtaken).toBeRejectedWithError('transition superseded');
    expect(app.at()).toBe('home.inner');

    answer = deferred();
    answer.resolve(undefined);
    await expectAsync(app.$state.go('mail')).toBeRejectedWithError(TypeError);
  });
});
