import { SEARCHED_TYPES, SEARCHES, type Failed } from '../../contract/index.ts';
import {
  fieldsOf,
  itemsOf,
  pathBelow,
  send,
  type Json,
  type Outbound,
  type Reply,
} from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { grants } from '../smart/index.ts';

const OPTIONAL_TYPES: readonly string[] = SEARCHED_TYPES.filter(
  (type) => SEARCHES[type].mayBeAbsent,
);
const NO_SUCH_ENDPOINT = [404, 405, 410, 501];

type Limits = Partial<Pick<Outbound, 'timeoutSeconds' | 'maxBytes'>>;

interface Get extends Limits {
  /** Below the FHIR base, with its query. */
  readonly path: string;
  /** The type read or searched. */
  readonly type: string;
  readonly expect: string;
}

export type Got = { readonly resource: Json } | (Failed & { readonly status?: Reply['status'] });

/** Retry-After is a number of seconds or a date. */
function secondsToWait(retryAfter: string | null | undefined): number | undefined {
  if (!retryAfter) return undefined;
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}

function judge({ access }: OpenConnection, type: string, { status, headers, json }: Reply): Failed {
  if (status === 'timeout' || status === 'too-large') return { failure: status };
  if (status === 'unreachable') return { failure: 'failed' };
  if (status === 429 || (status === 503 && headers.has('retry-after'))) {
    return { failure: 'busy', retryAfter: secondsToWait(headers.get('retry-after')) };
  }
  const unsupported = itemsOf(fieldsOf(json).issue).some(
    (issue) => fieldsOf(issue).code === 'not-supported',
  );
  const neverExpected = type === 'MedicationStatement' && !access.expectsStatements;
  const absent =
    NO_SUCH_ENDPOINT.includes(status) ||
    (status < 500 && (unsupported || (neverExpected && status >= 400)));
  if (absent && OPTIONAL_TYPES.includes(type)) return { failure: 'not-offered' };
  if (status === 401) return { failure: 'unauthorized' };
  if (status === 403) return { failure: grants(access.scope, type) ? 'denied' : 'not-granted' };
  return { failure: 'failed' };
}

/** One GET with the connection's token, which goes nowhere but below the registered base. */
export async function get(
  connection: OpenConnection,
  { path, type, expect, ...limits }: Get,
): Promise<Got> {
  const { base, registration, access } = connection;
  const ask = (token: string): Promise<Reply> =>
    send(base + path, {
      headers: { accept: 'application/fhir+json', authorization: `Bearer ${token}` },
      timeoutSeconds: limits.timeoutSeconds ?? registration.timeoutSeconds,
      maxBytes: limits.maxBytes,
      mayFollow: (url) => pathBelow(base, url) !== undefined,
    });

  let reply = await ask(access.token);
  if (reply.status === 401) {
    const renewed = access.stalled ? access : await connection.renew();
    if (!renewed) return { failure: 'expired' };
    if (renewed.stalled) return { failure: 'failed' };
    if (renewed.token !== access.token) reply = await ask(renewed.token);
  }
  const resource = fieldsOf(reply.json);
  if (reply.status === 200 && resource.resourceType === expect) return { resource };
  return { ...judge(connection, type, reply), status: reply.status };
}

export function getById(
  connection: OpenConnection,
  type: string,
  id: string,
  limits?: Limits,
): Promise<Got> {
  return get(connection, {
    path: `/${type}/${encodeURIComponent(id)}`,
    type,
    expect: type,
    ...limits,
  });
}
