/** The markup of this screen that AngularJS still runs. */
export const islands = {
  busyVeil: `<div busy-veil><template ng-transclude="content"></template></div>`,
};
