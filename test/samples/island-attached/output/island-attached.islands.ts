/** The markup of this screen that AngularJS still runs. */
export const islands = {
  uibCollapse: `uib-collapse="vm.isFolded"`,
  uibDropdown: `uib-dropdown is-open="vm.isOpen"`,
  uibDropdownToggle: `uib-dropdown-toggle`,
  uibDropdownMenu: `uib-dropdown-menu`,
  uibTooltip: `ng-disabled="shelf.isPicked" uib-tooltip="Shelf {{ $index + 1 }}: {{ shelf.name }}" tooltip-class="note"`,
};
