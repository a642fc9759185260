/** For each part, the value that each member last took over. */
const inherited = new WeakMap<object, Map<PropertyKey, { value: unknown; isHidden: boolean }>>();

/** Gives the member the outer value, until the part has assigned one of its own, which hides it as on a child scope. */
export function inherit<Part extends object>(part: Part, member: keyof Part, value: Part[keyof Part]): void {
  const members = inherited.get(part) ?? new Map<PropertyKey, { value: unknown; isHidden: boolean }>();
  const last = members.get(member);
  const isHidden = !!last && (last.isHidden || !Object.is(part[member], last.value));
  inherited.set(part, members.set(member, { value, isHidden }));
  if (!isHidden) part[member] = value;
}
