import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sees, serveRecipe } from './site.js';

const start = (page, id) => page.evaluate(`get('bpSession').start({ token: 'of-${id}', user: { id: '${id}' } })`);
const signOut = (page) => page.evaluate('void get("bpSession").signOut()');
const closed = (page) => page.waitForFunction(() => !document.querySelector('.modal'));
const reasons = (page) => page.evaluate(() => window.reasons);

/** Runs in the page. */
function openDialog({ text, refusesToClose, isSlow }) {
  const wait = () => new Promise((resolve) => (window.finishOpening = resolve));
  const controller = ($scope) => $scope.$on('modal.closing', (event) => refusesToClose && event.preventDefault());
  window.reasons ??= [];
  window.get('$rootScope').$apply(() => {
    const options = { template: text, controller: ['$scope', controller], resolve: isSlow ? { data: [wait] } : {} };
    window
      .get('$uibModal')
      .open(options)
      .result.catch((reason) => window.reasons.push(reason));
  });
}

async function open(t, ...dialogs) {
  const site = await serveRecipe(t, 'dialogs', {
    libraries: ['node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js'],
    requires: ['ui.bootstrap'],
    states: { home: { url: '/', template: 'Home' } },
  });
  await site.page.goto(site.url);
  await start(site.page, 'ann');
  for (const dialog of dialogs) {
    await site.page.evaluate(openDialog, dialog);
    if (!dialog.isSlow) await sees(site.page, dialog.text);
  }
  return site;
}

test('a sign-out closes every dialog', async (t) => {
  const { page, problems } = await open(t, { text: 'Salary' }, { text: 'Bonus' });
  await signOut(page);
  await closed(page);
  assert.deepEqual([await reasons(page), problems], [['user-left', 'user-left'], []]);
});

test("another person's sign-in in a second tab closes them", async (t) => {
  const { page, context, url } = await open(t, { text: 'Salary' });
  const tab = await context.newPage();
  await tab.goto(url);
  await start(tab, 'bob');
  await page.bringToFront();
  await closed(page);
  assert.deepEqual(await reasons(page), ['user-left']);
});

test('a new token for the same person leaves them open', async (t) => {
  const { page } = await open(t, { text: 'Salary' });
  await start(page, 'ann');
  await page.evaluate('get("$rootScope").$digest()');
  assert.deepEqual(await reasons(page), []);
  await sees(page, 'Salary');
});

test('a dialog that refuses to close goes with the page', async (t) => {
  const { page } = await open(t, { text: 'Salary', refusesToClose: true });
  await Promise.all([page.waitForEvent('load'), signOut(page)]);
  await sees(page, 'Home');
  assert.equal(await page.getByText('Salary').count(), 0);
});

test('a dialog that finishes opening after the sign-out is closed', async (t) => {
  const { page } = await open(t, { text: 'Salary', isSlow: true });
  await signOut(page);
  await page.evaluate(() => window.finishOpening());
  await page.waitForFunction(() => window.reasons.length);
  await closed(page);
});
