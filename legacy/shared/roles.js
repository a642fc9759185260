/** Read by the browser, to decide what to show, and by the API, to decide what to allow. */
export const roles = {
  member: { grants: ['view:orders', 'place:orders', 'edit:settings'] },
  accountant: { parent: 'member', grants: ['view:all-orders', 'view:invoices', 'edit:invoices'] },
  admin: { parent: 'accountant', grants: ['view:admin', 'edit:users', 'edit:stock'] },
};
