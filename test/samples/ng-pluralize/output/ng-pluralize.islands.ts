/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngPluralize: `<ng-pluralize count="readers" when="{ '0': 'Nobody', one: 'One reader', other: '{} readers' }"></ng-pluralize>`,
  ngPluralize2: `<p ng-pluralize count="readers" offset="1" when-1="{{ first }}" when-minus-1="A debt" when-one="{{ first }} and another" when-other="{{ first }} and {} others"></p>`,
};
