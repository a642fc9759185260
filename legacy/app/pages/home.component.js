export const homePage = { bindings: { products: '<' }, templateUrl: 'app/pages/home.html' };
