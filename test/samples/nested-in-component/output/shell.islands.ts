/** The markup of this screen that AngularJS still runs. */
export const islands = {
  uiView: `<div ui-view title="{{ $ctrl.name }} {{ pageTitle }}"></div>`,
};
