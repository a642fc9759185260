angular
  .module('part-recursive', [])
  .component('treeNode', {
    bindings: { node: '<', onPick: '&' },
    template:
      '<button ng-click="$ctrl.onPick({ name: $ctrl.node.name })">{{ $ctrl.node.name }}</button>' +
      '<tree-list ng-if="$ctrl.node.children" nodes="$ctrl.node.children" on-pick="$ctrl.onPick({ name: name })"></tree-list>',
  })
  .component('treeList', {
    bindings: { nodes: '<', onPick: '&' },
    template:
      '<div ng-repeat="node in $ctrl.nodes"><tree-node node="node" on-pick="$ctrl.onPick({ name: name })"></tree-node></div>',
  })
  .component('countDown', {
    bindings: { from: '<' },
    template: '{{ $ctrl.from }} <count-down ng-if="$ctrl.from" from="$ctrl.from - 1"></count-down>',
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-recursive', {
      templateUrl: 'part-recursive/view.html',
      controller: function ($scope) {
        $scope.root = { name: 'root', children: [{ name: 'twig', children: [{ name: 'leaf' }] }] };
      },
    });
  });
