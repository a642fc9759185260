angular.module('recording', []).config(function ($stateProvider) {
  $stateProvider.state('recording', {
    templateUrl: 'recording/view.html',
    controllerAs: 'vm',
    controller: function (loan) {
      this.title = loan.data.book.title;
    },
    url: '/loans/:id',
    resolve: {
      loan: function ($http, $stateParams) {
        return $http.get('/api/loans/' + $stateParams.id);
      },
    },
  });
});
