/** A webpack condition: an absolute path, a pattern, a test, or a list of those. */
export type Condition = string | RegExp | ((file: string) => boolean) | Condition[];

/** `folder` and `tsconfig` are absolute, or start from webpack's `context`. */
export interface AngularBuildOptions {
  /** A folder that holds the whole Angular side, and its `tsconfig.json`. It sets `tsconfig` and `include`. */
  folder?: string;
  /** The Angular side's TypeScript project. Default: `tsconfig.angular.json`. */
  tsconfig?: string;
  /** The `.ts` files that are the Angular compiler's. Default: all of them. */
  include?: Condition;
  /** The `.ts` files that stay with the app's own loader. */
  exclude?: Condition;
  /** Strips the types from all other `.ts` files, and checks none. It is for a build with no loader of its own for them. */
  transpileOthers?: boolean;
}
