angular
  .module('part-routed', [])
  .component('bookCard', {
    bindings: { book: '<' },
    template: '<p>{{ $ctrl.book.title }}</p>',
  })
  .config(function ($stateProvider) {
    $stateProvider
      .state('part-routed', {
        template: '<h1>Shelf</h1><div><book-card book="{ title: \'Emma\' }"></book-card></div><ui-view></ui-view>',
      })
      .state('part-routed.book', { component: 'bookCard', resolve: { book: () => ({ title: 'Ulysses' }) } });
  });
