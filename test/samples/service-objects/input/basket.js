/*
 * Copyright 2016 The Basket Authors. Licensed under the MIT licence.
 */
(function () {
  'use strict';

  angular.module('service-objects').factory('basket', basket);

  basket.$inject = ['basketLimits', 'Tally'];

  /** What the customer has picked. */
  function basket(basketLimits, Tally) {
    var lines = [];
    var service = {
      refused: 0,
      add: add,
      addAll: addAll,
      describe: describe,
    };
    return service;

    // A full basket takes no more.
    function add(name) {
      Tally.count();
      if (lines.length < basketLimits.most) lines.push(name);
      else service.refused++;
    }

    function describe() {
      return listed(lines) + ', refused ' + this.refused;
    }

    function addAll(names) {
      names.forEach(add);
    }
  }

  function listed(names) {
    return names.join('+') || 'empty';
  }
})();
