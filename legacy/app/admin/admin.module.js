import angular from 'angular';
import { adminMenu } from './admin-menu.component.js';
import { adminStates } from './admin.states.js';
import { StockController } from './stock.controller.js';
import { adminUsers } from './users.component.js';

export default angular
  .module('shop.admin', [])
  .component('adminMenu', adminMenu)
  .component('adminUsers', adminUsers)
  .controller('StockController', StockController)
  .config(adminStates).name;
