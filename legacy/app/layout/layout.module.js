import angular from 'angular';
import common from '../common/common.module.js';
import { watchNavigation } from './navigation.run.js';
import { noticeBar } from './notice-bar.component.js';
import { shopHeader } from './shop-header.component.js';

export default angular
  .module('shop.layout', [common])
  .component('noticeBar', noticeBar)
  .component('shopHeader', shopHeader)
  .run(watchNavigation).name;
