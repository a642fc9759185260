import angular from 'angular';
import common from '../common/common.module.js';

export default angular.module('shop.invoices', [common]).config([
  '$stateProvider',
  function ($stateProvider) {
    $stateProvider.state('app.private.invoices', {
      url: '/invoices',
      title: 'Invoices',
      permit: 'view:invoices',
      load: ['app/invoices/invoices.js', 'app/invoices/invoices.css'],
      templateUrl: 'app/invoices/invoices.html',
      controller: 'InvoicesController',
      resolve: { invoices: ['invoiceApi', (invoiceApi) => invoiceApi.list()] },
    });
  },
]).name;
