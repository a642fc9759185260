/** The reason beside the `@ts-ignore` above an import. */
export const noTypes = 'The module has no types.';
