import { parseUrl } from './urls.ts';

export const MAX_RESPONSE_BYTES = 16 * 1024 * 1024;
const DEFAULT_TIMEOUT_SECONDS = 20;
/** Workers send none by themselves, and a common firewall rule answers 403 to that. */
const USER_AGENT = 'Medlist (SMART on FHIR viewer)';
const MAX_REDIRECTS = 1;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface Outbound {
  readonly headers: Record<string, string>;
  /** Makes it a POST. */
  readonly form?: URLSearchParams;
  /** For the whole exchange, body included. */
  readonly timeoutSeconds: number | undefined;
  readonly maxBytes?: number | undefined;
  /** Where a redirect may lead. Without it, none is followed. */
  readonly mayFollow?: (url: URL) => boolean;
}

/** `json` is undefined when the body was anything else, whatever its Content-Type said. */
export type Reply =
  | { readonly status: number; readonly headers: Headers; readonly json: unknown }
  | {
      readonly status: 'timeout' | 'too-large' | 'unreachable';
      readonly headers?: never;
      readonly json?: never;
    };

async function readText(
  response: Response,
  maxBytes = MAX_RESPONSE_BYTES,
): Promise<string | undefined> {
  if (Number(response.headers.get('content-length')) > maxBytes) {
    await response.body?.cancel();
    return undefined;
  }
  const latin = /charset="?(iso-8859-1|windows-1252)\b/i.test(
    response.headers.get('content-type') ?? '',
  );
  const decoder = new TextDecoder(latin ? 'windows-1252' : 'utf-8');
  let text = '';
  let bytes = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.byteLength;
    if (bytes > maxBytes) return undefined;
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The edge's only way out: bounded in time and size, and never led elsewhere by a redirect. Never rejects. */
export async function send(url: string, outbound: Outbound): Promise<Reply> {
  const { headers, form, timeoutSeconds, maxBytes, mayFollow } = outbound;
  const timeout = new AbortController();
  const timer = setTimeout(
    () => timeout.abort(),
    (timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
  );
  const init = {
    method: form ? 'POST' : 'GET',
    body: form ?? null,
    headers: { ...headers, 'user-agent': USER_AGENT },
    signal: timeout.signal,
  };
  try {
    for (let redirects = 0; ; redirects++) {
      const response = await fetch(url, { ...init, redirect: 'manual', cache: 'no-store' });
      const target =
        REDIRECTS.has(response.status) &&
        parseUrl(response.headers.get('location') ?? undefined, url);
      if (target && redirects < MAX_REDIRECTS && mayFollow?.(target)) {
        await response.body?.cancel();
        url = target.href;
        continue;
      }
      const text = await readText(response, maxBytes);
      if (text === undefined) return { status: 'too-large' };
      return { status: response.status, headers: response.headers, json: parseJson(text) };
    }
  } catch {
    return { status: timeout.signal.aborted ? 'timeout' : 'unreachable' };
  } finally {
    clearTimeout(timer);
  }
}
