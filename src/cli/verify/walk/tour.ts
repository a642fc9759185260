import { lineageIn } from '../../model/ancestry.js';
import type { State } from '../../model/app.js';
import type { VerifyOptions } from '../run-options.js';
import type { Action } from './actions.js';
import { AddressBook } from './address-book.js';
import type { Pair } from './pair.js';
import { matchRoutes } from './routes.js';
import type { Route } from './routes.js';
import { reasons } from './screen.js';
import type { Screen } from './screen.js';
import { lookAround, ScreenWalk } from './screen-walk.js';
import type { Tour } from './screen-walk.js';

export function createTour(
  options: VerifyOptions,
  pair: Pair,
  routes: Route[],
  screens: Screen[],
  handlersRun: Set<string>,
): Tour {
  const lineageOf = lineageIn(options.app);
  const states = new Map(options.app.states.map((state) => [state.name, state]));
  return {
    options,
    pair,
    handlersRun,
    book: new AddressBook(routes, options.settings.params),
    stateAfter: ({ routers, address }) =>
      routers.before?.state ??
      (address === undefined ? undefined : matchRoutes(routes, address).pop()?.route.state.name),
    screenNamed: (name) => screens.find(({ state }) => state.name === name),
    isAtOrBelow(name, screen) {
      const state = states.get(name ?? '');
      return !!state && lineageOf(state).some((one) => one.name === screen.state.name);
    },
  };
}

/** The actions that open a screen. A state with no URL is entered from the nearest ancestor that has one. */
function openingOf(
  { book, options }: Tour,
  { state, route, address: known }: Screen,
  routes: Map<State, Route>,
): Action[] | undefined {
  if (route) {
    const address = book.addressOf(route) ?? known;
    return address === undefined ? undefined : [{ open: address }];
  }
  const above = lineageIn(options.app)(state)
    .flatMap((one) => routes.get(one) ?? [])
    .pop();
  const address = above ? book.addressOf(above) : '';
  return [{ open: address ?? '' }, { go: state.name, params: options.settings.params[state.name] ?? {} }];
}

/** How far a route's path agrees with that of a waiting screen. A list most often links to its own items. */
function kinship({ texts }: Route, waiting: Set<Screen>): number {
  const path = texts.join('');
  const shared = (other = ''): number =>
    [...path, undefined].findIndex((letter, at) => !letter || letter !== other[at]);
  return Math.max(...[...waiting].map(({ route }) => shared(route?.texts.join(''))));
}

/**
 * Walks each screen for one user. Those whose params a link may yet give come last. If some are still unknown then, the
 * states that the run does not report on are opened too, only for their links.
 */
export async function walkScreens(
  tour: Tour,
  screens: Screen[],
  routes: Map<State, Route>,
  onScreen: (screen: Screen) => void,
): Promise<void> {
  const { book, pair } = tour;
  const waiting = new Set(screens);
  const unvisited = new Set([...routes.values()].filter((route) => !screens.some((screen) => screen.route === route)));
  while (waiting.size) {
    const ready = [...waiting].filter((screen) => openingOf(tour, screen, routes));
    const screen = ready.find(({ route }) => route && !book.awaitsLink(route)) ?? ready[0];
    if (screen) {
      waiting.delete(screen);
      onScreen(screen);
      const started = performance.now();
      await new ScreenWalk(tour, screen, openingOf(tour, screen, routes) ?? []).run().catch((error: unknown) => {
        if (!tour.options.browser.isConnected()) throw error;
        screen.doubt = reasons.failed(error);
      });
      screen.milliseconds += performance.now() - started;
      continue;
    }
    const [scouted] = [...unvisited]
      .filter((route) => book.addressOf(route) !== undefined)
      .sort((a, b) => kinship(b, waiting) - kinship(a, waiting));
    if (!scouted) break;
    unvisited.delete(scouted);
    // A state that is not reported on may fail to open.
    await pair
      .act({ open: book.addressOf(scouted) ?? '' })
      .then(() => lookAround(tour))
      .catch(() => undefined);
  }
  for (const screen of waiting) {
    if (screen.route) screen.reason ??= reasons.noParams(screen.state.name, book.missingFor(screen.route));
  }
}
