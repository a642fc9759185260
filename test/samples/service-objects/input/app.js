angular
  .module('service-objects', ['ui.router'])
  .config(function ($stateProvider) {
    $stateProvider.state('service-objects', {
      url: '/service-objects',
      templateUrl: 'service-objects/view.html',
      controller: 'BasketController as vm',
      resolve: {
        names: function (Catalogue) {
          return Catalogue.load();
        },
      },
    });
  })
  .value('basketLimits', { most: 2 })
  .controller('BasketController', function (basket, Catalogue, names, Tally) {
    var vm = this;
    vm.names = names;
    vm.basket = basket;
    vm.tally = Tally;
    // Called on the controller, and on nothing.
    vm.add = basket.add;
    vm.addAll = function () {
      Catalogue.load().then(basket.addAll);
    };
    vm.mark = function () {
      // The service has a variable of this name.
      basket.lines = 'marked';
    };
  });
