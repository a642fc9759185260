/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngController: `<div ng-controller="TallyCtrl"><template ng-transclude="content"></template></div>`,
};
