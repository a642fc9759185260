import { deferred, startSite } from '../angularjs/app.fixture.js';
import { watchMenu } from './menu.js';

const guarded = `<b bp-if="'owner'">if</b> <b bp-else>else</b> <b bp-show="'owner'">show</b> <a bp-link="doc.edit">link</a>`;
const all = ['if show link', ['Rule', 'Edit'], true];
const nothing = ['', [], false];

/** A page whose every guard rests on one asynchronous check, which reads the param `id`. */
async function start() {
  const check = { answer: () => Promise.resolve(true) };
  const app = await startSite({
    html: guarded,
    states: { doc: { url: '/doc/:id?page' }, 'doc.edit': { permit: 'owner' } },
    setup: (module) =>
      module.run(['bpPermits', (permits) => permits.define('owner', ({ params }) => check.answer(params.id))]),
  });
  await app.signInAs({ id: 'ann' });
  await app.go('doc', { id: '1' });
  let labels, watched;
  const entries = [
    { label: 'Rule', permit: 'owner' },
    { label: 'Edit', state: 'doc.edit' },
  ];
  watchMenu(app.get('borderpost'), entries, (items) => (labels = items.map(({ label }) => label)));
  app.permits.watch({ rule: 'owner' }, (allowed) => (watched = allowed));
  const seen = () => app.settle().then(() => [app.text(), labels, watched]);
  expect(await seen()).toEqual(all);
  return { app, check, seen };
}

describe('what rests on an asynchronous check', () => {
  for (const [change, make] of Object.entries({
    'a param that it reads': (app) => app.go('doc', { id: '2' }),
    'another user': (app) => app.signInAs({ id: 'bob' }),
  })) {
    it(`is hidden until the verdict for ${change}`, async () => {
      const { app, check, seen } = await start();
      const slow = deferred();
      check.answer = () => slow.promise;
      await make(app);
      expect(await seen()).toEqual(nothing);
      slow.resolve(true);
      expect(await seen()).toEqual(all);
    });
  }

  it('stays while it is asked again for the same user and params', async () => {
    const { app, check, seen } = await start();
    check.answer = () => deferred().promise;
    app.permits.grant('more');
    await app.go('doc', { id: '1' }, { reload: true });
    expect(await seen()).toEqual(all);
  });

  it('stays, under a rule, when a param changes that the check does not read', async () => {
    const { app, check, seen } = await start();
    check.answer = () => deferred().promise;
    await app.go('doc', { page: '2' });
    expect((await seen())[0]).toContain('if show');
  });
});

describe("after a token's renewal", () => {
  async function renew(answer) {
    const { app, check, seen } = await start();
    await app.go('doc.edit');
    check.answer = answer;
    // What the session does for a renewal that changes nothing else.
    const { realms, changes } = app.get('borderpost').gate;
    realms.version++;
    changes.emit();
    return { app, seen };
  }

  it("a check's error takes nothing away, until rights change", async () => {
    const { app, seen } = await renew(() => Promise.reject(new Error('503')));
    expect([await seen(), app.at()]).toEqual([all, 'doc.edit']);
    app.permits.grant('more');
    expect([await seen(), app.at()]).toEqual([['else', [], false], 'app.public.forbidden']);
  });

  it('a clear no does', async () => {
    const { app, seen } = await renew(() => Promise.resolve(false));
    expect([await seen(), app.at()]).toEqual([['else', [], false], 'app.public.forbidden']);
  });
});
