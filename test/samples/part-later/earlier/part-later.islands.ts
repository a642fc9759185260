/** The markup of this screen that AngularJS still runs. */
export const islands = {
  laterCard: `<later-card heading="{{ week }}: {{ book.title }}"><template ng-transclude="content"></template></later-card>`,
  laterStars: `<later-stars stars="book.stars" on-rate="vm.count(by)"></later-stars>`,
  // The design team wants to redo this one.
  laterBadge: `<later-badge text="book.title"></later-badge>`,
  ngInclude: `<div class="footer" ng-include="'part-later/footer.html'"></div>`,
};
