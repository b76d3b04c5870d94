import { fetchChart } from './chart.ts';
import type { Connection, Fetched } from './fetched.ts';
import { onSignOut, openConnection, servedConnectionId } from './session.ts';

/** One attempt to load a connection's records, which may have begun before anyone listens. */
export class Download {
  readonly id: string;
  /** Rejects with a `ConnectionError`, and `fetched` then does too. */
  readonly connection: Promise<Connection>;
  readonly fetched: Promise<Fetched>;
  #latest: Fetched | undefined;
  #listener: ((fetched: Fetched) => void) | undefined;

  constructor(id: string) {
    this.id = id;
    this.connection = openConnection(id);
    this.fetched = this.connection.then((connection) =>
      fetchChart(connection, (fetched) => {
        this.#latest = fetched;
        this.#listener?.(fetched);
      }),
    );
    // Whoever finds that the connection has failed does not go on to wait for this.
    this.fetched.catch(() => {});
  }

  /** Reports what has come so far, and then each time that more does. */
  follow(listener: (fetched: Fetched) => void): void {
    this.#listener = listener;
    if (this.#latest) listener(this.#latest);
  }
}

let headStart: Download | undefined;

/** Begins with the connection that the edge served this page for, while the rest of the script is on its way. */
export function takeHeadStart(): void {
  const id = servedConnectionId();
  if (!id) return;
  headStart = new Download(id);
  onSignOut(() => (headStart = undefined));
}

export function download(id: string): Download {
  if (headStart?.id !== id) return new Download(id);
  const begun = headStart;
  headStart = undefined;
  return begun;
}
