/** The markup of this screen that AngularJS still runs. */
export const islands = {
  reviewBox: `<review-box heading="This week"><template ng-transclude="content"></template></review-box>`,
  starCount: `<star-count stars="book.stars"></star-count>`,
  starGlow: `star-glow`,
};
