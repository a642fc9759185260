/** The markup of this screen that AngularJS still runs. */
export const islands = {
  mappedCounter: `<mapped-counter label="Other" count="vm.last" title="Not mapped"></mapped-counter>`,
};
