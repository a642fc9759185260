import angular from 'angular';
import common from '../common/common.module.js';
import { accountStates } from './account.states.js';
import { SignInController } from './sign-in.controller.js';

export default angular
  .module('shop.account', [common])
  .controller('SignInController', SignInController)
  .config(accountStates).name;
