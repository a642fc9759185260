/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngController: `<div ng-controller="ResetCtrl">
  <button ng-click="$parent.total = 0">Clear</button>
</div>`,
};
