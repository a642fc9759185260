// The script-tag bundle: every replaced library that runs on AngularJS.
import './angular-permission/index.js';
import './angular-ui-router-default/index.js';
import './ng-aa/index.js';
