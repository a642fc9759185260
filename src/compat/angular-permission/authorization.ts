import type { IPromise, IQService } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { race } from '../race.js';
import type { Answer } from '../race.js';
import { mapNotes } from './permission-map.js';
import type { Authorization, PermissionMap } from './types.js';
import { Unanswered } from './validators.js';

/** A map's lists, one for each level of the tree. */
export interface Levels {
  only: string[][];
  except: string[][];
}

/** Fulfils with the value that each level of `only` held by, or rejects with the one that refused. */
export function authorize(
  { host }: Kit,
  $q: IQService,
  map: PermissionMap<unknown>,
  { only, except }: Levels,
): IPromise<unknown[]> {
  const toAnswer = (validity: IPromise<unknown>): IPromise<Answer> =>
    $q.when(validity).then(
      (value): Answer => ({ holds: true, value }),
      (value: unknown) => ({ holds: false, value, unknown: value instanceof Unanswered }),
    );

  /** A validator that throws refuses, although another name may hold. */
  function ask(key: 'all' | 'none', lists: string[][]): IPromise<unknown[]> {
    let levels: PromiseLike<Answer>[];
    try {
      const fault = mapNotes.get(map)?.fault;
      if (fault) throw fault;
      levels = lists.map((names) => race(host.promise, 'any', map.resolvePropertyValidity(names).map(toAnswer)));
    } catch (error) {
      host.report(error);
      return $q.reject(error);
    }
    return $q
      .when(race(host.promise, key, levels))
      .then(({ holds, value }) => (holds ? $q.all(levels as IPromise<Answer>[]) : $q.reject(value)))
      .then((answers) => answers.map(({ value }) => value));
  }

  return except.length ? ask('none', except).then(() => ask('all', only)) : ask('all', only);
}

export const levelsOf = (names: string[]): string[][] => (names.length ? [names] : []);

export const createAuthorization = (kit: Kit, $q: IQService): Authorization => ({
  authorizeByPermissionMap: (map) =>
    authorize(kit, $q, map, { only: levelsOf(map.only), except: levelsOf(map.except) }).then(([value]) => value),
});

/** Gives `$q` the method `any`, which takes the first fulfilment, or else the last rejection. */
export function addAny($q: IQService): IQService {
  const any = (promises: object): IPromise<unknown> =>
    $q((resolve, reject) => {
      const all = Object.values(promises ?? []);
      let open = all.length;
      if (!open) reject(promises);
      for (const promise of all) $q.when(promise).then(resolve, (reason) => --open || reject(reason));
    });
  return Object.assign($q, { any });
}
