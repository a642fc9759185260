import angular from 'angular';
import products from '../products/products.module.js';
import { homePage } from './home.component.js';
import { pageStates } from './pages.states.js';

export default angular.module('shop.pages', [products]).component('homePage', homePage).config(pageStates).name;
