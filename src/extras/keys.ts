import type { StateMenu } from '../router/menu-entries.js';
import type { Declaration } from '../router/types.js';

/** The keys that the extras add to a state declaration. */
export interface ExtraStateKeys {
  menu?: StateMenu;
  /** Style sheets that apply only while the state is active. */
  css?: string | readonly string[];
  /** The path of the state's files, or `true` for its name with slashes and without its borders. */
  convention?: boolean | string;
}

export type ExtraDeclaration = Declaration & ExtraStateKeys;
