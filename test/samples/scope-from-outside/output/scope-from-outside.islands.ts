/** The markup of this screen that AngularJS still runs. */
export const islands = {
  onclick: `<button onclick="var row = angular.element(this).scope(); row.stampCard(row.bonus); row.$apply()">Bonus</button>`,
};
