angular.module('ui-view-attributes', []).config(function ($stateProvider) {
  $stateProvider
    .state('ui-view-attributes', {
      url: '/desk',
      templateUrl: 'ui-view-attributes/view.html',
      controller: function ($scope) {
        $scope.desk = { name: 'Front' };
        $scope.tabs = [
          { label: 'First loan', target: "ui-view-attributes.loan({ id: 1, note: 'it\\'s late' })" },
          { label: 'Desk', target: 'ui-view-attributes' },
        ];
        $scope.loan = { state: '.loan', params: { id: 2 } };
      },
    })
    .state('ui-view-attributes.loan', {
      url: '/loans/:id?note',
      views: {
        loan: { template: '<p>A loan at the {{ desk.name }} desk</p><a ui-sref="{ id: 9 }">Ninth</a>' },
        side: { template: '<p>Beside it</p>' },
      },
    });
});
