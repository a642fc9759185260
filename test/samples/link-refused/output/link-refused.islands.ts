/** The markup of this screen that AngularJS still runs. */
export const islands = {
  liveMarkup: `<div live-markup="markup"></div>`,
  shownTwice: `<span shown-twice>Again</span>`,
  rewritten: `<div rewritten></div>`,
  laterCall: `later-call="markup = 'called'"`,
  countLinks: `<div count-links><a ng-click="markup = 1">One</a></div>`,
};
