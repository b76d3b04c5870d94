/** Longer than anyone waits between two clicks, and than most token requests. */
const HANDOVER_MS = 30_000;

/**
 * A sign-in between its callback and the first use of its new key. After a double click the browser drops the answer
 * that holds that key, so the second callback must be given it too. It lives in memory only.
 */
export class Handover {
  readonly iss: string;
  /** The launch, which opens only with the cookie of the browser that started it. */
  readonly sealed: string;
  readonly code: string;
  readonly #endsAt = Date.now() + HANDOVER_MS;
  readonly #key: Promise<string | undefined>;
  #settle: (key: string | undefined) => void = () => {};

  constructor(iss: string, sealed: string, code: string) {
    this.iss = iss;
    this.sealed = sealed;
    this.code = code;
    this.#key = new Promise((resolve) => (this.#settle = resolve));
  }

  get isOver(): boolean {
    return Date.now() >= this.#endsAt;
  }

  /** Without a key, the sign-in has failed. */
  finish(key?: string): void {
    this.#settle(key);
  }

  /** Waits for the first callback to end. */
  async key(): Promise<string | undefined> {
    const timer = setTimeout(() => this.finish(), this.#endsAt - Date.now());
    return this.#key.finally(() => clearTimeout(timer));
  }
}
