import deployed from 'deployed-registrations';
import { findIn, type Registration } from '../registrations/index.ts';
import type { Settings } from './settings.ts';

export interface Registry {
  /** With its vendor's defaults filled in. */
  find(iss: string | undefined): Registration | undefined;
}

/** Spares each request of a connection the search through a long table. Only registered issuers get here. */
const known = new Map<string, Registration>();

export function registryOf({ EHRS: table = deployed }: Settings): Registry {
  return {
    find(iss) {
      if (iss === undefined) return undefined;
      const registration = known.get(iss) ?? findIn(table, iss);
      if (registration) known.set(registration.iss, registration);
      return registration;
    },
  };
}
