/** The markup of this screen that AngularJS still runs. */
export const islands = {
  laterCard: `<later-card heading="{{ week }}: {{ book.title }}"><template ng-transclude="content"></template></later-card>`,
  // The design team wants to redo this one.
  laterBadge: `<later-badge text="book.title"></later-badge>`,
};
