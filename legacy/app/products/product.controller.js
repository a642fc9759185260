ProductController.$inject = ['product', 'cart', 'notices'];
export function ProductController(product, cart, notices) {
  const vm = this;
  vm.product = product;
  vm.quantity = 1;

  vm.addToCart = function () {
    cart.add({ productId: product.id, name: product.name, price: product.price, quantity: vm.quantity });
    notices.show(`${product.name} is in your cart.`);
  };
}
