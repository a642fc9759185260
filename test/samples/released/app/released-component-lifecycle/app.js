(function () {
  class Editor {
    constructor(log, $state) {
      this.log = log;
      this.$state = $state;
      this.order = ['made ' + this.saved];
    }
    $onChanges(changes) {
      this.order.push('changes ' + changes.saved.isFirstChange());
    }
    $onInit() {
      this.order.push('init');
      this.draft = angular.copy(this.saved);
    }
    $onDestroy() {
      this.log.add('gone');
    }
    get isDirty() {
      return !angular.equals(this.draft, this.saved);
    }
    uiCanExit() {
      return !this.isDirty;
    }
    save() {
      const { draft } = this;
      this.saved = angular.copy(draft);
    }
    again() {
      this.$state.reload().catch(() => (this.order = ['stayed']));
    }
  }

  angular
    .module('released-component-lifecycle', [])
    .run(function ($rootScope) {
      $rootScope.site = { name: 'Shop' };
      $rootScope.count = 7;
    })
    .component('releasedEditor', {
      bindings: { saved: '<item', label: '@' },
      controller: Editor,
      templateUrl: 'released-component-lifecycle/view.html',
    })
    .config(function ($stateProvider) {
      $stateProvider.state('released-component-lifecycle', {
        component: 'releasedEditor',
        resolve: { item: () => ({ name: 'mug' }), label: () => 5 },
        screen: 'ReleasedEditorScreen',
      });
    });
})();
