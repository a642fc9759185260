import angular from 'angular';
import { Cart } from './cart.service.js';
import { Notices } from './notices.service.js';
import { OrderApi } from './order-api.service.js';

export default angular
  .module('shop.services', [])
  .service('cart', Cart)
  .service('notices', Notices)
  .service('orderApi', OrderApi).name;
