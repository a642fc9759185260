/** The markup of this screen that AngularJS still runs. */
export const islands = {
  style: `<style>
  @media screen { .shelf { color: {{ shelf.colour }}; } }
</style>`,
  center: `<center>
  <shelf-label class="shelf" data-shelf="{{ shelf.id }}" ng-clik="shelf.id = 0" wide>Shelf {{ shelf.id }}</shelf-label>
</center>`,
  ngSwitch: `<ng-switch on="shelf.id">
  <p ng-switch-when="7">Poetry</p>
  <p ng-switch-default>Prose</p>
</ng-switch>`,
};
