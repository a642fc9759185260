window.ringDeskBell = function (button) {
  var element = angular.element(button);
  element.controller().bells++;
  element.scope().$apply();
};
