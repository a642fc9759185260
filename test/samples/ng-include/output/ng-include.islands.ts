/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngInclude: `<ng-include src="'ng-include/footer.html?v=' + build"></ng-include>`,
  script: `<script type="text/ng-template" id="shelf-row.html">
  <p>{{ place }}. {{ shelf.name }}{{ isOpen ? ', open' : '' }}</p>
  <button ng-click="isOpen = true">Open {{ shelf.name }}</button>
</script>`,
};
