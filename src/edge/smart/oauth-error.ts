/** The codes of RFC 6749 (sections 4.1.2.1 and 5.2), RFC 7009 and OpenID Connect (section 3.1.2.6). */
const CODES = [
  'access_denied',
  'account_selection_required',
  'consent_required',
  'interaction_required',
  'invalid_client',
  'invalid_grant',
  'invalid_request',
  'invalid_scope',
  'login_required',
  'server_error',
  'temporarily_unavailable',
  'unauthorized_client',
  'unsupported_grant_type',
  'unsupported_response_type',
  'unsupported_token_type',
] as const;

export type OAuthError = (typeof CODES)[number] | 'unknown error';

/** An answer's `error` as a constant of ours, which is safe to log where the server's own text is not. */
export function oauthError(error: unknown): OAuthError | undefined {
  return error ? (CODES.find((code) => code === error) ?? 'unknown error') : undefined;
}
