/** The name that AngularJS gives an attribute: `data-on-pick` is `onPick`. */
export const normalizedName = (name: string): string =>
  name.replace(/^(x|data)[:_-]/, '').replace(/[:_-]+(.)/g, (_all, letter: string) => letter.toUpperCase());

/** An element's attributes, under the names that AngularJS gives them. */
export const attributesOf = (element: Element): Record<string, string> =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [normalizedName(name), value]));
