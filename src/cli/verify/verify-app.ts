import { counted } from '../terminal.js';
import { UserError } from '../user-error.js';
import { createNetwork } from './network/network.js';
import { urlMatcher } from './network/url-patterns.js';
import type { JourneyResult, VerifyResult } from './result.js';
import type { VerifyOptions } from './run-options.js';
import { Explorer } from './walk/explorer.js';
import { Findings } from './walk/findings.js';
import { walkJourney } from './walk/journey.js';
import { Pair } from './walk/pair.js';
import { routesOf } from './walk/routes.js';
import { reasons, resultOf } from './walk/screen.js';
import type { Screen } from './walk/screen.js';
import { destinationsOf, isNamedBy, subjectsOf } from './walk/subjects.js';
import { createTour, walkScreens } from './walk/tour.js';

/** Walks both versions of the app, one user after the other: first the journeys, whose links count too, then the screens. */
export async function verifyApp(options: VerifyOptions): Promise<{ result: VerifyResult; har: () => string }> {
  const { app, before, after = before, settings, accepted, onProgress } = options;
  const { seed, budget, exclude } = settings;
  const started = performance.now();
  const users = Object.keys(settings.users);
  const stranger = settings.journeys.find(({ user }) => user !== undefined && !users.includes(user));
  if (stranger) {
    throw new UserError(
      `take the journey '${stranger.name}'`,
      `there is no user '${stranger.user}'`,
      "Add that user under 'users'",
    );
  }
  const network = createNetwork({
    ...settings,
    urls: { before, after },
    replay: options.replay,
    typedSecrets: Object.values(settings.users).flatMap(({ signIn = [] }) =>
      signIn.flatMap((step) => ('text' in step ? step.text : [])),
    ),
  });
  // A journey's text that came from the environment was kept out of the configuration for a reason.
  for (const step of settings.journeys.flatMap(({ steps }) => steps)) {
    if ('text' in step && Object.values(process.env).includes(step.text)) network.keepSecret(step.text);
  }
  const findingsFor = (subject: string): Findings => new Findings(subject, accepted, (text) => network.redact(text));
  const isExcludedUrl = urlMatcher(exclude.urls, before);
  const mayFollow = (href: string): boolean => href.startsWith(`${new URL(before).origin}/`) && !isExcludedUrl(href);

  const destinations = destinationsOf(app);
  const routes = routesOf(
    app,
    destinations.filter((state) => !isNamedBy(exclude.states, state)),
  );
  const usedAnywhere = new Set<string>();
  const handlersRun = new Set<string>();
  const screens = subjectsOf(options, destinations).map((state): Screen => {
    const source = state.uses.templates.map(({ text }) => text).join('\n');
    return {
      state,
      route: routes.get(state),
      explorer: new Explorer({ seed, state: state.name, source, usedAnywhere, mayFollow }),
      findings: findingsFor(state.name),
      users: [],
      steps: 0,
      milliseconds: 0,
      outOfTime: false,
      unconfirmed: 0,
      reason: isNamedBy(exclude.states, state) ? reasons.excluded() : undefined,
    };
  });
  const walked = screens.filter(({ reason }) => !reason);

  const journeys: JourneyResult[] = [];
  const total = users.length * walked.length;
  for (const [index, user] of users.entries()) {
    let done = index * walked.length;
    onProgress(`Starting as ${user}`, done, total);
    const pair = await Pair.open(user, options, network);
    const tour = createTour(options, pair, [...routes.values()], walked, handlersRun);
    for (const journey of settings.journeys.filter((one) => (one.user ?? users[0]) === user)) {
      onProgress(`${journey.name} as ${user}`, done, total);
      journeys.push(await walkJourney(tour, journey, findingsFor(journey.name)));
    }
    await walkScreens(tour, walked, routes, ({ state }) => onProgress(`${state.name} as ${user}`, ++done, total));
    await pair.close();
  }

  return {
    har: () => network.toHar(),
    result: {
      version: 1,
      before,
      after,
      seed,
      budget,
      seconds: Math.round((performance.now() - started) / 1000),
      screens: screens.map((screen) => resultOf(screen, handlersRun)),
      journeys,
      warnings: [
        ...network.unanswered().map((request) => `${request}, so what shows its data was not compared.`),
        ...screens.flatMap(({ state, unconfirmed }) =>
          unconfirmed
            ? `${state.name}: ${counted(unconfirmed, 'difference')} did not show a second time, and went unreported.`
            : [],
        ),
      ],
      withheld: network.withheld(),
    },
  };
}
