class PagedListController {
  constructor($scope, $http, page = 1) {
    this.http = $http;
    this.page = page;
    $scope.unit = 'rows';
  }

  $onInit() {
    this.http.get('/api/names').then(({ data }) => (this.names = data));
  }

  get following() {
    return this.page + 1;
  }

  label() {
    return `page ${this.page}`;
  }
}

class JarListController extends PagedListController {
  constructor($scope, $http, firstPage, $log) {
    super($scope, $http, firstPage);
    this.$log = $log;
    $scope.unit = 'jars';
  }

  label() {
    return `Jars, ${super.label()}`;
  }

  next() {
    this.$log.debug(++this.page);
  }
}
JarListController.$inject = ['$scope', '$http', 'firstPage', '$log'];

class PlainListController extends PagedListController {}
PlainListController.$inject = ['$scope', '$http'];

function OldTally($scope, start) {
  this.tally = start;
  $scope.unit = 'marks';
}
OldTally.prototype.bump = function () {
  this.tally++;
};

function OldTallyController() {
  OldTally.apply(this, arguments);
}
OldTallyController.$inject = ['$scope', 'start'];
OldTallyController.prototype = Object.create(OldTally.prototype);
OldTallyController.prototype.constructor = OldTallyController;
OldTallyController.prototype.show = function () {
  return 'at ' + this.tally;
};

angular.module('controller-extends', ['ui.router']).config(['$stateProvider', function ($stateProvider) {
$stateProvider
.state('controller-extends', {
  url: '/extends',
  template: '<button ng-click="vm.next()">Next</button><b>{{ vm.following }}</b><p>{{ vm.label() }} {{ vm.names.length }} {{ unit }}</p><ui-view></ui-view>',
  controller: JarListController,
  controllerAs: 'vm',
  resolve: { firstPage: () => 3 },
})
.state('controller-extends.plain', { url: '/plain', component: 'extendsPlain' })
.state('controller-extends.old', {
  url: '/old',
  template: '<button ng-click="old.bump()">Bump</button><p>{{ old.show() }} {{ unit }}</p>',
  controller: OldTallyController,
  controllerAs: 'old',
resolve: { start: () => 10 },
});
}]).component('extendsPlain', { template: '<p>{{ $ctrl.label() }} {{ $ctrl.names[0] }} {{ unit }}</p>', controller: PlainListController });
