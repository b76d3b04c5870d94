/**
 * A registration in; SMART's endpoints, scopes, tokens and patient out.
 *
 * @example
 * const renewed = await refreshTokens(oauthClient, tokens, redirectUri);
 */
export { clientOf, type OAuthClient } from './client.ts';
export { discover, isAnswerOf, type AuthServer } from './discovery.ts';
export { authorize } from './fhirclient.ts';
export { publicKeys } from './keys.ts';
export { LaunchError } from './launch-error.ts';
export { oauthError } from './oauth-error.ts';
export { launchPatient } from './patient.ts';
export { expectsStatements, grants, namesResources, scopesToTry } from './scopes.ts';
export { exchangeCode, refreshTokens, revokeTokens, type Tokens } from './tokens.ts';
