/** The markup of this screen that AngularJS still runs. */
export const islands = {
  caller: `<caller fn="$ctrl.later"></caller>`,
};
