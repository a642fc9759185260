/** What emitting code needs to know of the types that its build will have. */
export interface TypeLookup {
  /** Whether a file at `from` finds types for the request. */
  hasTypes(request: string, from: string): boolean;
  /** Whether one of the app's TypeScript files, and all that it imports, can join a strict build. */
  isClean(file: string): boolean;
}
