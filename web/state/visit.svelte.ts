import { readChart } from '../../src/medications/read/index.ts';
import {
  ConnectionError,
  fetchChart,
  onSignOut,
  openConnection,
  signOut,
  stayConnected,
  type Connection,
  type Fetched,
} from '../connection/index.ts';
import { clock } from './clock.svelte.ts';
import { OpenChart } from './open-chart.svelte.ts';

export type Ending = 'expired' | 'signed-out' | 'unreachable';

const hasExpired = (error: unknown): boolean =>
  error instanceof ConnectionError && error.code === 'expired';

/** One connection, from its first request to its end. */
export class Visit {
  connection = $state.raw<Connection>();
  /** Set only when loading has ended: a later page could still move a medicine to another list. */
  open = $state.raw<OpenChart>();
  busy = $state.raw(true);
  recordCount = $state.raw(0);
  ending = $state.raw<Ending>();
  /** The last attempt to stay or to sign out did not reach the edge. */
  refused = $state.raw(false);
  readonly #id: string;

  constructor(id: string) {
    this.#id = id;
    onSignOut(() => this.end('signed-out'));
    // Back may bring the page out of the browser's memory, where it has heard of no sign-out.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted || this.ending) return;
      this.open = undefined;
      void this.load();
    });
  }

  /** In milliseconds. It counts only while a record is on the screen. */
  get timeLeft(): number {
    return this.open && this.connection ? this.connection.expiresAt - clock.now : Infinity;
  }

  async load(): Promise<void> {
    this.busy = true;
    this.ending = undefined;
    try {
      const connection = await openConnection(this.#id);
      if (this.ending) return;
      this.connection = connection;
      const fetched = await fetchChart(
        connection,
        ({ recordCount }) => (this.recordCount = recordCount),
      );
      if (!this.ending) this.#show(fetched, connection);
    } catch (error) {
      if (this.ending) return;
      if (hasExpired(error)) this.end('expired');
      else if (!this.open) this.end('unreachable');
    }
    this.busy = false;
  }

  stay(): Promise<void> {
    return this.#attempt(async () => (this.connection = await stayConnected(this.#id)));
  }

  /** Ends every connection of this browser, in every tab. */
  signOut(): Promise<void> {
    return this.#attempt(async () => {
      await signOut();
      this.end('signed-out');
    });
  }

  /** Takes the record off the screen, which may be a shared one. */
  end(ending: Ending): void {
    this.ending = ending;
    this.open = this.connection = undefined;
    this.busy = this.refused = false;
  }

  #show(fetched: Fetched, { provider, patientId }: Connection): void {
    if (fetched.expired && !fetched.recordCount && !this.open) return this.end('expired');
    const open = new OpenChart(
      readChart([fetched.source]),
      patientId,
      provider,
      fetched.fetchedAt,
      fetched,
    );
    // A second try that went worse must not take away what the first one brought.
    const lostRecords = fetched.recordCount < (this.open?.fetched?.recordCount ?? 0);
    if (!(lostRecords && open.incomplete)) this.open = open;
  }

  async #attempt(action: () => Promise<unknown>): Promise<void> {
    this.refused = false;
    try {
      await action();
    } catch (error) {
      if (hasExpired(error)) this.end('expired');
      else this.refused = true;
    }
  }
}
