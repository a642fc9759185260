// Runs in the browser. Takes each sample's steps on its legacy view, then on its screen, and compares the two.
/* global beforeAll, borderpostTesting, describe, expect, fail, it, jasmine, openWithoutAngularJs, recordSetUp, walks, watchWidgets */

const eventTypes = { key: 'Keyboard', mouse: 'Mouse', dbl: 'Mouse', focus: 'Focus', blur: 'Focus' };

/** UI Bootstrap puts them on the body, the topmost first. */
const dialogsOf = (page) => [...page.ownerDocument.querySelectorAll('body > :is(.modal, .modal-backdrop)')];

const find = (page, selector) =>
  [...dialogsOf(page), page]
    .map((root) => (root.matches(selector) ? root : root.querySelector(selector)))
    .find(Boolean);

function fire(page, { fire: type, on, ...details }) {
  const kind = Object.entries(eventTypes).find(([start]) => type.startsWith(start))?.[1] ?? '';
  const Type = page.ownerDocument.defaultView[`${kind}Event`];
  const bubbles = !/^(blur|focus|mouseenter|mouseleave)$/.test(type);
  find(page, on).dispatchEvent(new Type(type, { bubbles, cancelable: true, ...details }));
}

function take(app, step) {
  if (typeof step === 'string') return app.click(step);
  if (Array.isArray(step)) return app.fill(...step);
  if (step.go) return app.go(step.go, step.params);
  if (step.signInAs) return app.signInAs(step.signInAs);
  if (step.fire)
    return app.settle(() => [step.fire].flat().forEach((type) => fire(app.element, { ...step, fire: type })));
  throw new Error(`${JSON.stringify(step)} is no step. See test/samples/README.md.`);
}

/** UI Bootstrap shows and removes a dialog over some animation frames, which the harness does not wait for. */
async function takeWithDialogs(app, step) {
  const hadDialogs = dialogsOf(app.element).length > 0;
  const outcome = await take(app, step.opening ?? step);
  while (step.opening && !dialogsOf(app.element).length) await new Promise(requestAnimationFrame);
  for (let frames = hadDialogs || dialogsOf(app.element).length ? 3 : 0; frames; frames--) {
    await new Promise(requestAnimationFrame);
    const { errors, requests, url } = await app.settle(() => undefined);
    Object.assign(outcome, {
      url,
      errors: [...outcome.errors, ...errors],
      requests: [...outcome.requests, ...requests],
    });
  }
  return outcome;
}

/** White space beside these cannot show. */
const blockTags = / *(<\/?(?:div|p|h\d|d[ltd])\b[^>]*>) */g;

