export const orderDetail = { bindings: { order: '<' }, templateUrl: 'app/orders/order-detail.html' };
