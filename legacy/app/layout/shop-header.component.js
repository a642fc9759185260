class ShopHeaderController {
  static $inject = ['bpSession', 'cart'];

  constructor(bpSession, cart) {
    this.session = bpSession;
    this.cart = cart;
  }
}

export const shopHeader = { templateUrl: 'app/layout/shop-header.html', controller: ShopHeaderController };
