/** The markup of this screen that AngularJS still runs. */
export const islands = {
  bump: `<bump></bump>`,
  caller: `<caller fn="append"></caller>`,
  caller2: `<caller fn="vm.append"></caller>`,
};
