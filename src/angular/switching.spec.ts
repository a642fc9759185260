import { Component } from '@angular/core';
import { startHybrid } from './hybrid.fixture.js';

@Component({ selector: 'new-orders', template: 'new' })
class NewOrders {}

const states = (screen: unknown = async () => NewOrders) => ({
  orders: { url: '/orders', template: 'old', screen },
  named: { views: { '': { template: 'old', screen } } },
  finished: { screen },
});

async function shown(app: any, state: string) {
  await app.go('app.public.home');
  await app.go(state);
  return app.text();
}

describe('a view with both a legacy form and a screen', () => {
  it('shows the screen by default', async () => {
    const app = await startHybrid({ states: states() });
    expect([await shown(app, 'orders'), await shown(app, 'named')]).toEqual(['new', 'new']);
  });

  it('shows the legacy form, and fetches no Angular, when switched off', async () => {
    const app = await startHybrid({ states: states(), settings: { useScreen: false } });
    expect([await shown(app, 'orders'), await shown(app, 'named')]).toEqual(['old', 'old']);
    expect(app.fetchAngular).not.toHaveBeenCalled();
    expect(await shown(app, 'finished')).toBe('new');
  });

  it('counts a controller with no template as a legacy form, and its alias alone as none', async () => {
    const controller = jasmine.createSpy('controller');
    const states = {
      bare: { controller: [controller], screen: NewOrders },
      alias: { controllerAs: 'vm', screen: NewOrders },
    };
    const app = await startHybrid({ states, settings: { useScreen: false } });
    expect([await shown(app, 'bare'), await shown(app, 'alias')]).toEqual(['', 'new']);
    expect(controller).toHaveBeenCalledTimes(1);
  });

  it('can be switched by state name', async () => {
    const app = await startHybrid({ states: states(), settings: { useScreen: { orders: false } } });
    expect([await shown(app, 'orders'), await shown(app, 'named')]).toEqual(['old', 'new']);
  });

  it('is chosen anew on each entry, by state and user', async () => {
    const useScreen = ({ state, user }: any) => state === 'orders' && user?.beta;
    const app = await startHybrid({ states: states(), settings: { useScreen } });
    expect(await shown(app, 'orders')).toBe('old');
    await app.signInAs({ beta: true });
    expect([await shown(app, 'orders'), await shown(app, 'named')]).toEqual(['new', 'old']);
    await app.signInAs({});
    expect(await shown(app, 'orders')).toBe('old');
    expect(app.errors).toEqual([]);
  });

  it('shows the legacy form when the choice throws', async () => {
    const useScreen = jasmine.createSpy().and.throwError('no flags');
    const app = await startHybrid({ states: states(), settings: { useScreen } });
    expect(await shown(app, 'orders')).toBe('old');
    expect(app.messages()).toEqual(['no flags']);
  });

  for (const part of ['Angular', 'the screen']) {
    it(`falls back when ${part} fails to load, reports once, and tries again on the next visit`, async () => {
      const screen = jasmine.createSpy('screen').and.resolveTo(NewOrders);
      const app = await startHybrid({ states: states(screen) });
      const failing = part === 'Angular' ? app.fetchAngular : screen;
      const good = await failing();
      failing.and.rejectWith(new Error('offline'));
      expect(await shown(app, 'orders')).toBe('old');
      expect(app.messages()).toEqual([jasmine.stringContaining('offline')]);
      failing.and.resolveTo(good);
      expect(await shown(app, 'orders')).toBe('new');
    });
  }
});
