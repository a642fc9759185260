import picomatch from 'picomatch';
import { lineageIn } from '../../model/ancestry.js';
import type { App, State } from '../../model/app.js';
import { UserError } from '../../user-error.js';
import type { VerifyOptions } from '../run-options.js';

/** The states at which a transition can end. An abstract state's views are compared with each state below it. */
export function destinationsOf({ states }: App): State[] {
  const redirects = ({ keys, views }: State): boolean =>
    keys.has('redirectTo') && (!views.length || typeof keys.get('redirectTo')?.value === 'string');
  const ends = states.filter((state) => !state.abstract && !state.future && !redirects(state));
  return [...new Map(ends.map((state) => [state.name, state])).values()];
}

export const isNamedBy = (globs: string[], { name }: State): boolean =>
  globs.length > 0 && picomatch.isMatch(name, globs);

export function checkStateGlobs(app: App, globs: readonly string[] = []): void {
  const destinations = destinationsOf(app);
  const unmatched = globs.find((glob) => !glob || !destinations.some((state) => isNamedBy([glob], state)));
  if (unmatched === undefined) return;
  const isKnown = !!unmatched && app.states.some((state) => isNamedBy([unmatched], state));
  const cause = isKnown ? 'it is abstract or only redirects, so it cannot be opened' : 'no state has such a name';
  throw new UserError(`verify '${unmatched}'`, cause, 'Run `borderpost scan` to list the states');
}

/** The states that the run reports on. */
export function subjectsOf({ app, only, after, settings }: VerifyOptions, destinations: State[]): State[] {
  const known = new Set(app.states.map(({ name }) => name));
  const stray = Object.keys(settings.params).find((name) => !known.has(name));
  if (stray)
    throw new UserError(
      `use the params for '${stray}'`,
      'the app has no such state',
      'Run borderpost scan to see the names',
    );
  const chosen = only?.length ? destinations.filter((state) => isNamedBy(only, state)) : destinations;
  if (after) return chosen;

  const lineageOf = lineageIn(app);
  const hasBothForms = ({ views }: State): boolean =>
    views.some(
      ({ screen, keys }) =>
        screen && [...keys.keys()].some((key) => /^(template|component|controller(?!As))/.test(key)),
    );
  const switchable = chosen.filter((state) => lineageOf(state).some(hasBothForms));
  if (switchable.length) return switchable;
  throw new UserError(
    'compare legacy views with their screens',
    'no state has both',
    'Migrate a state first, or give --before and --after to compare two versions',
  );
}
