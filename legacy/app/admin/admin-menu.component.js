/** Lists the states that have `menu: { in: 'admin' }`, as far as the user may enter them. */
export const adminMenu = {
  template: `
    <nav class="admin-menu" aria-label="Admin">
      <p>Back office</p>
      <a ng-repeat="item in $ctrl.menu.items track by item.id" ui-state="item.state" ng-class="{ active: item.active }"
        >{{ item.label }}</a
      >
    </nav>`,
  controller: [
    'bpMenu',
    '$scope',
    function (bpMenu, $scope) {
      this.menu = bpMenu('admin', $scope);
    },
  ],
};
