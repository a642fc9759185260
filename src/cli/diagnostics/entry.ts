/** What the catalogue says of one of `migrate`'s codes. Its functions take the facts of one case, such as a name. */
export interface Entry {
  title: string;
  message(...facts: never[]): string;
  remedy: string | ((...facts: never[]) => string);
}
