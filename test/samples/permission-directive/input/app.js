// The page loads borderpost-compat.min.js in place of angular-permission.
angular
  .module('permission-directive', ['permission'])
  .run(function (PermPermissionStore) {
    PermPermissionStore.definePermission('browse', function () {
      return true;
    });
    PermPermissionStore.definePermission('lend', function () {
      return false;
    });
  })
  .config(function ($stateProvider) {
    $stateProvider.state('permission-directive', {
      templateUrl: 'permission-directive/view.html',
      controllerAs: 'vm',
      controller: function () {
        this.needed = ['lend'];
      },
    });
  });
