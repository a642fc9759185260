// Controllers to run as they are and as migrated. `shows` has the page's text at the start and after each step.
// A step is the text of a button, or a field's name with a value. Each case is a state with the case's name.

export const services = `
  .factory('log', function () { return { lines: [], add: function (line) { this.lines.push(line); } }; })
  .factory('eager', function (log) { log.add('eager'); return {}; })
  .constant('PAGE_SIZE', 2)
  .run(function ($rootScope, log) { $rootScope.site = { name: 'Shop' }; $rootScope.count = 7; $rootScope.log = log; })
  .controller('Base', function ($scope) {
    $scope.greet = function () { return 'base ' + $scope.who; };
    $scope.leave = function () { return 'base bye'; };
  })
  .component('caller', { bindings: { fn: '<' }, template: '<button ng-click="$ctrl.call()">Call</button>',
    controller: function () { this.call = function () { (0, this.fn)('!'); }; } })
  .directive('bump', function () { return { template: '<button ng-click="n = n + 1">Bump</button>' }; })`;

export const cases = {
  scopeStyle: {
    controller: `function ($scope, $http, $q, $timeout, PAGE_SIZE) {
      var all = [], page = 0;
      $scope.status = 'loading';
      $scope.names = [];
      $http.get('/api/names').then(function (response) { all = response.data; show(); });
      $scope.next = function () { page++; $q.when().then(show); };
      $scope.later = function () { $timeout(function () { $scope.status = 'late'; }, 5); };
      function show() { $scope.names = all.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE); $scope.status = 'ready'; }
    }`,
    template: `<p>{{ status }} <i ng-if="names.length > 0"><b ng-repeat="name in names">{{ name }}</b></i></p> <button ng-click="next()">Next</button> <button ng-click="later()">Later</button>`,
    steps: ['Next', 'Later'],
    shows: ['ready ab', 'ready c', 'late c'],
  },
  watches: {
    controller: `function ($scope) {
      var vm = this;
      vm.form = { word: 'a' };
      vm.seen = [];
      $scope.list = [];
      $scope.$watch('vm.form.word', function (now, before) { vm.seen.push(before + '>' + now); });
      $scope.$watchCollection('list', function (list) { vm.size = list.length; });
      $scope.$watch('list.length * 2', function (twice) { vm.twice = twice; });
      $scope.$watch(function (scope) { return scope.list[0]; }, function (first) { vm.first = first; });
      vm.add = function () { $scope.list.push('x'); };
    }`,
    template: `<p>{{ vm.seen.join() }} {{ vm.size }} {{ vm.twice }} [{{ vm.first }}]</p> <input name="word" ng-model="vm.form.word"> <button ng-click="vm.add()">Add</button>`,
    steps: [['word', 'b'], 'Add'],
    shows: ['a>a 0 0 []', 'a>a,a>b 0 0 []', 'a>a,a>b 1 2 [x]'],
  },
  events: {
    controller: `function ($scope, $rootScope, $state, log, eager) {
      var self = this;
      self.heard = [];
      $scope.$on('$viewContentLoaded', function () { self.heard.push('loaded'); });
      $scope.$on('ping', function (event, word) { self.heard.push(word); });
      $scope.$on('$destroy', function () { log.add('destroyed'); });
      self.$onInit = function () { self.heard.push('init'); };
      self.$onDestroy = function () { log.add('ui-router never calls this'); };
      self.ping = function () { $rootScope.$broadcast('ping', 'pong'); };
      self.again = function () { $state.reload(); };
    }`,
    template: `<p>{{ vm.heard.join() }} / {{ log.lines.join() }}</p> <button ng-click="vm.ping()">Ping</button> <button ng-click="vm.again()">Again</button>`,
    steps: ['Ping', 'Again'],
    shows: ['init,loaded / eager', 'init,loaded,pong / eager', 'init,loaded / eager,destroyed'],
  },
  orderOfSetUp: {
    controller: `function (item, $stateParams) {
      var vm = this;
      vm.before = describe();
      vm.size = 10;
      vm.after = describe();
      vm.item = item;
      vm.item = angular.copy(item);
      vm.item.name += '!';
      vm.original = item.name + $stateParams.tab;
      if (item) return;
      vm.unreached = 'wrong';
      vm.act = function () { return 'wrong'; };
      vm.describe = describe;
      function describe() { return 'size ' + vm.size; }
    }`,
    more: `params: { tab: 2 }, resolve: { item: function () { return { name: 'mug' }; } }`,
    template: `<p>{{ vm.before }}, {{ vm.after }}, {{ vm.item.name }} {{ vm.original }} [{{ vm.unreached }}{{ vm.act() }}{{ vm.describe() }}]</p>`,
    shows: ['size undefined, size 10, mug! mug2 []'],
  },
  functions: {
    controller: `function (log) {
      var vm = this, total = 0;
      function Point(x) { this.x = x + vm.offset; }
      vm.offset = 1;
      vm.run = function () {
        var closures = [];
        for (var i = 0; i < 2; i++) closures.push(function () { return i; });
        var tool = { name: 'tool', tell: function () { return this.name + vm.offset; } };
        [1, 2].forEach(add);
        [3].forEach(function (n) { this.extra = n; }.bind(this));
        vm.out = [closures[0](), tool.tell(), total, new Point(1).x, count(1, 2, 3), inner(), vm.extra].join();
        function inner() { return vm.offset + 4; }
      };
      function add(n) { total += n; }
      function count() { return arguments.length + vm.offset; }
    }`,
    template: `<p>[{{ vm.out }}]</p> <button ng-click="vm.run($event, 1)">Run</button>`,
    steps: ['Run'],
    shows: ['[]', '[2,tool1,3,2,4,5,3]'],
  },
  prototypeStyle: {
    before: `var LABELS = { a: 'Apple' };
      function label(key) { return LABELS[key]; }
      function Fruit($scope) { this.$scope = $scope; this.key = 'a'; $scope.key = 'of the scope'; }
      Fruit.prototype.name = function () { return label(this.key) + ' ' + this.$scope.key; };`,
    controller: 'Fruit',
    template: `<p>{{ vm.name() }} {{ vm.key }} {{ key }}</p>`,
    shows: ['Apple of the scope a of the scope'],
  },
  inherited: {
    controller: `function ($scope) {
      $scope.title = $scope.site.name + ' ' + $scope.$parent.count;
      $scope.more = function () { $scope.count = $scope.count + 1; };
    }`,
    template: `<p>{{ title }} {{ site.name }} {{ count }} {{ $root.count }}</p> <button ng-click="more()">More</button>`,
    steps: ['More'],
    shows: ['Shop 7 Shop 7 7', 'Shop 7 Shop 8 7'],
  },
  mixin: {
    controller: `function ($scope, $controller) {
      $scope.who = 'Ada';
      $controller('Base', { $scope: $scope });
      $scope.leave = function () { return 'own bye ' + this.who; };
    }`,
    template: `<p>{{ greet() }}, {{ leave() }}</p>`,
    shows: ['base Ada, own bye Ada'],
  },
  islands: {
    controller: `function ($scope) {
      var vm = this;
      $scope.n = 1;
      $scope.text = 'a';
      $scope.append = function (end) { $scope.text += end; };
      vm.append = function (end) { $scope.text += end + end; };
    }`,
    template: `<p>{{ n }} {{ text }}</p> <bump></bump> <div class="one"><caller fn="append"></caller></div> <div class="two"><caller fn="vm.append"></caller></div>`,
    steps: ['Bump', '.one button', '.two button'],
    shows: ['1 a', '2 a', '2 a!', '2 a!!!'],
  },
  layout: {
    controller: `function ($scope) { this.name = 'outer'; $scope.clicks = 0; $scope.click = function () { $scope.clicks++; }; }`,
    template: `<p>{{ clicks }}</p> <div><ui-view></ui-view></div>`,
    shows: ['0'],
  },
  'layout.child': {
    as: 'child',
    controller: `function ($scope) { this.go = function () { $scope.click(); }; }`,
    template: `<p>{{ vm.name }} {{ clicks }}</p> <button ng-click="child.go()">Go</button>`,
    steps: ['Go'],
    shows: ['0 outer 0', '1 outer 1'],
  },
  shell: {
    component: `{ controller: function () { this.name = 'frame'; }, template: TEMPLATE }`,
    template: `<h1>Frame</h1> <div ui-view title="{{ $ctrl.name }} {{ pageTitle }}"></div>`,
    shows: ['frame'],
  },
  'shell.titled': {
    controller: `function ($scope) { $scope.pageTitle = 'titled'; }`,
    template: `<p>Page</p>`,
    shows: ['frame titled Page'],
  },
  'shell.isolated': {
    component: `{ controller: function ($scope, $timeout) { this.name = 'inner'; this.later = () => $timeout(() => { this.name = 'late'; $scope.$digest(); }, 100, false); }, template: TEMPLATE }`,
    template: `<p>{{ $ctrl.name }}</p> <caller fn="$ctrl.later"></caller>`,
    steps: ['Call'],
    shows: ['frame  inner', 'frame  late'],
  },
  component: {
    before: `class Editor {
        constructor(log, $state) { this.log = log; this.$state = $state; this.order = ['made ' + this.saved]; }
        $onChanges(changes) { this.order.push('changes ' + changes.saved.isFirstChange()); }
        $onInit() { this.order.push('init'); this.draft = angular.copy(this.saved); }
        $onDestroy() { this.log.add('gone'); }
        get isDirty() { return !angular.equals(this.draft, this.saved); }
        uiCanExit() { return !this.isDirty; }
        save() { const { draft } = this; this.saved = angular.copy(draft); }
        again() { this.$state.reload().catch(() => (this.order = ['stayed'])); }
      }`,
    component: `{ bindings: { saved: '<item', label: '@' }, controller: Editor, template: TEMPLATE }`,
    more: `resolve: { item: () => ({ name: 'mug' }), label: () => 5 }`,
    template: `<p>{{ $ctrl.order.join() }} {{ $ctrl.label + 1 }} {{ $ctrl.isDirty }} [{{ $ctrl.log.lines.join() }}{{ site.name }}]</p> <input name="name" ng-model="$ctrl.draft.name"> <button ng-click="$ctrl.save()">Save</button> <button ng-click="$ctrl.again()">Again</button>`,
    steps: [['name', 'cup'], 'Again', 'Save', 'Again'],
    shows: [
      'made undefined,changes true,init 51 false []',
      'made undefined,changes true,init 51 true []',
      'stayed 51 true []',
      'stayed 51 false []',
      'made undefined,changes true,init 51 false [gone]',
    ],
  },
  typed: {
    isTypeScript: true,
    before: `interface Row { name: string }
      enum Mode { List, Grid }
      class Rows {
        static $inject = ['$scope', '$http', 'title'];
        static limit = 2;
        rows: Row[] = [];
        mode = Mode.Grid;
        private heading: string = this.title.toUpperCase();
        constructor(private $scope: ng.IScope, private $http: ng.IHttpService, public title: string) {
          $scope.$watch(() => this.rows.length, (size: number) => (this.heading += size));
        }
        private load = (): void => {
          this.$http.get<string[]>('/api/names').then(({ data }) => (this.rows = data.slice(0, Rows.limit).map((name) => ({ name }))));
        };
      }`,
    controller: 'Rows',
    more: `resolve: { title: () => 'rows' }`,
    template: `<p>{{ vm.heading }} {{ vm.mode }} <i ng-repeat="row in vm.rows">{{ row.name }}{{ row.unknown }}</i></p> <button ng-click="vm.load()">Load</button>`,
    steps: ['Load'],
    shows: ['ROWS0 1', 'ROWS02 1 ab'],
  },
  injectedInside: {
    controller: `function ($controller) {
      var dialog = { controller: function (PAGE_SIZE) { this.size = PAGE_SIZE; } };
      this.size = $controller(dialog.controller).size;
    }`,
    template: `<p>{{ vm.size }}</p>`,
    shows: ['2'],
  },
};
