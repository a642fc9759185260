import { isThenable } from '../../common/maybe-async.js';
import type { Work } from './work.js';

/** Something that a move fetched or ran for a state. */
export interface Load {
  kind: 'code' | 'template' | 'resolve';
  state: string;
  /** A template's URL, a resolve's name, or words for the code. */
  name: string;
}

export interface Loads {
  /** All the code that was asked for. */
  readonly list: Load[];
  /** Records a load, and names it while it lasts. */
  code<T>(state: string, loading: T, name?: string): T;
}

export const withoutStars = (name: string): string => name.replace(/\.\*\*$/, '');

export function createLoads(work: Work): Loads {
  const list: Load[] = [];
  return {
    list,
    code(given, loading, name) {
      const state = withoutStars(given);
      const load: Load = { kind: 'code', state, name: name ?? `the code of '${state}'` };
      list.push(load);
      if (isThenable(loading)) work.note(load.name, loading);
      return loading;
    },
  };
}
