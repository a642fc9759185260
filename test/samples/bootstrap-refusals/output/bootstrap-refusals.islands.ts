/** The markup of this screen that AngularJS still runs. */
export const islands = {
  uibBtnRadio: `<label ng-model="vm.format" uib-btn-radio="'{{ format }}'">{{ format }}</label>`,
  uibTypeahead: `<input ng-model="vm.format" uib-typeahead="format for format in vm.formats" typeahead-show-hint="true">`,
  uibTabset: `<uib-tabset><uib-tab heading="One" active="true">First</uib-tab><uib-tab heading="Two" class="two">Second</uib-tab></uib-tabset>`,
  uibDropdown: `<div uib-dropdown dropdown-append-to="vm.holder"><button uib-dropdown-toggle>Open</button></div>`,
  uibPager: `<uib-pager total-items="30" ng-model="vm.page"></uib-pager>`,
};
