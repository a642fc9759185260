/** Shows an amount in cents as euros. */
export function money() {
  const euros = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });
  return (cents) => euros.format(cents / 100);
}
