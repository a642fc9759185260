/** Of a directive with no code. A spec says under the key `behaviour` what its own directive does beyond that. */
export const idleBehaviour = {
  attributes: [],
  readsUnknownAttributes: false,
  listens: false,
  assignedProperties: [],
  scopeWrites: [],
  writesUnknownNames: false,
  usesScopeNames: false,
  leavesScope: false,
  touchesContent: false,
};
