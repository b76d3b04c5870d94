/**
 * The one place that touches fhirclient. It was written for a browser tab, so here it only builds requests: it is
 * given no URL of the user's and no network.
 */
import lib from 'fhirclient/lib/lib.js';
import security from 'fhirclient/lib/security/browser.js';
import smart from 'fhirclient/lib/smart.js';
import type { fhirclient } from 'fhirclient/lib/types.js';
import { base64url } from 'jose';
import type { SigningKey } from './keys.ts';

// Its discovery would cache the first answer, or failure, for ever. It now takes what discovery.ts found, which
// `authorize` passes through as request options.
Object.assign(lib, {
  getAndCache: (_url: string, configuration: unknown) => Promise.resolve(configuration),
});

export interface Client {
  readonly clientId: string;
  readonly secret?: string | undefined;
  readonly key?: SigningKey | undefined;
}

export interface Authorization {
  readonly clientId: string;
  readonly aud: string;
  readonly authorizeUrl: string;
  readonly tokenUrl: string;
  readonly redirectUri: string;
  readonly scope: string;
  readonly state: string;
  readonly launch?: string | undefined;
  readonly nonce?: string | undefined;
}

export interface TokenRequest {
  readonly headers: Record<string, string>;
  readonly form: URLSearchParams;
}

/** Lives for one call. */
function adapter(storage = new Map<string, fhirclient.ClientState>()): fhirclient.Adapter {
  return {
    // Query parameters would override the options passed, and `fhirServiceUrl` would skip authorization.
    getUrl: () => new URL('about:blank'),
    getStorage: () => ({
      get: storage.get.bind(storage),
      set: storage.set.bind(storage),
      unset: () => false,
    }),
    btoa: (text: string) => btoa(String.fromCharCode(...new TextEncoder().encode(text))),
    base64urlencode: base64url.encode,
    security,
  } as unknown as fhirclient.Adapter;
}

/** Where to send the user to sign in, and the PKCE verifier to keep until they return. */
export async function authorize(
  request: Authorization,
): Promise<{ url: string; codeVerifier: string }> {
  const { clientId, aud, redirectUri, scope, state, launch, nonce } = request;
  const storage = new Map<string, fhirclient.ClientState>();
  const url = new URL(request.authorizeUrl);
  const built = await smart.authorize(adapter(storage), {
    clientId,
    iss: aud,
    redirectUri,
    scope,
    launch,
    stateKey: state,
    noRedirect: true,
    // Some servers require PKCE without advertising it.
    pkceMode: 'unsafeV1',
    wellKnownRequestOptions: {
      authorization_endpoint: url.origin + url.pathname,
      token_endpoint: request.tokenUrl,
    } as RequestInit,
  });
  // It would add a second "?" to an endpoint with a query of its own.
  const queries = [
    url.search.slice(1),
    new URL(String(built)).search.slice(1),
    nonce && `nonce=${nonce}`,
  ];
  url.search = queries.filter(Boolean).join('&');
  return { url: url.href, codeVerifier: String(storage.get(state)?.codeVerifier) };
}

/**
 * A form that proves the client to the token endpoint. fhirclient authenticates only a code exchange, and does not
 * encode the code, so its grant is replaced by `fields`.
 */
export async function authenticated(
  { clientId, secret, key }: Client,
  tokenUrl: string,
  fields: Record<string, string>,
): Promise<TokenRequest> {
  const { headers, body } = await smart.buildTokenRequest(adapter(), {
    code: '',
    state: { serverUrl: '', redirectUri: '-', tokenUri: tokenUrl, clientId, clientSecret: secret },
    privateKey: key as fhirclient.JWK | undefined,
  });
  const proof = [...new URLSearchParams(String(body))].filter(([name]) =>
    name.startsWith('client_'),
  );
  return {
    headers: headers as Record<string, string>,
    form: new URLSearchParams([...Object.entries(fields), ...proof]),
  };
}
