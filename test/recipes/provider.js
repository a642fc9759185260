import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import express from 'express';
import Provider from 'oidc-provider';

export const TOKEN_SECONDS = 600;
const ROLES = { ann: ['view:orders'], bob: [] };

function configure(appUrl) {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const hour = 3600;
  return {
    clients: [
      {
        client_id: 'shop',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [`${appUrl}/callback`],
        post_logout_redirect_uris: [`${appUrl}/`],
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['for tests only'], long: { sameSite: 'lax' } },
    claims: { profile: ['name', 'roles'] },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, name: sub, roles: ROLES[sub] }) }),
    pkce: { required: () => true },
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    clientBasedCORS: (_context, origin) => origin === appUrl,
    ttl: {
      AccessToken: TOKEN_SECONDS,
      IdToken: hour,
      RefreshToken: hour,
      Grant: hour,
      Session: hour,
      Interaction: hour,
    },
    // The provider's own pages load fonts from outside.
    renderError: (context, problem) => void (context.body = JSON.stringify(problem)),
    features: {
      devInteractions: { enabled: false },
      revocation: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = `<!doctype html>${form}<button form="op.logoutForm" name="logout" value="yes">Leave</button>`;
        },
      },
    },
  };
}

/** A real OpenID provider on loopback. `grants` lists the type of each grant that it gave tokens for. */
export async function startProvider(t, appUrl) {
  const app = express();
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => (server.close(), server.closeAllConnections()));
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(issuer, configure(appUrl));
  const handle = { issuer, provider, grants: [], refreshTokens: [], isDown: false };
  provider.on('grant.success', ({ oidc, body }) => {
    handle.grants.push(oidc.params.grant_type);
    handle.refreshTokens.push(body.refresh_token);
  });

  app.get('/favicon.ico', (_request, response) => response.sendStatus(204));
  app.get('/interaction/:id', ({ params }, response) => {
    const links = [...Object.keys(ROLES), 'cancel'].map(
      (who) => `<a href="/interaction/${params.id}/${who}">${who}</a>`,
    );
    response.send(`<!doctype html>${links.join(' ')}`);
  });
  app.get('/interaction/:id/:who', async (request, response) => {
    const accountId = request.params.who;
    const finish = (result) => provider.interactionFinished(request, response, result);
    if (!ROLES[accountId]) return finish({ error: 'access_denied', error_description: 'Cancelled.' });
    const grant = new provider.Grant({ accountId, clientId: 'shop' });
    grant.addOIDCScope('openid profile');
    return finish({ login: { accountId }, consent: { grantId: await grant.save() } });
  });
  app.use((_request, response, next) =>
    handle.isDown ? response.set('Access-Control-Allow-Origin', appUrl).sendStatus(503) : next(),
  );
  app.use(provider.callback());
  return handle;
}
