import angular from 'angular';
import { startSite } from '../angularjs/app.fixture.js';
import borderpost from '../angularjs/index.js';

describe('a rule that guards nothing', () => {
  it('leaves the state open, with one warning that names it', async () => {
    const warn = spyOn(console, 'warn');
    angular
      .module('beforeTheKit', ['ui.router'])
      .config(['$stateProvider', (states) => states.state('early', { permit: undefined })]);
    const app = await startSite({
      requires: ['beforeTheKit', 'oc.lazyLoad', borderpost],
      settings: { borders: { private: { permit: undefined }, staff: { permit: undefined } } },
      states: {
        boiler: { permit: undefined },
        inData: { data: { permit: 'admin' } },
        inView: { views: { $default: { permit: 'admin' } } },
        plain: {},
      },
    });
    const named = warn.calls.allArgs().map(([text]) => /of '(.*?)'/.exec(text)[1]);
    expect(named.sort()).toEqual(['app.private', 'app.staff', 'boiler', 'early', 'inData', 'inView']);
    expect(await app.go('boiler')).toBe('boiler');
  });
});
