/** The markup of this screen that AngularJS still runs. */
export const islands = {
  shelfCount: `<span shelf-count></span>`,
};
