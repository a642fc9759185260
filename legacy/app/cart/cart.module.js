import angular from 'angular';
import common from '../common/common.module.js';
import { CartController } from './cart.controller.js';

export default angular
  .module('shop.cart', [common])
  .controller('CartController', CartController)
  .config([
    '$stateProvider',
    function ($stateProvider) {
      $stateProvider.state('app.public.cart', {
        url: '/cart',
        title: 'Your cart',
        templateUrl: 'app/cart/cart.html',
        controller: 'CartController',
      });
    },
  ]).name;
