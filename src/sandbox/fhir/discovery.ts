import type { Site } from '../endpoints.ts';
import { knownScopes } from '../scopes.ts';

const FHIR_VERSIONS = { stu3: '3.0.2', r4: '4.0.1', r5: '5.0.0' };

export function smartConfiguration({ issuer, behaviour }: Site): object {
  return {
    issuer,
    jwks_uri: behaviour.advertisesJwks ? `${issuer}/jwks` : undefined,
    authorization_endpoint: `${issuer}/authorize`,
    authorization_response_iss_parameter_supported: true,
    token_endpoint: `${issuer}/token`,
    revocation_endpoint: `${issuer}/token/revocation`,
    grant_types_supported: ['authorization_code', 'refresh_token'],
    token_endpoint_auth_methods_supported: ['none', 'client_secret_basic', 'private_key_jwt'],
    token_endpoint_auth_signing_alg_values_supported: ['RS384', 'ES384'],
    code_challenge_methods_supported: behaviour.advertisesPkce ? ['S256'] : undefined,
    scopes_supported: knownScopes(behaviour.advertisedScopes, behaviour.withoutScope),
    capabilities: [
      ...[
        'launch-ehr',
        'launch-standalone',
        'context-ehr-patient',
        'context-standalone-patient',
        'sso-openid-connect',
      ],
      ...['client-public', 'client-confidential-symmetric', 'client-confidential-asymmetric'],
      ...['patient', 'online', 'offline', ...behaviour.advertisedScopes].map(
        (name) => `permission-${name}`,
      ),
    ],
  };
}

export function capabilityStatement({ issuer, version }: Site): object {
  const uris = { authorize: '/authorize', token: '/token', revoke: '/token/revocation' };
  const oauthUris = {
    url: 'http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris',
    extension: Object.entries(uris).map(([url, path]) => ({ url, valueUri: issuer + path })),
  };
  return {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: new Date().toISOString(),
    kind: 'instance',
    implementation: { description: 'Medlist sandbox' },
    fhirVersion: FHIR_VERSIONS[version],
    format: ['json'],
    rest: [{ mode: 'server', security: { extension: [oauthUris] } }],
  };
}
