import angular from 'angular';
import common from '../common/common.module.js';
import { SettingsController } from './settings.controller.js';

export default angular
  .module('shop.settings', [common])
  .controller('SettingsController', SettingsController)
  .config([
    '$stateProvider',
    function ($stateProvider) {
      $stateProvider.state('app.private.settings', {
        url: '/settings',
        title: 'Settings',
        permit: 'edit:settings',
        templateUrl: 'app/settings/settings.html',
        controller: 'SettingsController',
        controllerAs: 'vm',
        resolve: { settings: ['$http', ($http) => $http.get('/api/settings').then((response) => response.data)] },
      });
    },
  ]).name;
