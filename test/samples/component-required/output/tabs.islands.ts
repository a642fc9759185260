/** The markup of this screen that AngularJS still runs. */
export const islands = {
  tab: `<tab name="a"></tab>`,
  tab2: `<tab name="b"></tab>`,
};
