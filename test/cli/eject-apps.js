export const plainApp = {
  'index.html': `<!doctype html>
<html ng-app="library">
  <head>
    <title>Library</title>
    <link rel="stylesheet" href="css/site.css" />
  </head>
  <body>
    <nav><a ui-sref="shelf" ui-sref-active="{ here: 'shelf.**' }">Shelf</a> {{ visits }} {{ 'VISITS' | translate }}</nav>
    <aside ui-view="side"></aside>
    <main ui-view></main>
    <script src="lib/angular.js"></script>
    <script src="lib/angular-ui-router.js"></script>
    <script src="js/shout.js"></script>
    <script src="js/app.js"></script>
    <script src="js/books/books.js"></script>
  </body>
</html>
`,
  'css/site.css': '.here { font-weight: bold; }\n',
  'data/books.json': '[{ "id": 1, "title": "Emma" }, { "id": 2, "title": "Ulysses" }]\n',
  'secrets.json': '{}\n',
  'js/shout.js': 'function shout(text) { return text.toUpperCase(); }\n',
  'js/app.js': `angular
  .module('library', ['ui.router', 'ui.bootstrap', 'pascalprecht.translate', 'library.books'])
  .constant('EDITION', 'second')
  .factory('stamp', function (EDITION) {
    return { request: function (config) { config.headers['X-Edition'] = EDITION; return config; } };
  })
  .config(function ($urlRouterProvider, $httpProvider, $compileProvider) {
    $compileProvider.debugInfoEnabled(false);
    $httpProvider.interceptors.push('stamp');
    $urlRouterProvider.when('/first', '/shelf/1');
    $urlRouterProvider.otherwise(function ($injector) {
      $injector.get('$state').go('shelf');
    });
  })
  .config(function ($translateProvider, $stateProvider) {
    $translateProvider.translations('en', { VISITS: 'visits' }).preferredLanguage('en');
    $stateProvider.state('shelf.help', {
      url: '/help',
      onEnter: function ($uibModal) {
        $uibModal.open({ template: '<p>{{ hint }}</p>', controller: function ($scope) { $scope.hint = 'Pick a book'; } });
      },
    });
  })
  .run(function ($rootScope, $transitions) {
    $rootScope.visits = 0;
    $transitions.onSuccess({}, function (transition) {
      $rootScope.visits += transition.injector().get('EDITION') ? 1 : 0;
    });
  });
`,
  'js/books/books.js': `(function () {
  function booksApi($http) {
    return { all: function () { return $http.get('data/books.json').then(function (r) { return r.data; }); } };
  }

  angular.module('library.books', []).factory('booksApi', booksApi).config(function ($stateProvider) {
    $stateProvider
      .state('shelf', {
        url: '/shelf',
        section: 'books',
        templateUrl: 'js/books/shelf.html',
        controller: function ($scope, books) { $scope.books = books; },
        resolve: { books: function (booksApi) { return booksApi.all(); } },
      })
      .state('shelf.book', {
        url: '/{id:int}',
        resolve: { book: function (books, $stateParams) { var index = $stateParams.id - 1; return books[index]; } },
        onEnter: function ($window, book) { $window.document.title = book.title; },
        views: {
          'side@': { template: '<h2>{{ title }}</h2>', controller: function ($scope, book) { $scope.title = shout(book.title); } },
        },
      });
  });
})();
`,
  'js/books/shelf.html': '<p ng-repeat="book in books"><a ui-sref=".book({ id: book.id })">{{ book.title }}</a></p>\n',
};

export const tiedApp = {
  'index.html': `<!doctype html>
<html ng-app="tied" ng-class="theme">
  <body><div ui-view></div><script src="angular.js"></script><script src="app.js"></script></body>
</html>
`,
  'app.js': `angular.module('tied', ['ui.router', 'chart.js'])
  .factory('short', function () {
    return {};
  })
  .config(function ($compileProvider, $stateProvider) { $compileProvider.aHrefSanitizationWhitelist(/./);
    $stateProvider.state('home', { url: '/', template: '<p>Home</p>', resolve: { one: function ($compile) { return $compile; } },
      onExit: function () { return this.name; } });
  })
  .animation('.fade', function () { return {}; });
window.started = true;
`,
};
