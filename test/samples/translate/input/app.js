angular
  .module('translate', ['pascalprecht.translate'])
  .config(function ($translateProvider) {
    $translateProvider
      .translations('en', { TITLE: 'Library', WELCOME: 'Welcome, {{ name }}' })
      .translations('fr', { TITLE: 'Bibliothèque', WELCOME: 'Bienvenue, {{ name }}' })
      .useSanitizeValueStrategy('escapeParameters')
      .preferredLanguage('en');
  })
  .config(function ($stateProvider) {
    $stateProvider.state('translate', {
      templateUrl: 'translate/view.html',
      controllerAs: 'vm',
      controller: function ($translate) {
        var vm = this;
        vm.name = 'Ada';
        vm.use = function (language) {
          $translate.use(language);
        };
      },
    });
  });
