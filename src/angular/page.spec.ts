import { Component } from '@angular/core';
import angular from 'angular';
import { startHybrid } from './hybrid.fixture.js';
import { BpSref, BpView, pageToken, shareNames } from './index.js';

@Component({
  selector: 'page-screen',
  imports: [BpSref, BpView],
  template: '<a bpSref="news">News</a>: <bp-view name="side" />',
})
class PageScreen {
  title = 'Library';
  constructor() {
    shareNames(this, { share: ['title'] });
  }
}

describe('the page around the outlets', () => {
  it('gives top-level states its outlets, its links and its names, and ends with its scope', async () => {
    const app = await startHybrid({
      exports: { page: pageToken(PageScreen) },
      states: { news: { url: '/news', views: { 'side@': { template: '<p>{{ title }} news</p>' } } } },
    });
    const [bpAngular, scope] = [app.get('bpAngular'), app.get('$rootScope').$new()];
    const element = angular.element('<div></div>');
    app.get('$rootElement').append(element);
    bpAngular.start().then(() => bpAngular.service('page').show(scope, element));
    await app.go('news');
    await app.painted();
    expect(element[0]?.querySelector('a')?.getAttribute('href')).toContain('/news');
    expect(element.text()).toBe('News: Library news');

    scope.$destroy();
    expect(element.text()).toBe('');
    expect(app.errors).toEqual([]);
  });
});
