import { readChart } from '../../src/medications/read/index.ts';
import {
  ConnectionError,
  download,
  stayConnected,
  type Connection,
  type Fetched,
} from '../connection/index.ts';
import type { Ending, ListSource, Loaded } from './loaded.ts';

const hasExpired = (error: unknown): boolean =>
  error instanceof ConnectionError && error.code === 'expired';

const isWhole = ({ parts, expired }: Fetched): boolean =>
  !expired &&
  Object.values(parts).every((state) => state === 'complete' || state === 'not-offered');

function read(fetched: Fetched, { provider, patientId }: Connection): Loaded {
  return {
    name: provider,
    chart: readChart([fetched.source]),
    patient: patientId,
    readAt: fetched.fetchedAt,
    fetched,
  };
}

/** One connection, from its first request to its end. */
export class ConnectedSource implements ListSource {
  readonly id: string;
  name = $state.raw<string>();
  connection = $state.raw<Connection>();
  /** Set only when loading has ended: a later page could still move a medicine to another list. */
  loaded = $state.raw<Loaded>();
  recordCount = $state.raw(0);
  ending = $state.raw<Ending>();
  #soFar: Fetched | undefined;
  /** How many resources of `#soFar` have been read. */
  #readAhead = 0;

  constructor(id: string, name?: string) {
    this.id = id;
    this.name = name;
  }

  /** Never rejects. */
  async load(): Promise<void> {
    this.ending = undefined;
    try {
      const attempt = download(this.id);
      attempt.follow((soFar) => {
        this.#soFar = this.ending ? undefined : soFar;
        this.recordCount = soFar.recordCount;
      });
      const [connection, fetched] = await Promise.all([
        attempt.connection.then((opened) => this.#opened(opened)),
        attempt.fetched,
      ]);
      if (!this.ending) this.#keep(fetched, connection);
    } catch (error) {
      if (this.ending) return;
      if (hasExpired(error)) this.end('expired');
      else if (!this.loaded) this.end('unreachable');
      if (!(error instanceof ConnectionError)) reportError(error);
    }
  }

  /** Reads what has arrived since the last call. It is only a part, and never to be shown. */
  readNews(): Loaded | undefined {
    const { connection } = this;
    const soFar = this.#soFar;
    if (!soFar || !connection) return undefined;
    const resources = soFar.source.resources.slice(this.#readAhead);
    this.#readAhead += resources.length;
    return read({ ...soFar, source: { ...soFar.source, resources } }, connection);
  }

  /** Rejects when the edge could not be reached. */
  async stay(): Promise<void> {
    try {
      this.connection = await stayConnected(this.id);
    } catch (error) {
      if (!hasExpired(error)) throw error;
      this.end('expired');
    }
  }

  /** Takes its records off the screen, which may be a shared one. */
  end(ending: Ending): void {
    this.ending = ending;
    this.loaded = this.connection = this.#soFar = undefined;
  }

  #opened(connection: Connection): Connection {
    if (!this.ending) [this.connection, this.name] = [connection, connection.provider];
    return connection;
  }

  #keep(fetched: Fetched, connection: Connection): void {
    if (fetched.expired && !fetched.recordCount && !this.loaded) return this.end('expired');
    // A second try that went worse must not take away what the first one brought.
    if (fetched.recordCount < (this.loaded?.fetched?.recordCount ?? 0) && !isWhole(fetched)) return;
    this.loaded = read(fetched, connection);
  }
}
