/** The two forms in which checked registrations are deployed: a table for the Worker, and a list for the page. */
import type { Provider } from '../../contract/index.ts';
import { baseOf } from '../base/index.ts';
import type { Registration } from './schema.ts';
import { VENDORS } from './vendors.ts';

/** JSON holds no raw line break or tab, so a key matches only at the start of its own line. */
const keyOf = (iss: string): string => `\n${JSON.stringify(baseOf(iss))}\t`;

/** One text with a line an issuer. The Worker starts without parsing or indexing it, however long it is. */
export function tableOf(registrations: readonly Registration[]): string {
  const lines = registrations.map(
    (registration) =>
      keyOf(registration.iss) +
      JSON.stringify({ ...registration, town: undefined, searchTerms: undefined }),
  );
  return `${lines.join('')}\n`;
}

/** An issuer's registration, with its vendor's defaults filled in. */
export function findIn(table: string, iss: string): Registration | undefined {
  const key = keyOf(iss);
  const line = table.indexOf(key);
  if (line < 0) return undefined;
  const start = line + key.length;
  const found = JSON.parse(table.slice(start, table.indexOf('\n', start))) as Registration;
  return found.vendor ? { ...VENDORS[found.vendor], ...found } : found;
}

export function providersOf(registrations: readonly Registration[]): Provider[] {
  return registrations
    .filter(({ listed }) => listed !== false)
    .map(({ name, town, iss, searchTerms }) => ({ name, town, iss, searchTerms }));
}
