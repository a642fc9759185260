CartController.$inject = ['$scope', '$state', 'cart', 'orderApi', 'notices'];
export function CartController($scope, $state, cart, orderApi, notices) {
  $scope.cart = cart;
  $scope.busy = false;

  $scope.placeOrder = function () {
    $scope.busy = true;
    orderApi.place(cart.items).then(
      function (order) {
        cart.clear();
        notices.show('Thank you. We are packing your order.');
        $state.go('app.private.orders.detail', { orderId: order.id });
      },
      function (response) {
        $scope.busy = false;
        notices.showFailure(response);
      },
    );
  };
}
