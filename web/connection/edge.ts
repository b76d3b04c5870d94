import type { Failed, Outcome } from '../../src/contract/index.ts';

const MAX_TRIES = 4;
/** A patient is not kept waiting for longer than this, and can try again instead. */
const MAX_WAIT_SECONDS = 10;

export const connectionUrl = (id: string): string => `/api/connections/${id}`;

/** Asks the edge once. Never rejects. */
export async function ask<T>(url: string, signal?: AbortSignal): Promise<T | Failed> {
  try {
    const response = await fetch(url, { signal });
    const body: unknown = await response.json();
    if (response.ok) return body as T;
    return {
      failure: (body as Outcome).issue[0].details.text,
      retryAfter: Number(response.headers.get('retry-after')),
    };
  } catch {
    return { failure: 'failed' };
  }
}

/** Waits as long as a busy server asked, and says whether to try again. */
export async function waitIfBusy({ failure, retryAfter }: Failed, tries: number): Promise<boolean> {
  const seconds = retryAfter || tries;
  if (failure !== 'busy' || tries >= MAX_TRIES || seconds > MAX_WAIT_SECONDS) return false;
  await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  return true;
}

export async function askPatiently<T extends object>(url: string): Promise<T | Failed> {
  for (let tries = 1; ; tries++) {
    const answer = await ask<T>(url);
    if (!('failure' in answer && (await waitIfBusy(answer, tries)))) return answer;
  }
}
