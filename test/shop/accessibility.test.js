import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { useJourneys } from './visitor.js';

const journey = useJourneys();
const { source: axeSource } = createRequire(import.meta.url)('axe-core');

async function violationsOn(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
}

journey('no screen has an accessibility violation', async ({ page, open, follow, submitSignIn, seeHeading }) => {
  const check = async (name) => assert.deepEqual(await violationsOn(page), [], name);
  await open('/sign-in');
  await seeHeading('Sign in');
  await check('Sign in');
  await submitSignIn('admin');
  await seeHeading('Good things for the everyday table');
  await check('Home');
  const screens = [['Products'], ['Morning mug'], ['Cart 0', 'Your cart'], ['About', 'About us'], ['Orders']];
  for (const screen of [...screens, ['Invoices'], ['Settings'], ['Admin', 'Users'], ['Stock']]) {
    await follow(...screen);
    await check(screen[0]);
  }

  await page.evaluate(() => document.querySelector('main').append(document.createElement('button')));
  assert.match(String(await violationsOn(page)), /button-name/, 'the checker sees a planted fault');
});

journey('nor has the failure message', async ({ page, signInAs, link, button, expectProblem }) => {
  expectProblem(/ERR_FAILED|Loading chunk admin failed/);
  await signInAs('admin');
  await page.route('**/js/admin.js', (route) => route.abort());
  await link('Admin').click();
  await button('Try again').waitFor();
  assert.deepEqual(await violationsOn(page), []);
});
