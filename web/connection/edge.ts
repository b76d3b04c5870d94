import type { Failed, Outcome } from '../../src/contract/index.ts';

const MAX_TRIES = 4;
/** A patient is not kept waiting for longer than this, and can try again instead. */
const MAX_WAIT_SECONDS = 10;

export const connectionUrl = (id: string): string => `/api/connections/${id}`;

async function failureIn(response: Response): Promise<Failed> {
  const { issue }: Outcome = await response.json();
  return {
    failure: issue[0].details.text,
    retryAfter: Number(response.headers.get('retry-after')),
  };
}

/** Asks the edge once. Never rejects. */
export async function ask<T>(url: string, signal?: AbortSignal): Promise<T | Failed> {
  try {
    const response = await fetch(url, { signal });
    return await (response.ok ? response.json() : failureIn(response));
  } catch {
    return { failure: 'failed' };
  }
}

/** Gives each whole line of an answer as it arrives. Where the network fails, the lines just end. */
export async function* askForLines<T>(url: string): AsyncGenerator<T | Failed> {
  try {
    const response = await fetch(url);
    if (!response.ok || !response.body) return yield await failureIn(response);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let line = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const [rest, ...laterLines] = chunk.value.split('\n');
      line += rest;
      for (const next of laterLines) {
        yield JSON.parse(line);
        line = next;
      }
    }
  } catch {
    // The caller can tell from the last line whether more should have come.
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
