/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngInclude: `<div ng-include="banner"></div>`,
  ngRepeat: `<div ng-repeat="word in words track by (word | uppercase)" ng-include="'ng-include-left/word.html'"></div>`,
  button: `<button ng-click="words.push('pen'); $emit('added')">Add</button>`,
};
