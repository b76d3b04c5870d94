import { words } from './words.svelte.ts';

/** Long enough for the list to have been painted. */
const PREFETCH_DELAY_MS = 200;

/** A component that is downloaded when first needed. Once it is here it draws without waiting, as printing requires. */
export class OnDemand<Part> {
  component = $state.raw<Part>();
  failed = $state.raw(false);
  readonly #download: () => Promise<Part>;

  constructor(download: () => Promise<Part>) {
    this.#download = download;
  }

  /** Fetches it ahead of need. Returns the way to call that off. */
  loadSoon(): () => void {
    const timer = setTimeout(() => this.load(), PREFETCH_DELAY_MS);
    return () => clearTimeout(timer);
  }

  load(): void {
    Promise.all([this.#download(), words.loadWhole()]).then(
      ([component]) => (this.component = component),
      (error) => {
        this.failed = true;
        reportError(error);
      },
    );
  }
}
