import { chartReader } from '../../src/medications/read/index.ts';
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

type Reader = (fetched: Fetched) => Loaded;

function readerFor({ provider: name, base, patientId: patient }: Connection): Reader {
  const read = chartReader({ name, base });
  return (fetched) => {
    const chart = read(fetched.source.resources);
    return { name, chart, patient, readAt: fetched.fetchedAt, fetched };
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

  constructor(id: string, name?: string) {
    this.id = id;
    this.name = name;
  }

  /** Never rejects. */
  async load(): Promise<void> {
    this.ending = undefined;
    let timer: number | undefined;
    try {
      const attempt = download(this.id);
      const read = readerFor(this.#opened(await attempt.connection));
      attempt.follow((fetched) => {
        this.recordCount = fetched.recordCount;
        // Reading waits its turn, so that it holds up no request and takes together what came together.
        clearTimeout(timer);
        if (!this.ending) timer = setTimeout(() => read(fetched));
      });
      const fetched = await attempt.fetched;
      if (!this.ending) this.#keep(fetched, read);
    } catch (error) {
      if (this.ending) return;
      if (hasExpired(error)) this.end('expired');
      else if (!this.loaded) this.end('unreachable');
      if (!(error instanceof ConnectionError)) reportError(error);
    } finally {
      clearTimeout(timer);
    }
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
    this.loaded = this.connection = undefined;
  }

  #opened(connection: Connection): Connection {
    if (!this.ending) [this.connection, this.name] = [connection, connection.provider];
    return connection;
  }

  #keep(fetched: Fetched, read: Reader): void {
    if (fetched.expired && !fetched.recordCount && !this.loaded) return this.end('expired');
    // A second try that went worse must not take away what the first one brought.
    if (fetched.recordCount < (this.loaded?.fetched?.recordCount ?? 0) && !isWhole(fetched)) return;
    this.loaded = read(fetched);
  }
}
