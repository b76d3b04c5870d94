import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Failed, Failure, Outcome } from '../../contract/index.ts';
import { MAX_RESPONSE_BYTES } from '../base/index.ts';
import type { AppContext } from '../connection/index.ts';

/** The HTTP status, FHIR issue type and explanation of each failure. The EHR's own error is never passed on. */
const FAILURES: Record<Failure, [ContentfulStatusCode, string, string]> = {
  expired: [401, 'expired', 'This connection has ended, or belongs to another browser.'],
  unauthorized: [403, 'login', 'The EHR did not accept the token for this request.'],
  denied: [403, 'forbidden', 'The EHR refused this request.'],
  'not-granted': [403, 'forbidden', 'The scopes that were granted do not cover this.'],
  'not-offered': [404, 'not-supported', 'The EHR does not offer this.'],
  busy: [429, 'throttled', 'The EHR is busy.'],
  timeout: [504, 'timeout', 'The EHR did not answer in time.'],
  'too-large': [
    502,
    'too-long',
    `The EHR's answer is over the limit of ${MAX_RESPONSE_BYTES / 2 ** 20} MiB.`,
  ],
  failed: [502, 'exception', 'The EHR gave no usable answer.'],
  'not-allowed': [
    403,
    'security',
    "Only the viewer's own requests, from its own page, are allowed.",
  ],
};

export function outcome(c: AppContext, { failure, retryAfter }: Failed): Response {
  const [status, code, diagnostics] = FAILURES[failure];
  const body: Outcome = {
    resourceType: 'OperationOutcome',
    issue: [{ severity: 'error', code, details: { text: failure }, diagnostics }],
  };
  c.set('problem', failure);
  if (retryAfter) c.header('Retry-After', String(retryAfter));
  return c.body(JSON.stringify(body), status, { 'Content-Type': 'application/fhir+json' });
}
