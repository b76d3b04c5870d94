import type { ClientMetadata } from 'oidc-provider';

/** With characters that HTTP Basic must encode, as generated secrets often have. */
export const SANDBOX_SECRET = 'sandbox+secret/=';

/** The viewer is registered once for each way of proving who it is. */
export const CLIENT_IDS = {
  public: 'medlist',
  secret: 'medlist-secret',
  'private-key': 'medlist-key',
};

export function findClient(clientId: string, viewerUrl: string): ClientMetadata | undefined {
  const client = {
    client_id: clientId,
    redirect_uris: [`${viewerUrl}/callback`],
    grant_types: ['authorization_code', 'refresh_token'],
  };
  switch (clientId) {
    case CLIENT_IDS.public:
      return { ...client, token_endpoint_auth_method: 'none' };
    case CLIENT_IDS.secret:
      return {
        ...client,
        token_endpoint_auth_method: 'client_secret_basic',
        client_secret: SANDBOX_SECRET,
      };
    case CLIENT_IDS['private-key']:
      return {
        ...client,
        token_endpoint_auth_method: 'private_key_jwt',
        jwks_uri: `${viewerUrl}/.well-known/jwks.json`,
      };
    default:
      return undefined;
  }
}
