angular.module('narrow-blockers', ['ui.router']).directive('nightSky', ['$compile', ($compile) => ({
  link: (scope, element) => element.append($compile('<i>' + element[0].classList[0] + '</i>')(scope)),
})]).config(['$stateProvider', function ($stateProvider) {
$stateProvider
.state('narrow-blockers', { url: '/narrow', template: '<h1>Shop</h1><ui-view></ui-view><div ui-view="help">Pick a topic</div>' })
.state('narrow-blockers.aisle', {
  url: '/aisle',
  template: '<p>{{ picked }}</p><ui-view></ui-view>',
  controller: ['$scope', function ($scope) { $scope.picked = 'nothing'; }],
})
.state('narrow-blockers.aisle.jar', {
  url: '/jar',
  template: '<p>Jar</p>',
  controller: ['$scope', function ($scope) { $scope.$parent.picked = 'jar'; }],
})
.state('narrow-blockers.leave', {
  url: '/leave',
  template: '',
  controller: ['$http', function ($http) { $http.get('/api/names'); }],
})
.state('narrow-blockers.night', {
  url: '/night',
  template: '<p id="night-title">Night</p><p>{{ found }}</p><night-sky class="moon"></night-sky>',
  controller: ['$scope', function ($scope) { $scope.found = document.querySelectorAll('body, #night-title').length; }],
})
.state('narrow-blockers.stars', {
  url: '/stars',
  template: '<p>{{ found }}</p><night-sky class="stars"></night-sky>',
  controller: ['$scope', function ($scope) { $scope.found = document.querySelectorAll('.stars').length; }],
});
}]);
