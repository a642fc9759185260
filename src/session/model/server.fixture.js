export const TOKEN_SECONDS = 300;

/** `roles` come with the sign-in, `late` rights from a request of their own, and the rest from checks. */
export const people = {
  ann: { roles: ['admin'], late: ['reports'], owns: '1', banned: false },
  bob: { roles: [], late: [], owns: '2', banned: true },
  cat: { roles: ['admin'], late: [], owns: '2', banned: false },
};

/** What may arrive in place of the server's own answer, as `[status, body, headers]`. */
export const failures = {
  401: [401, {}],
  404: [404, 'no route'],
  429: [429, '', 'Retry-After: 60'],
  503: [503, {}],
  html: [200, '<html>Back soon</html>', 'Content-Type: text/html'],
  network: [-1, null],
};

/**
 * The API and the browser's cookie jar. A visit is one sign-in, through all its renewals. `serve` works out an answer
 * when the request leaves, and `arrive` is what happens only if that answer gets through.
 */
export function createServer(usesCookie) {
  const visits = [];
  const tokens = new Map();
  const demoted = new Set();
  let cookie;

  const userOf = ({ name, number }) => ({
    id: name,
    name,
    visit: number,
    roles: demoted.has(name) ? [] : people[name].roles,
  });

  function issue(visit) {
    const answer = { user: userOf(visit), expiresIn: TOKEN_SECONDS };
    if (usesCookie) return answer;
    const token = `${visit.name}-${tokens.size}`;
    tokens.set(token, { visit, until: Date.now() + TOKEN_SECONDS * 1000 });
    return { ...answer, token, refreshToken: `refresh-${visit.number}` };
  }

  function serve({ path, token, body }) {
    const proof = tokens.get(token);
    const refreshed = visits[body?.refreshToken?.split('-')[1]];
    const visit = usesCookie ? cookie : (refreshed ?? proof?.visit);
    const isValid = visit && !visit.revoked && (usesCookie || refreshed || proof.until > Date.now());
    const [, area, what, id] = path.split('/');
    const ok = (data, arrive) => ({ visit, answer: [200, data], arrive });

    if (area !== 'api') return ok(area === 'views' ? 'fetched' : {});
    if (what === 'sign-in') {
      const started = { name: body.name, number: visits.length };
      visits.push(started);
      return { ...ok(issue(started), () => (cookie = started)), visit: started };
    }
    if (what === 'sign-out' && visit) {
      visit.askedToEnd = true;
      return ok({}, () => (visit.revoked = true));
    }
    if (!isValid) return { visit, answer: what === 'me' && visit ? [200, { user: null }] : [401, {}] };
    if (what === 'refresh' || what === 'me') return ok(issue(visit));
    const { late, owns, banned } = people[visit.name];
    return ok({ rights: late, owner: owns === id, banned }[what] ?? {});
  }

  return {
    visits,
    serve,
    visitOf: (token) => tokens.get(token)?.visit,
    cookieOwner: () => (usesCookie && cookie && !cookie.revoked ? cookie.name : undefined),
    expireTokens: () => tokens.forEach((proof) => (proof.until = 0)),
    revokeAll: () => visits.forEach((visit) => (visit.revoked = true)),
    demote: (name) => demoted.add(name),
  };
}
