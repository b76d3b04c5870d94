import deployed from '../../../ehrs.json';
import type { Env } from '../env.ts';
import { baseOf } from '../urls.ts';
import type { Provider } from '../wire.ts';
import type { Registration } from './schema.ts';
import { VENDORS } from './vendors.ts';

export interface Registry {
  /** With its vendor's defaults filled in. */
  find(iss: string | undefined): Registration | undefined;
  readonly providersJson: string;
}

function index(registrations: readonly Registration[]): Registry {
  const byBase = new Map(registrations.map((registration) => [baseOf(registration.iss), registration]));
  const listed = registrations.filter((registration) => registration.listed !== false);
  return {
    find(iss) {
      const found = iss === undefined ? undefined : byBase.get(baseOf(iss));
      return found?.vendor ? { ...VENDORS[found.vendor], ...found } : found;
    },
    providersJson: JSON.stringify(listed.map(({ name, town, iss }): Provider => ({ name, town, iss }))),
  };
}

// The build has checked the file. Indexing it at start-up keeps thousands of entries out of any request's CPU time.
const DEPLOYED = index(deployed as Registration[]);
let local: Registry | undefined;

export function registryOf({ EHRS }: Env): Registry {
  return EHRS ? (local ??= index(EHRS)) : DEPLOYED;
}
