import angular from 'angular';
import '@uirouter/angularjs';
import 'oclazyload';
import borderpost from 'borderpost';
import extras from 'borderpost/extras';
import account from './account/account.module.js';
import { adminFutureState } from './admin/admin.future.js';
import { configureBorderpost, configureUrls } from './app.config.js';
import cart from './cart/cart.module.js';
import invoices from './invoices/invoices.module.js';
import layout from './layout/layout.module.js';
import orders from './orders/orders.module.js';
import pages from './pages/pages.module.js';
import products from './products/products.module.js';
import settings from './settings/settings.module.js';

export default angular
  .module('shop', [
    'ui.router',
    'oc.lazyLoad',
    borderpost,
    extras,
    layout,
    pages,
    products,
    cart,
    account,
    orders,
    invoices,
    settings,
  ])
  .config(configureBorderpost)
  .config(configureUrls)
  .config(adminFutureState).name;
