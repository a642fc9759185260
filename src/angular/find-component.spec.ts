import { Component } from '@angular/core';
import { startHybrid } from './hybrid.fixture.js';

@Component({ selector: 'red-wine', template: 'Red wine' })
class RedWine {}

@Component({ selector: 'white-wine', template: 'White wine' })
class WhiteWine {}

describe('a screen that the Angular side exports as a loader', () => {
  const states = { red: { template: 'Old red', screen: 'Red' }, white: { screen: 'White' } };

  it('is fetched once, and only for its own state', async () => {
    const Red = jasmine.createSpy('Red').and.resolveTo({ RedWine });
    const White = jasmine.createSpy('White').and.resolveTo({ WhiteWine });
    const app = await startHybrid({ states, exports: { Red, White } });
    await app.go('red');
    expect(app.text()).toContain('Red wine');
    expect(White).not.toHaveBeenCalled();
    for (const name of ['white', 'red']) await app.go(name);
    expect([Red.calls.count(), White.calls.count()]).toEqual([1, 1]);
  });

  it('falls back on the legacy view if its chunk fails, and is tried again', async () => {
    const Red = jasmine.createSpy('Red').and.callFake(() => Promise.reject(new Error('Offline')));
    const app = await startHybrid({ states, exports: { Red, White: WhiteWine } });
    await app.go('red');
    expect(app.text()).toContain('Old red');
    expect(app.messages()).toEqual([jasmine.stringContaining('Offline')]);
    Red.and.resolveTo({ RedWine });
    for (const name of ['white', 'red']) await app.go(name);
    expect(app.text()).toContain('Red wine');
  });
});
