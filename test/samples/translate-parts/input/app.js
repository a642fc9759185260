angular
  .module('translate-parts', ['pascalprecht.translate'])
  .config(function ($translateProvider) {
    $translateProvider.useLoader('$translatePartialLoader', { urlTemplate: '/i18n/{lang}/{part}.json' });
    $translateProvider.useSanitizeValueStrategy('escaped');
    $translateProvider.preferredLanguage('en');
  })
  .config(function ($stateProvider) {
    $stateProvider.state('translate-parts', {
      templateUrl: 'translate-parts/view.html',
      controllerAs: 'vm',
      controller: function ($rootScope, $filter, $translate, $translatePartialLoader) {
        var vm = this;
        vm.reader = { name: '<i>Ada</i>' };
        vm.add = function (part) {
          $translatePartialLoader.addPart(part);
          $translate.refresh();
        };
        vm.use = function (language) {
          $translate.use(language).then(function () {
            vm.note = $filter('translate')('home.title') + ' in ' + $translate.use();
          });
        };
        $rootScope.$on('$translateChangeSuccess', function () {
          $translate('home.title').then(show, show);
        });
        function show(title) {
          vm.title = title;
        }
      },
    });
  });
