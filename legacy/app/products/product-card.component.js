export const productCard = { bindings: { product: '<' }, templateUrl: 'app/products/product-card.html' };
