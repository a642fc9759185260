import angular from 'angular';
import services from '../services/services.module.ts';
import { focusInvalid } from './focus-invalid.directive.js';
import { money } from './money.filter.js';
import { stockLevel } from './stock-level.directive.js';

export default angular
  .module('shop.common', ['ui.router', services])
  .directive('focusInvalid', focusInvalid)
  .directive('stockLevel', stockLevel)
  .filter('money', money).name;
