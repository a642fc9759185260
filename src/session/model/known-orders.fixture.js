import { TOKEN_SECONDS, failures } from './server.fixture.js';

const step = (kind, drawn) => ({ kind, tab: 0, ...drawn });
const signIn = (name, drawn) => step('signIn', { name, ...drawn });
const slow = { isSlow: true };
const data = { address: '/api/data' };

/** Orders that are easy to get wrong and rare by chance. They are played whatever the seed. */
export const knownOrders = [
  // A retry under the next user.
  { steps: [signIn('ann'), step('request', data), signIn('bob'), step('retry', data)] },
  // A request from a tab that has not heard of the next user.
  { lateEvents: true, steps: [signIn('ann', { tab: 1 }), signIn('bob'), step('request', { tab: 1, ...data })] },
  // A gateway's page in answer to the question who is signed in.
  { steps: [signIn('ann'), step('reload', slow), step('answer', { which: 0, failure: 'html' })] },
  // Each failure of a renewal.
  ...Object.keys(failures).map((failure) => ({
    steps: [
      signIn('ann'),
      step('failNext', { path: '/api/refresh', failure }),
      step('wait', { seconds: TOKEN_SECONDS }),
    ],
  })),
  // A sign-in whose cookie arrives after a sign-out, or after the next sign-in.
  { steps: [signIn('ann', slow), step('signOut'), step('answer', { which: 0 }), step('reload')] },
  { lateRights: true, steps: [signIn('ann', slow), signIn('cat'), step('answer', { which: 0 })] },
  // The next person, after a session was refused on a private page.
  {
    steps: [signIn('ann'), step('go', { page: 'order' }), step('revokeOnServer'), step('request', data), signIn('bob')],
  },
];
