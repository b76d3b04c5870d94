/**
 * Which connections a tab's list is made of. `/c/ID` opens one alone, and `/c/ID?with=ID,ID` those that were confirmed
 * to be one person's. An id opens nothing without its cookie.
 */
import { connectionIdIn } from '../connection/index.ts';
import { withStorage } from './storage.ts';

/** Each is a sign-in, and nobody has more providers. */
export const MAX_CONNECTIONS = 10;

const ADDING_KEY = 'adding';
const NAMES_KEY = 'providers';
/** As long as the edge waits for a sign-in. */
const ADDING_MS = 20 * 60_000;

/** A sign-in that was begun in order to add to a list. */
interface Adding {
  readonly ids: readonly string[];
  readonly since: number;
}

function stored<T>(key: string): T | undefined {
  return withStorage(
    'sessionStorage',
    (storage) => (JSON.parse(storage.getItem(key) ?? 'null') as T | null) ?? undefined,
  );
}

function store(key: string, value: unknown): void {
  withStorage('sessionStorage', (storage) =>
    value ? storage.setItem(key, JSON.stringify(value)) : storage.removeItem(key),
  );
}

export function idsInAddress(): string[] {
  const first = connectionIdIn(location.pathname);
  const others = new URLSearchParams(location.search).get('with')?.match(/[\w-]+/g) ?? [];
  return first ? [...new Set([first, ...others])].slice(0, MAX_CONNECTIONS) : [];
}

export function addressOf([first, ...others]: readonly string[]): string {
  if (!first) return '/';
  return others.length ? `/c/${first}?with=${others.join()}` : `/c/${first}`;
}

/** The providers' names are kept for this tab, so that one that has ended by the next reload can still be named. */
export function showInAddress(sources: readonly { id: string; name: string | undefined }[]): void {
  history.replaceState(null, '', addressOf(sources.map(({ id }) => id)) + location.hash);
  store(NAMES_KEY, sources.length > 1 && sources.map(({ id, name }) => [id, name]));
}

export function rememberedName(id: string): string | undefined {
  return new Map(stored<[string, string | null][]>(NAMES_KEY)).get(id) ?? undefined;
}

export function beginAdding(sources: readonly { id: string; name: string | undefined }[]): void {
  store(ADDING_KEY, sources.length > 0 && { ids: sources.map(({ id }) => id), since: Date.now() });
  store(NAMES_KEY, sources.length > 0 && sources.map(({ id, name }) => [id, name]));
}

/** The list that this tab left in order to sign in at a further provider. */
export function listBeingAddedTo(): readonly string[] {
  const adding = stored<Adding>(ADDING_KEY);
  return adding && Date.now() - adding.since < ADDING_MS ? adding.ids : [];
}

export function endAdding(): void {
  store(ADDING_KEY, undefined);
}

export function forgetList(): void {
  endAdding();
  store(NAMES_KEY, undefined);
}
