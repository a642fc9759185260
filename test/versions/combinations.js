const angularAt = (version) =>
  Object.fromEntries(
    ['common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser', 'router', 'upgrade'].map((name) => [
      `@angular/${name}`,
      version,
    ]),
  );

const buildTools = {
  'copy-webpack-plugin': '^13.0.0',
  'terser-webpack-plugin': '^5.3.14',
  webpack: '^5.104.0',
  'webpack-cli': '^6.0.1',
};

/** The two ends of the peer ranges. The rest of the tests run in between, on the versions of the lockfile. */
export const oldest = {
  angular: '1.5.0',
  'angular-animate': '1.5.0',
  '@types/angular': '1.5.7',
  '@uirouter/angularjs': '1.0.7',
  oclazyload: '1.1.0',
  ...angularAt('21.0.0'),
  '@ngtools/webpack': '21.0.0',
  '@ngx-translate/core': '18.1.0',
  rxjs: '7.4.0',
  typescript: '~5.9.0',
  'zone.js': '0.15.1',
  ...buildTools,
};

export const newest = {
  angular: '1.8.3',
  'angular-animate': '1.8.3',
  '@types/angular': '1.8.9',
  '@uirouter/angularjs': '1.1.2',
  oclazyload: '1.1.0',
  ...angularAt('22.3.4'),
  '@ngtools/webpack': '22.2.3',
  '@ngx-translate/core': '18.1.0',
  '@ng-select/ng-select': '23.6.0',
  rxjs: '^7.8.2',
  typescript: '~6.0.0',
  'zone.js': '^0.16.0',
  ...buildTools,
};

/** These peers are tried at the lockfile's version alone. `@uirouter/angular` has no release for Angular 22. */
export const lockedPeers = ['@uirouter/angular', 'playwright-core'];

/** Angular 22 does not build on Node 20. */
export const nodeForNewest = '24.15.0';

/** Each is tried on both ends. `modules` are further AngularJS modules of the app, and `since` the first AngularJS for it. */
export const setUps = [
  { name: 'a late start without zone.js', modules: ['oc.lazyLoad'] },
  { name: 'a late start with zone.js and ngAnimate', modules: ['oc.lazyLoad', 'ngAnimate'], zone: true },
  { name: 'a late start without ocLazyLoad', modules: [], since: '1.6.7' },
  { name: 'UpgradeModule', modules: [], zone: true, upgrade: true },
  { name: 'ngAnimate under a strict content security policy', modules: ['oc.lazyLoad', 'ngAnimate'], csp: true },
];
