/** The markup of this screen that AngularJS still runs. */
export const islands = {
  button: `<button ng-click="vm.note = ('loans.count' | translate: { count: 1 })">Note</button>`,
};
