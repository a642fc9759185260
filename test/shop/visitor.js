import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser, openPage } from '../support/browser.js';
import { accountOf, startShop } from './shop.js';

/** Steps that find things by role and text, and so do not depend on the framework behind a screen. */
function stepsOn(page, shop) {
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const [link, button] = ['link', 'button'].map(named);
  const seeHeading = (name) => page.getByRole('heading', { name, exact: true, level: 1 }).waitFor();
  const seeText = (text) => page.getByText(text).waitFor();
  const open = (path) => page.goto(shop.url + path);

  async function submitSignIn(role) {
    await button(`Use ${role}`).click();
    await button('Sign in').click();
    await page.getByRole('banner').getByText(accountOf(role).name).waitFor();
  }

  return {
    link,
    button,
    seeHeading,
    seeText,
    open,
    submitSignIn,
    row: (name) => page.getByRole('row', { name }),
    seePath: (path) => page.waitForURL(shop.url + path),
    async follow(name, heading = name) {
      await link(name).click();
      await seeHeading(heading);
    },
    async signInAs(role) {
      await open('/sign-in');
      await submitSignIn(role);
      await seeHeading('Good things for the everyday table');
    },
  };
}

/** Chromium itself logs every answer with an error status, whatever the page does with it. */
const loggedStatus = (status) => new RegExp(`^console\\.error: Failed to load resource: .* status of ${status}\\b`);

/**
 * Gives `journey(name, run)`, a test with a shop and a browser profile of its own, which fails on any console error or
 * warning. A journey that provokes one on purpose says so with `expectStatus` or `expectProblem`.
 */
export function useJourneys() {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  return (name, run) =>
    test(name, async (t) => {
      let skippedMs = 0;
      const shop = await startShop({ now: () => Date.now() + skippedMs });
      const { page, context, problems, requests, close } = await openPage(browser);
      t.after(() => close().finally(shop.close));
      const expected = [];
      try {
        await run({
          ...stepsOn(page, shop),
          page,
          context,
          requests,
          expectStatus: (status) => expected.push(loggedStatus(status)),
          expectProblem: (pattern) => expected.push(pattern),
          skipServerMinutes: (minutes) => (skippedMs += minutes * 60_000),
        });
      } catch (error) {
        problems.forEach((problem) => t.diagnostic(problem));
        throw error;
      }
      assert.deepEqual(
        problems.filter((problem) => !expected.some((pattern) => pattern.test(problem))),
        [],
      );
    });
}

/** Records what the page downloads from now on. Gives a function that lists the paths whose content matches. */
export async function recordDownloads(page) {
  const downloads = [];
  await page.route('**/*', async (route) => {
    const url = new URL(route.request().url());
    if (url.hostname !== '127.0.0.1') return route.fallback();
    try {
      const response = await route.fetch();
      downloads.push({ path: url.pathname, text: await response.text() });
      await route.fulfill({ response });
    } catch (error) {
      // A picture may still be on its way when the journey ends.
      if (!/closed|disposed/.test(error.message)) throw error;
    }
  });
  return (pattern) => downloads.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
}
