import { Component, signal } from '@angular/core';
import { startHybrid } from './hybrid.fixture.js';
import { injectBreadcrumbs, injectMenu } from './index.js';

const extra = signal([{ label: 'Admin', state: 'app.private.admin' }]);

@Component({ selector: 'side-bar', template: '{{ labels(main()) }}|{{ labels(own()) }}|{{ labels(trail()) }}' })
class SideBar {
  main = injectMenu();
  own = injectMenu(() => extra());
  trail = injectBreadcrumbs();
  labels = (items: any[]) => items.map((item) => item.label ?? item.title).join();
}

describe('menus and breadcrumbs in Angular', () => {
  it('follow the rights, the route and their source', async () => {
    const app = await startHybrid({
      states: {
        desk: { title: 'Desk', screen: async () => SideBar },
        'desk.inbox': { title: 'Inbox', menu: true, permit: 'admin' },
      },
    });
    await app.go('desk');
    expect(app.text()).toBe('||Desk');
    await app.signInAs({ roles: ['admin'] });
    await app.go('desk.inbox');
    expect(app.text()).toBe('Inbox|Admin|Desk,Inbox');
    extra.set([{ label: 'About', state: 'app.public.about' }]);
    await app.painted();
    expect([app.text(), app.errors]).toEqual(['Inbox|About|Desk,Inbox', []]);
  });
});
