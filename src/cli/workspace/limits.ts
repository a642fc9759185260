/** A file past one of these is named and left out. */
export const limits = {
  fileBytes: 2 * 1024 * 1024,
  /** Levels of code inside code. A chain of calls, of `+` or of `else if` counts as one level. */
  scriptNesting: 400,
  /** Levels of elements inside elements. */
  htmlNesting: 400,
  /** Characters in one expression of a template. */
  expressionLength: 4000,
  /** Levels of brackets, operators and properties in an expression that is to be converted. */
  expressionNesting: 200,
} as const;
