import { reply } from 'borderpost/testing';
import shopModule from '../app/app.module.js';
import page from '../index.html';

const mug = { id: 'morning-mug', name: 'Morning mug', category: 'table', price: 1800, stock: 42 };
const items = [{ productId: mug.id, name: mug.name, price: mug.price, quantity: 2 }];
const orders = [1006, 1005, 1004, 1003, 1002, 1001].map((id) => ({ id, status: 'shipped', items, total: 3600 }));
const address = { recipient: 'Maya Lind', street: '12 Potters Lane', city: 'Delft', postcode: '2611 AB' };

export const shop = {
  modules: [shopModule],
  html: page,
  strictDi: true,
  http: {
    'GET /api/products': [mug],
    'GET /api/products/:id': mug,
    'GET /api/orders': orders,
    'GET /api/orders/:id': ({ params }) => orders.find(({ id }) => id === Number(params.id)) ?? reply(404),
    'GET /api/invoices': [{ id: 'INV-1001', orderId: 1001, total: 3600, paid: false }],
    'GET /api/settings': address,
    'PUT /api/settings': ({ body }) => body,
    'GET /api/users': [{ id: 1, name: 'Maya Lind', role: 'member' }],
    'POST /api/sign-out': reply(204),
  },
};
