import { words } from './words.svelte.ts';

/** A component that is downloaded when first needed. Once it is here it draws without waiting, as printing requires. */
export class OnDemand<Part> {
  component = $state.raw<Part>();
  failed = $state.raw(false);
  readonly #download: () => Promise<{ default: Part }>;

  constructor(download: () => Promise<{ default: Part }>) {
    this.#download = download;
  }

  load(): void {
    Promise.all([this.#download(), words.loadViews()]).then(
      ([module]) => (this.component = module.default),
      () => (this.failed = true),
    );
  }
}
