import { Router } from 'express';
import { findById } from '../errors.js';

export function invoiceRoutes({ store, permit }) {
  return Router()
    .get('/invoices', permit('view:invoices'), (request, response) => {
      response.json(store.invoices);
    })
    .post('/invoices/:id/payment', permit('edit:invoices'), (request, response) => {
      const invoice = findById(store.invoices, request.params.id, 'invoice');
      invoice.paid = true;
      response.json(invoice);
    });
}
