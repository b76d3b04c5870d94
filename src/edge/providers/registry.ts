import deployed from '../../../ehrs.json';
import type { Provider } from '../../contract/index.ts';
import { baseOf } from '../base/index.ts';
import { VENDORS, type Registration } from '../registrations/index.ts';
import type { Settings } from './settings.ts';

export interface Registry {
  /** With its vendor's defaults filled in. */
  find(iss: string | undefined): Registration | undefined;
  readonly providersJson: string;
}

function index(registrations: readonly Registration[]): Registry {
  const byBase = new Map(
    registrations.map((registration) => [baseOf(registration.iss), registration]),
  );
  const listed = registrations.filter((registration) => registration.listed !== false);
  return {
    find(iss) {
      const found = iss === undefined ? undefined : byBase.get(baseOf(iss));
      return found?.vendor ? { ...VENDORS[found.vendor], ...found } : found;
    },
    providersJson: JSON.stringify(
      listed.map(({ name, town, iss }): Provider => ({ name, town, iss })),
    ),
  };
}

// The build has checked the file. Indexing it at start-up keeps thousands of entries out of any request's CPU time.
const DEPLOYED = index(deployed as Registration[]);
let local: Registry | undefined;

export function registryOf({ EHRS }: Settings): Registry {
  return EHRS ? (local ??= index(EHRS)) : DEPLOYED;
}