/** What only says which template or controller an element has, in either framework. */
const includeMarks =
  /<script [^>]*text\/ng-template[^]*?<\/script>| onload="[^"]*"|(?<=<ng-include[^>]*) src="[^"]*"| [\w-]+-(include|controller)=""/g;

const outlets = ':is(ui-view, [ui-view])';

const withoutAttributes = (tag, names) =>
  tag.replace(/ ([\w.-]+)(="[^"]*")?/g, (all, name) => (names.includes(name.replaceAll('-', '')) ? '' : all));

/** The page's markup without the elements that either framework puts around a view, a component's own among them. */
function markupOf(page, twinAttributes) {
  const { HTMLUnknownElement, snapshot } = page.ownerDocument.defaultView;
  const components = [
    ...page.querySelectorAll(`${outlets} > :only-child, ${outlets} > [style*=contents] > :only-child`),
  ]
    .filter((root) => root instanceof HTMLUnknownElement || root.localName.includes('-'))
    .map(({ localName }) => localName);
  const isWrapper = (name, tag) =>
    ['ui-view', 'bp-view', ...components].includes(name) || tag.includes('display:contents');
  const open = [];
  const markup = snapshot(page)
    .replace(includeMarks, '')
    .replace(/<[^>]*>/g, (tag) => withoutAttributes(tag, twinAttributes))
    .replace(/<(\/?)([^\s>]+)[^>]*>/g, (tag, isEnd, name) => {
      if (!isEnd) open.push(isWrapper(name, tag));
      return (isEnd ? open.pop() : open.at(-1)) ? ' ' : tag;
    });
  return markup.replace(/ +/g, ' ').replace(blockTags, '$1').trim();
}

/** The open dialogs, what they do to the page, and where the focus is. */
function dialogStateOf(page, twinAttributes) {
  const { body, activeElement } = page.ownerDocument;
  const dialogs = dialogsOf(page);
  const all = page.ownerDocument.createElement('div');
  all.append(...dialogs.map((dialog) => dialog.cloneNode(true)));
  const holder = dialogs.findIndex((dialog) => dialog.contains(activeElement));
  return {
    markup: markupOf(all, twinAttributes),
    isOpen: body.classList.contains('modal-open'),
    isPageHidden: page.getAttribute('aria-hidden'),
    focus: holder < 0 ? undefined : [holder, activeElement.localName, activeElement.textContent.replace(/\s+/g, '')],
  };
}

/** Only the legacy view has a template to fetch. */
const dataRequests = (requests) =>
  requests.filter(({ url }) => !/\.html($|\?)/.test(url)).map(({ method, url, body }) => [method, url, body]);

const textOf = (page) =>
  [...page.querySelectorAll('p, [ui-view][title]')]
    .map((one) => one.title || one.textContent)
    .join(' ')
    .replace(/ *\n */g, ' ')
    .trim();

const visibleTextOf = (page) =>
  [...page.querySelectorAll('p')].flatMap((one) => (one.checkVisibility() ? one.textContent.trim() : [])).join(' ') ||
  fail('No paragraph is visible.');

const movesServices = ({ services, laterServices }) => !!(services ?? laterServices);

// As a Karma configuration would, for the samples' own angular-mocks specs.
beforeAll(async () => {
  if (!walks.some(movesServices)) return;
  const script = Object.assign(document.createElement('script'), { src: '/angular-dist/angular-side.js' });
  await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
});

/** Starts the app as a page does that has not loaded Angular, unless the walk says that it has. */
async function startApp({ angularFirst }, options) {
  const { _runBlocks: ofAngularSide } = angular.module('ng');
  const hidden = angularFirst ? [] : ofAngularSide.splice(0);
  try {
    return await borderpostTesting.stateHarness(options);
  } finally {
    ofAngularSide.push(...hidden.slice(-1));
  }
}

const withNames = (http) => ({ 'GET /api/names': ['a', 'b', 'c'], ...http });

async function walkThrough(walk, useScreen, module = walk.name) {
  const choose = (borderpostProvider) => void borderpostProvider.configure({ useScreen });
  const app = await startApp(walk, {
    modules: ['common', module, choose],
    http: withNames(walk.http),
    user: walk.user,
  });
  const setUp = useScreen && walk.isFree && recordSetUp(app);
  return { ...(await takeSteps(app, walk)), setUp };
}

async function takeSteps(app, { name, params, steps = [], selectors, twinAttributes = [], looksDifferent, widgets }) {
  const watch = widgets && (await watchWidgets(app, (root) => markupOf(root, twinAttributes)));
  const stops = [];
  const shown = new Set();
  for (const step of [{ go: name, params }, ...steps]) {
    const { element, url, errors, failure, requests } = await takeWithDialogs(app, step);
    const seen = {
      markup: looksDifferent ? visibleTextOf(element) : markupOf(element, twinAttributes),
      dialogs: dialogStateOf(element, twinAttributes),
      url,
      requests: dataRequests(requests),
      ...(await watch?.see()),
    };
    stops.push({ step, seen, text: textOf(element), errors: [...errors, ...(failure ? [failure] : [])].map(String) });
    for (const selector of selectors) if (find(element, selector)?.__ngContext__ !== undefined) shown.add(selector);
  }
  app.dispose();
  watch?.dispose();
  return { stops, shown: [...shown] };
}

function expectSound(walk, { stops }, side) {
  const errors = stops.flatMap((stop) => stop.errors);
  if (walk.hasErrors) expect(errors).withContext(`errors of ${side}`).not.toEqual([]);
  else expect(errors).withContext(`errors of ${side}`).toEqual([]);
  if (walk.shows)
    expect(stops.map(({ text }) => text))
      .withContext(side)
      .toEqual(walk.shows);
}

const lines = ({ seen: { markup, ...rest } }) => `${markup}\n${JSON.stringify(rest)}`;

function expectSame(legacy, other, side) {
  const at = legacy.stops.findIndex((stop, index) => lines(stop) !== lines(other.stops[index]));
  if (at < 0) return;
  const [before, after] = [legacy.stops[at], other.stops[at]];
  fail(`After ${JSON.stringify(before.step)}\nAngularJS: ${lines(before)}\n${side}: ${lines(after)}`);
}

async function expectSameWithoutAngularJs(walk, legacy, setUp) {
  const free = await takeSteps(await openWithoutAngularJs(setUp, { ...walk, http: withNames(walk.http) }), walk);
  expect(free.shown).withContext('screens without AngularJS').toEqual(jasmine.arrayWithExactContents(walk.selectors));
  expectSound(walk, free, 'the screen without AngularJS');
  // Resolves are played back there, so they make no requests.
  const withoutResolves = ({ stops }) => ({
    stops: stops.map((stop) =>
      setUp.hasResolves && stop.step.go ? { ...stop, seen: { ...stop.seen, requests: [] } } : stop,
    ),
  });
  expectSame(withoutResolves(legacy), withoutResolves(free), 'Without it');
}

describe('the sample', () => {
  borderpostTesting.useStateTesting();

  for (const walk of walks) {
    it(`${walk.name} does what its original does${walk.isFree ? ', also without AngularJS' : ''}`, async () => {
      const legacy = await walkThrough(walk, false);
      const screen = await walkThrough(walk, true);
      // A service that has moved opens its Angular dialogs for legacy views too.
      const shownInLegacy = legacy.shown.filter((name) => !movesServices(walk) || !name.endsWith('-dialog'));
      expect(shownInLegacy).withContext('screens in the legacy walk').toEqual([]);
      expect(walk.selectors).withContext('screens that were written').not.toEqual([]);
      expect(screen.shown)
        .withContext('screens that Angular showed')
        .toEqual(jasmine.arrayWithExactContents(walk.selectors));
      expectSound(walk, legacy, 'the legacy view');
      if (movesServices(walk)) {
        const original = await walkThrough(walk, false, `original-${walk.name}`);
        expectSound(walk, original, 'the original');
        expect(legacy.stops.map(lines)).withContext('the legacy view').toEqual(original.stops.map(lines));
      }

      if (walk.differs) return expect(screen.stops.map(lines)).not.toEqual(legacy.stops.map(lines));
      expectSound(walk, screen, 'the screen');
      expectSame(legacy, screen, 'Angular  ');
      // Jasmine cannot print an error of another frame.
      if (walk.isFree)
        await expectSameWithoutAngularJs(walk, legacy, screen.setUp).catch((error) =>
          fail(String(error.stack ?? error)),
        );
    });
  }
});
