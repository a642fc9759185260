angular
  .module('service-tokens', [])
  .constant('GREETING_WORD', 'Hello')
  .provider('greeter', function (GREETING_WORD) {
    var ending = '.';
    this.endWith = function (text) {
      ending = text;
    };
    this.$get = function (shout) {
      return {
        greet: function (name) {
          return GREETING_WORD + ', ' + shout(name) + ending;
        },
      };
    };
  })
  .config(function ($stateProvider, greeterProvider, GREETING_WORD) {
    // As long as the word.
    greeterProvider.endWith('!'.repeat(GREETING_WORD.length));
    $stateProvider.state('service-tokens', {
      url: '/service-tokens/' + GREETING_WORD,
      templateUrl: 'service-tokens/view.html',
      controller: function ($scope, greeter, Guest, guestBook, doorSigns, ringBell, porter) {
        $scope.house = { name: 'Inn', introduce: porter.introduce };
        $scope.$on('bell', function (event, rings) {
          guestBook.sign('ring ' + rings);
        });
        $scope.book = guestBook;
        $scope.signs = doorSigns;
        $scope.arrive = function () {
          var guest = new Guest('ann');
          guestBook.sign(greeter.greet(guest.title()) + (guest instanceof Guest));
          ringBell();
        };
      },
    });
  })
  .factory('shout', function () {
    return function (text) {
      return text.toUpperCase();
    };
  })
  .decorator('shout', function ($delegate) {
    return function (text) {
      return '<' + $delegate(text) + '>';
    };
  })
  .factory('Guest', function (GREETING_WORD) {
    function Guest(name) {
      this.name = name;
    }
    Guest.prototype.title = function () {
      return this.name + GREETING_WORD.length;
    };
    return Guest;
  })
  .factory('ringBell', function ($rootScope) {
    return function () {
      $rootScope.rings = angular.isDefined($rootScope.rings) ? $rootScope.rings + 1 : 1;
      $rootScope.$broadcast('bell', $rootScope.rings);
    };
  })
  // Its function is lent to another object, whose name it then reads.
  .factory('porter', function () {
    return {
      name: 'porter',
      introduce: function () {
        return this.name;
      },
    };
  })
  // Only data, which the template loops over.
  .factory('doorSigns', function () {
    var spare = 'closed';
    return { front: 'open', back: spare };
  })
  .service('guestBook', GuestBook);

function GuestBook() {
  this.entries = [];
}

GuestBook.prototype = {
  sign: function (entry) {
    this.entries.push(entry);
  },
};
