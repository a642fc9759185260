import { Router } from 'express';
import { demand, findById } from '../errors.js';

export function productRoutes({ store, permit }) {
  return Router()
    .get('/products', (request, response) => {
      response.json(store.products);
    })
    .get('/products/:id', (request, response) => {
      response.json(findById(store.products, request.params.id, 'product'));
    })
    .put('/products/:id/stock', permit('edit:stock'), (request, response) => {
      const product = findById(store.products, request.params.id, 'product');
      const stock = request.body?.stock;
      demand(Number.isInteger(stock) && stock >= 0 && stock <= 9999, 'Stock must be a whole number from 0 to 9999.');
      product.stock = stock;
      response.json(product);
    });
}
