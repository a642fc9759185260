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
      // Takes a guest through sign-in and back to the cart.
      $stateProvider.state('app.private.checkout', { url: '/checkout', redirectTo: 'app.public.cart' });
    },
  ]).name;
