import angular from 'angular';
import common from '../common/common.module.js';
import { productApi } from './product-api.service.js';
import { productCard } from './product-card.component.js';
import { ProductController } from './product.controller.js';
import { ProductListController } from './product-list.controller.js';
import { productStates } from './products.states.js';

export default angular
  .module('shop.products', [common])
  .factory('productApi', productApi)
  .component('productCard', productCard)
  .controller('ProductController', ProductController)
  .controller('ProductListController', ProductListController)
  .config(productStates).name;
