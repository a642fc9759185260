import angular from 'angular';
import common from '../common/common.module.js';
import { orderDetail } from './order-detail.component.js';
import { orderStates } from './orders.states.js';

export default angular.module('shop.orders', [common]).component('orderDetail', orderDetail).config(orderStates).name;
