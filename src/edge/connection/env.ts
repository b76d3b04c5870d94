import type { Settings } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import type { ConnectionStore } from './store.ts';
import type { Context } from 'hono';

export interface Env extends Settings {
  readonly ASSETS: Fetcher;
  readonly CONNECTIONS: DurableObjectNamespace<ConnectionStore>;
  readonly LAUNCHES: RateLimit;
  readonly IDLE_SECONDS: number;
  readonly LIFETIME_SECONDS: number;
}

export interface App {
  Bindings: Env;
  Variables: {
    /** Known once the request has been tied to an EHR. */
    registration?: Registration;
    /** The answer is a page that only says something, and so may be shown in any frame. */
    isMessage?: boolean;
    /** Where a launch that fails from here on can start again. */
    retry?: string;
    /** A code for the log, never text from outside. */
    problem?: string;
  };
}

export type AppContext = Context<App>;
