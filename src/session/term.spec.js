import { createSession } from './session.js';

describe('renewal by the clock', () => {
  let session, tries, errors;
  beforeEach(() => jasmine.clock().install().mockDate(new Date(0)));
  afterEach(() => (session.dispose(), jasmine.clock().uninstall()));

  function start(answer, refresh) {
    [tries, errors] = [[], []];
    const host = {
      promise: (executor) => new Promise(executor),
      outsideSession: (call) => call(),
      report: (error) => errors.push(error.message),
      changed() {},
    };
    const backend = { refresh: () => (tries.push(Date.now() / 1000), refresh()) };
    session = createSession({ storage: 'memory', backend }, host);
    session.account.start(answer);
  }

  async function pass(seconds, eachSecond) {
    for (let second = 0; second < seconds; second++) {
      jasmine.clock().tick(1000);
      eachSecond?.();
      for (let turn = 0; turn < 12; turn++) await null;
    }
  }
  const pair = { token: 't', refreshToken: 'r', expiresIn: 10 };

  it('comes early for a token that is its own proof, and holds up no request', async () => {
    start({ token: 't', expiresIn: 600 }, () => new Promise(() => {}));
    await pass(481);
    expect([tries, session.ticketFor('/api').headers]).toEqual([[480], { Authorization: 'Bearer t' }]);
  });

  it('comes again at the end if the server refuses an early one', async () => {
    start({ token: 't', expiresIn: 10 }, () => Promise.reject({ status: 400 }));
    await pass(9);
    expect(session.account.signedIn).toBe(true);
    await pass(5);
    expect([tries, session.account.endReason]).toEqual([[5, 10], 'expired']);
  });

  it('backs off, however many requests there are, and logs each failure', async () => {
    start(pair, () => Promise.reject(new TypeError('a bug')));
    await pass(150, () => session.ticketFor('/api'));
    expect([tries, session.account.signedIn]).toEqual([[10, 11, 13, 17, 25, 41, 73, 133], true]);
    expect(errors).toEqual(tries.map(() => 'a bug'));
  });

  for (const value of ['90', new Date(100_000).toUTCString()]) {
    it(`waits for Retry-After: ${value}`, async () => {
      start(pair, () => Promise.reject(new Response('', { status: 429, headers: { 'Retry-After': value } })));
      await pass(101, () => session.ticketFor('/api'));
      expect(tries).toEqual([10, 100]);
    });
  }

  it('tries again after a backend that never answers', async () => {
    start(pair, () => new Promise(() => {}));
    await pass(45);
    expect([tries, errors]).toEqual([[10, 41], [jasmine.stringContaining('no answer came')]]);
  });
});
