import { demoAccounts } from '../shared/demo-accounts.js';
import { catalog } from './catalog.js';
import { hashPassword } from './passwords.js';

const DAY = 24 * 60 * 60 * 1000;
const FIRST_ORDER_ID = 1001;
const SEEDED_ORDERS = 18;

/** The shop's data, in memory: every start begins from the same users, products and orders. */
export async function createStore(now) {
  const users = await Promise.all(
    demoAccounts.map(async ({ password, ...account }, index) => ({
      id: index + 1,
      ...account,
      password: await hashPassword(password),
      settings: {
        recipient: account.name,
        street: `${12 + index} Potters Lane`,
        city: 'Delft',
        postcode: '2611 AB',
        newsletter: false,
      },
    })),
  );
  const store = { users, products: structuredClone(catalog), orders: [], invoices: [] };

  for (let index = 0; index < SEEDED_ORDERS; index++) {
    const age = SEEDED_ORDERS - index;
    // Two orders in three are the member's, so that her list has several pages.
    const user = index % 3 === 1 ? users[1 + (index % 2)] : users[0];
    const lines = [{ product: catalog[index % 7], quantity: 1 + (index % 2) }];
    if (index % 4 === 1) lines.push({ product: catalog[(index + 3) % 7], quantity: 1 });
    const status = age > 4 ? 'delivered' : age > 1 ? 'shipped' : 'packing';
    addOrder(store, { user, lines, status, paid: age > 4, time: now() - age * 6 * DAY });
  }
  return store;
}

/** Records an order together with its invoice. */
export function addOrder(store, { user, lines, time, status = 'packing', paid = false }) {
  const id = FIRST_ORDER_ID + store.orders.length;
  const placedAt = new Date(time).toISOString();
  const items = lines.map(({ product, quantity }) => ({
    productId: product.id,
    name: product.name,
    price: product.price,
    quantity,
  }));
  const total = items.reduce((sum, item) => sum + item.price * item.quantity, 0);
  const order = { id, userId: user.id, customer: user.name, placedAt, status, items, total };
  store.orders.unshift(order);
  store.invoices.unshift({ id: `INV-${id}`, orderId: id, customer: user.name, issuedAt: placedAt, total, paid });
  return order;
}
