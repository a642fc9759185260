const withSpecs = require('./test/with-specs.json');

const libraries = [
  'angular',
  'angular-cookies',
  'angular-messages',
  'angular-resource',
  'angular-sanitize',
  'angular-mocks',
].map((name) => `${name}/${name}.js`);

const preset = require('borderpost/karma').karmaPreset({
  serve: ['app', 'released'],
  files: [
    ...[
      ...libraries,
      'angular-translate/dist/angular-translate.js',
      'angular-translate-loader-partial/angular-translate-loader-partial.js',
      'angular-translate-loader-static-files/angular-translate-loader-static-files.js',
      'angular-local-storage/dist/angular-local-storage.js',
      'ngstorage/ngStorage.js',
      'ui-select/dist/select.js',
      'angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
      '@uirouter/angularjs/release/angular-ui-router.js',
      'borderpost/dist/borderpost.min.js',
      'angular-animate/angular-animate.js',
      'borderpost/dist/borderpost-compat.min.js',
      'borderpost/dist/borderpost-testing.min.js',
    ].map((file) => `node_modules/${file}`),
    '{app,released}/*.js',
    '{app,released}/!(angular-dist)/**/*.js',
    'test/{originals,typed,snapshot,walks}.js',
    'test/free-walk.js',
    'test/bootstrap-walk.js',
    'test/walk.js',
    'angular-side/*.spec.js',
    ...withSpecs.map((name) => `angular-side/${name}/*.spec.js`),
    { pattern: 'node_modules/bootstrap/dist/css/bootstrap.css', included: false },
    { pattern: 'loans.har', included: false },
  ],
});

module.exports = async (config) => {
  await preset(config);
  // The samples share a page, so their order is seeded.
  config.set({ client: { jasmine: { seed: process.env.SEED ?? '1' } } });
};
