import { startTwins } from '../../cli/convert/specs/twins.fixture.js';

const directives = {
  lendsApi: { scope: { api: '=' }, link: (scope: any) => void (scope.api.size = () => 3) },
  hearsNews: {
    link: (scope: any, element: any) => void scope.$on('news', (_event: any, word: string) => element.text(word)),
  },
  countsItems: {
    scope: { total: '<' },
    template: '<output></output>',
    link(scope: any, element: any) {
      const count = () => element[0].parentElement.querySelectorAll('li').length;
      scope.$watch('total', () => element.find('output').text(count()));
    },
  },
};

describe('what AngularJS links before it digests', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => {
    app = await startTwins({
      directives,
      setup: (module: any) => module.filter('initial', () => (word: string) => word[0]),
    });
  });

  it('has an island of the view listening when the view has loaded, but not yet one in a block', async () => {
    app.$rootScope.$on('$viewContentLoaded', (event: any) => event.targetScope.$broadcast('news', 'heard'));
    const twins = await app.show('<p hears-news>deaf</p><div ng-if="shown"><p hears-news>deaf</p></div>', {
      shown: true,
    });
    expect(twins.same()).toBe('heard deaf');
  });

  it('lets no filter complain of what an ng-init below has yet to set', async () => {
    const twins = await app.show(`{{ word | initial }} <i ng-init="word = 'tea'"></i>`);
    expect(twins.same()).toBe('t');
  });

  it('keeps in a one-time binding what an ng-init below it has set, in a block that comes later', async () => {
    const twins = await app.show(`<p ng-if="shown">{{ ::box.n }} <i ng-init="box.n = 2"></i></p>`, { box: { n: 1 } });
    await twins.change((data) => (data.shown = true));
    expect(twins.same()).toBe('2');
  });

  it("draws new rows before an island's watcher measures them", async () => {
    const twins = await app.show(
      '<div><ul><li ng-repeat="n in list"></li></ul><counts-items total="list.length"></counts-items></div>',
      { list: [1] },
    );
    await twins.change(({ list }) => list.push(2, 3));
    expect(twins.same()).toBe('3');
  });
});
