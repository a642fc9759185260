// A plain script, older than the bundler: the invoices state fetches it by URL.
(function (angular) {
  'use strict';

  angular
    .module('shop.invoices.screen', [])
    .factory('invoiceApi', [
      '$http',
      function ($http) {
        function body(response) {
          return response.data;
        }

        return {
          list: function () {
            return $http.get('/api/invoices').then(body);
          },
          markPaid: function (id) {
            return $http.post('/api/invoices/' + id + '/payment').then(body);
          },
        };
      },
    ])
    .controller('InvoicesController', [
      '$scope',
      'invoices',
      'invoiceApi',
      'notices',
      function ($scope, invoices, invoiceApi, notices) {
        $scope.invoices = invoices;
        $scope.view = { openOnly: false };

        $scope.isShown = function (invoice) {
          return !$scope.view.openOnly || !invoice.paid;
        };

        $scope.sum = function (paid) {
          return invoices.reduce(function (sum, invoice) {
            return invoice.paid === paid ? sum + invoice.total : sum;
          }, 0);
        };

        $scope.markPaid = function (invoice) {
          invoiceApi.markPaid(invoice.id).then(
            function (saved) {
              invoice.paid = saved.paid;
              notices.show(invoice.id + ' is marked as paid.');
            },
            function (response) {
              notices.showFailure(response);
            },
          );
        };
      },
    ]);
})(window.angular);
