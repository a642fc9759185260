import { Router } from 'express';
import { can } from '../access.js';
import { ApiError, demand, findById } from '../errors.js';
import { addOrder } from '../store.js';

function readLines(items, products) {
  demand(Array.isArray(items) && items.length > 0, 'Send items as a list of { productId, quantity }.');
  const lines = items.map((item) => {
    const product = products.find(({ id }) => id === item?.productId);
    demand(product, 'Every item needs the productId of a product that we sell.');
    demand(Number.isInteger(item.quantity) && item.quantity > 0, 'A quantity must be a whole number above 0.');
    if (item.quantity > product.stock) throw new ApiError(409, `${product.name}: only ${product.stock} in stock.`);
    return { product, quantity: item.quantity };
  });
  demand(new Set(lines.map(({ product }) => product)).size === lines.length, 'List each product once.');
  return lines;
}

export function orderRoutes({ store, permit, now }) {
  // Someone else's order is answered like one that does not exist.
  const visibleTo = (user) => store.orders.filter((order) => order.userId === user.id || can(user, 'view:all-orders'));

  return Router()
    .get('/orders', permit('view:orders'), (request, response) => {
      response.json(visibleTo(request.user));
    })
    .get('/orders/:id', permit('view:orders'), (request, response) => {
      response.json(findById(visibleTo(request.user), request.params.id, 'order'));
    })
    .post('/orders', permit('place:orders'), (request, response) => {
      const lines = readLines(request.body?.items, store.products);
      for (const { product, quantity } of lines) product.stock -= quantity;
      response.status(201).json(addOrder(store, { user: request.user, lines, time: now() }));
    });
}
