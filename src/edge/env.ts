import type { Context } from 'hono';
import type { ConnectionStore } from './connection/store.ts';
import type { Registration } from './registrations/schema.ts';

export interface Env {
  readonly ASSETS: Fetcher;
  readonly CONNECTIONS: DurableObjectNamespace<ConnectionStore>;
  readonly LAUNCHES: RateLimit;
  readonly IDLE_SECONDS: number;
  readonly LIFETIME_SECONDS: number;
  /** Takes the place of ehrs.json in a local run, where variables have no size limit. */
  readonly EHRS?: readonly Registration[];
}

export interface App {
  Bindings: Env;
  Variables: {
    /** Known once the request has been tied to an EHR. */
    registration?: Registration;
    /** Where a launch that fails from here on can start again. */
    retry?: string;
    /** A code for the log, never text from outside. */
    problem?: string;
  };
}

export type AppContext = Context<App>;

/** Registrations name their secrets, so these cannot be listed in `Env`. */
export function secretOf(env: Env, name: string): string | undefined {
  const value: unknown = Reflect.get(env, name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}
