import angular from 'angular';
import 'angular-mocks';
import { stateHarness, useStateTesting } from './index.js';
import { defineSite, fixtureUrl, later } from './site.fixture.js';

describe('the harness beside angular-mocks', () => {
  useStateTesting();

  const site = defineSite({
    states: {
      'app.public.reports': {
        templateUrl: fixtureUrl('reports.html'),
        controller: 'ReportsController as vm',
        load: fixtureUrl('reports.js'),
      },
      'app.public.rows': {
        resolve: {
          rows: ['$http', '$timeout', ($http, $timeout) => $timeout(later, 100).then(() => $http.get('/rows'))],
        },
        template: '{{ $resolve.rows.data }}',
      },
    },
    setup: (module) => module.factory('word', () => 'real'),
  });

  // Jasmine runs these in a new order each time. Twice each, so that both kinds follow both kinds.
  for (const round of [1, 2]) {
    it(`loads a lazy state (${round})`, async () => {
      const harness = await stateHarness({ modules: [site] });
      expect((await harness.go('app.public.reports')).text).toBe('Reports ran');
    });

    it(`leaves a spec with module() and inject() as it was (${round})`, () => {
      angular.mock.module(site);
      angular.mock.inject(($state, $rootScope, $httpBackend) => {
        $state.go('app.public.signIn');
        $rootScope.$digest();
        expect($state.current.name).toBe('app.public.signIn');
        $httpBackend.verifyNoOutstandingRequest();
      });
    });
  }

  it('hands the router back to an injector that a shared beforeEach has made', async () => {
    angular.mock.module(site, { word: 'mocked' });
    let injector;
    angular.mock.inject(($injector) => (injector = $injector));
    const harness = await stateHarness({ modules: [site], http: { '/rows': 'stubbed' } });
    expect((await harness.go('app.public.rows')).text).toBe('stubbed');
    harness.dispose();

    const onEnter = jasmine.createSpy('onEnter');
    injector.get('$stateRegistry').register({ name: 'late', onEnter: ['word', onEnter] });
    injector.get('$state').go('late');
    injector.get('$rootScope').$digest();
    expect(onEnter).toHaveBeenCalledOnceWith('mocked');
  });

  it("pushes ngMock's timers and backend, where ngMock is among the modules", async () => {
    const harness = await stateHarness({ modules: ['ngMock', site] });
    harness.get('$httpBackend').whenGET('/rows').respond('mocked');
    const move = await harness.go('app.public.rows');
    expect(move).toLandOn('app.public.rows');
    expect(move.text).toBe('mocked');
  });
});
