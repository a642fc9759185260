/** The markup of this screen that AngularJS still runs. */
export const islands = {
  tab: `<div ui-view tab="open.tab" choice="choice" on-pick="picked.push(jar)"></div>`,
};
