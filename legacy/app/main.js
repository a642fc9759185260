import angular from 'angular';
import shop from './app.module.js';

angular.bootstrap(document.body, [shop], { strictDi: true });
