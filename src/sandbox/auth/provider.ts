import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { html } from 'hono/html';
import Provider, {
  errors,
  type Configuration,
  type JWK,
  type KoaContextWithOIDC,
} from 'oidc-provider';
import type { Site } from '../endpoints.ts';
import { sandboxPage } from '../html.ts';
import { knownScopes } from '../scopes.ts';
import { findClient } from './clients.ts';
import { memoryStorage } from './memory.ts';

const DAY_SECONDS = 86_400;

let signingKey: JWK | undefined;

function sharedSigningKey(): JWK {
  return (signingKey ??= generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
    format: 'jwk',
  }));
}

function configuration({ id, base, behaviour }: Site, viewerUrl: () => string): Configuration {
  return {
    adapter: memoryStorage((clientId) => findClient(clientId, viewerUrl())),
    jwks: { keys: [sharedSigningKey()] },
    cookies: { keys: [randomUUID()] },
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      userinfo: { enabled: false },
      revocation: { enabled: true },
    },
    routes: { authorization: '/authorize' },
    interactions: { url: (_, { uid }) => `/${id}/sign-in/${uid}` },
    responseTypes: ['code'],
    pkce: { required: () => true },
    enabledJWA: { clientAuthSigningAlgValues: ['RS384', 'ES384'] },
    scopes: knownScopes(['v1', 'v2']),
    claims: { openid: ['sub'], fhirUser: ['fhirUser'] },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, fhirUser: `${base}/Patient/${sub}` }),
    }),
    extraParams: {
      launch: null,
      aud(ctx, aud) {
        if (aud !== base) throw new errors.InvalidRequest('aud must be the FHIR base');
        if (
          behaviour.needsNonce &&
          ctx.oidc.requestParamScopes.has('openid') &&
          !ctx.oidc.params?.nonce
        ) {
          throw new errors.InvalidRequest('openid needs a nonce');
        }
      },
    },
    issueRefreshToken: (_, __, { scopes }) =>
      behaviour.refreshToken !== 'none' &&
      (scopes.has('online_access') || scopes.has('offline_access')),
    rotateRefreshToken: behaviour.refreshToken === 'rotating',
    expiresWithSession: () => false,
    clientBasedCORS: (_, origin) => origin === viewerUrl(),
    clockTolerance: 0,
    ttl: {
      AccessToken: behaviour.tokenSeconds,
      IdToken: 3600,
      Interaction: 3600,
      Session: 3600,
      Grant: DAY_SECONDS,
      RefreshToken: DAY_SECONDS,
    },
    async renderError(ctx, { error, error_description }) {
      ctx.type = 'html';
      ctx.body = String(
        await sandboxPage('Sign-in failed', html`<p>${error}: ${error_description}</p>`),
      );
    },
  };
}

/** Adds what SMART puts in a token response, and takes out what this endpoint would not send. */
function finishTokenResponse(ctx: KoaContextWithOIDC, { behaviour }: Site): void {
  const body = ctx.body as Record<string, unknown>;
  if (ctx.oidc.params?.grant_type === 'authorization_code') {
    if (behaviour.patientInTokenResponse) body.patient = ctx.oidc.account?.accountId;
  } else if (behaviour.refreshNeedsScope && !ctx.oidc.params?.scope) {
    ctx.status = 400;
    ctx.body = { error: 'invalid_request', error_description: 'a refresh needs scope' };
  } else if (behaviour.refreshToken === 'fixed') {
    delete body.refresh_token;
  }
}

/** A certified OpenID provider judges the viewer's OAuth. The account is the patient. */
export function createProvider(site: Site, viewerUrl: () => string): Provider {
  const provider = new Provider(site.issuer, configuration(site, viewerUrl));
  provider.use(async (ctx, next) => {
    // Nobody stays signed in, so that each launch can be another patient's.
    ctx.req.headers.cookie = ctx.req.headers.cookie?.replace(/(^|; )_session[^;]*/g, '');
    // OpenID grants offline_access only with this parameter, which SMART does not have.
    if (ctx.path === '/authorize') ctx.query = { ...ctx.query, prompt: 'consent' };
    if (ctx.path === '/token') await setTimeout(site.behaviour.latencyMs);
    await next();
    if (ctx.path === '/token' && ctx.status === 200)
      finishTokenResponse(ctx as KoaContextWithOIDC, site);
  });
  return provider;
}
