/** The API creates these accounts and the sign-in page lists them. */
export const demoAccounts = [
  { name: 'Maya Lind', email: 'member@example.com', password: 'member-demo', role: 'member' },
  { name: 'Omar Reyes', email: 'accountant@example.com', password: 'accountant-demo', role: 'accountant' },
  { name: 'Ada Novak', email: 'admin@example.com', password: 'admin-demo', role: 'admin' },
];
