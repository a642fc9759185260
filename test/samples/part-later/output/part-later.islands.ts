/** The markup of this screen that AngularJS still runs. */
export const islands = {
  // The design team wants to redo this one.
  laterBadge: `<later-badge text="book.title"></later-badge>`,
};
