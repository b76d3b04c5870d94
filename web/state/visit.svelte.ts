import { route } from './route.svelte.ts';
import { differentPeople, peopleIn } from '../../src/medications/read/index.ts';
import type { Patient } from '../../src/medications/model/index.ts';
import { endConnection, onSignOut, signOut, type Connection } from '../connection/index.ts';
import {
  beginAdding,
  endAdding,
  forgetList,
  idsInAddress,
  listBeingAddedTo,
  rememberedName,
  showInAddress,
} from './address.ts';
import { ConnectedSource } from './connected-source.svelte.ts';
import type { Ending, ListSource, Loaded } from './loaded.ts';
import { OpenChart } from './open-chart.svelte.ts';

/** A source that was not joined, and the two people who cannot be one. */
export interface Refusal {
  readonly name: string | undefined;
  readonly ours: Patient;
  readonly theirs: Patient;
}

const isConnected = (source: ListSource): source is ConnectedSource =>
  source instanceof ConnectedSource;

/** What one tab has open: the sources of its list, and one that is waiting to join them. */
export class Visit {
  sources = $state.raw<readonly ListSource[]>([]);
  /** It joins only when the reader confirms that it is the same person's. */
  candidate = $state.raw<ListSource>();
  refusal = $state.raw<Refusal>();
  /** Set only when every source has loaded or failed. */
  open = $state.raw<OpenChart>();
  busy = $state.raw(false);
  /** Why nothing is left to show. */
  ending = $state.raw<Ending>();
  /** The last attempt to stay, to remove a source or to sign out did not reach the edge. */
  refused = $state.raw(false);

  /** A further provider whose records never arrived, so that nobody could confirm whose they are. */
  #unjoined: ListSource | undefined;

  /** Any site may frame a page without a record, and an EHR's frame is about one patient at one provider. */
  readonly isFramed = self !== top;
  readonly #connected = $derived(
    [...this.sources, ...(this.candidate ? [this.candidate] : [])].filter(isConnected),
  );
  readonly recordCount = $derived(
    this.#connected.reduce((sum, { recordCount }) => sum + recordCount, 0),
  );

  /** The live connection that ends first. */
  readonly connection: Connection | undefined = $derived(
    this.#connected
      .flatMap(({ connection }) => connection ?? [])
      .sort((one, other) => one.expiresAt - other.expiresAt)[0],
  );

  constructor() {
    const connect = (id: string): ConnectedSource => new ConnectedSource(id, rememberedName(id));
    const [first, ...others] = idsInAddress();
    const earlier = this.isFramed ? [] : listBeingAddedTo();
    const isNew =
      first !== undefined && !others.length && earlier.length > 0 && !earlier.includes(first);
    if (isNew) this.candidate = connect(first);
    else if (first) endAdding();
    this.sources = (isNew ? earlier : first ? [first, ...(this.isFramed ? [] : others)] : []).map(
      connect,
    );

    onSignOut(() => this.#end('signed-out'));
    // Back may bring the page out of the browser's memory, where it has heard of no sign-out.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted || !this.#connected.length) return;
      if (!this.candidate) endAdding();
      this.open = undefined;
      void this.load();
    });
  }

  /** Loads every connection, side by side. One that fails takes nothing from the others. */
  async load(): Promise<void> {
    if (this.#unjoined) [this.candidate, this.#unjoined] = [this.#unjoined, undefined];
    if (!this.#connected.length) return;
    this.busy = true;
    this.ending = undefined;
    await Promise.all(this.#connected.map((source) => source.load()));
    if (this.ending) return;
    this.#settle();
    this.busy = false;
  }

  /** Opens files as the list, or offers them for the one that is open. */
  addFiles(loaded: Loaded, { alone }: { alone: boolean }): void {
    const source = { name: loaded.name, loaded };
    this.refusal = undefined;
    if (alone) this.sources = [source];
    else this.candidate = source;
    this.#settle();
  }

  /** To be called as the tab leaves for a further provider's sign-in. */
  leaveToAdd(): void {
    beginAdding(this.sources.filter(isConnected));
  }

  confirm(): void {
    const { candidate } = this;
    if (!candidate) return;
    // A new sign-in takes the place of an older one for the same record.
    const isReplaced = (source: ListSource): boolean =>
      isConnected(source) &&
      source.name === candidate.name &&
      (!source.loaded || source.loaded.patient === candidate.loaded?.patient);
    const replaced = isConnected(candidate) ? this.sources.filter(isReplaced) : [];
    this.sources = [...this.sources.filter((source) => !replaced.includes(source)), candidate];
    this.candidate = undefined;
    for (const source of replaced) void this.#disconnect(source);
    this.#settle();
  }

  decline(): void {
    if (this.candidate) void this.#disconnect(this.candidate);
    this.candidate = undefined;
    this.#settle();
  }

  async remove(source: ListSource): Promise<void> {
    if (!(await this.#disconnect(source))) return;
    this.sources = this.sources.filter((other) => other !== source);
    this.refusal = undefined;
    if (!this.sources.length && isConnected(source)) this.#end('signed-out');
    else this.#settle();
  }

  async stay(): Promise<void> {
    await this.#attempt(() =>
      Promise.all(
        this.#connected.filter(({ connection }) => connection).map((source) => source.stay()),
      ),
    );
    if (this.#connected.some(({ ending }) => ending)) this.#settle();
  }

  /** Takes the records of each connection whose time is up off the screen. */
  expire(now: number): void {
    const over = this.#connected.filter(
      ({ connection }) => connection && connection.expiresAt <= now,
    );
    for (const source of over) source.end('expired');
    if (over.length) this.#settle();
  }

  /** Ends every connection of this browser, in every tab. */
  async signOut(): Promise<void> {
    if (await this.#attempt(signOut)) this.#end('signed-out');
  }

  #end(ending: Ending): void {
    if (!this.sources.length && !this.open) return;
    for (const source of this.#connected) source.end(ending);
    if (ending === 'signed-out') this.sources = [];
    if (ending !== 'unreachable') forgetList();
    this.ending = ending;
    this.open = this.candidate = this.refusal = this.#unjoined = undefined;
    this.busy = this.refused = false;
  }

  /** Drops each source that is about someone born on another day than those before it. */
  #refuseOthers(): void {
    const people: Patient[] = [];
    for (const source of [...this.sources, this.candidate]) {
      const own = source?.loaded ? peopleIn(source.loaded) : [];
      const [ours, theirs] = differentPeople([...people, ...own]) ?? [];
      if (!source || !ours || !theirs) {
        people.push(...own);
        continue;
      }
      this.refusal = { name: source.name, ours, theirs };
      this.sources = this.sources.filter((other) => other !== source);
      if (source === this.candidate) this.candidate = undefined;
      void this.#disconnect(source);
    }
  }

  #settle(): void {
    const { candidate } = this;
    // With nothing to compare it with, a new source is a list of its own. One that failed is shown as missing.
    if (candidate && (!candidate.loaded || !this.sources.some(({ loaded }) => loaded))) {
      if (candidate.loaded) this.sources = [candidate];
      else this.#unjoined = candidate;
      this.candidate = undefined;
    }
    this.#refuseOthers();
    const loaded = this.sources.flatMap((source) => source.loaded ?? []);
    const lost = [...this.sources, ...(this.#unjoined ? [this.#unjoined] : [])].flatMap(
      ({ name, ending }) => (ending ? { name, ending } : []),
    );
    if (!loaded.length && lost[0])
      return this.#end(
        lost.some(({ ending }) => ending === 'unreachable') ? 'unreachable' : lost[0].ending,
      );
    this.open = loaded.length ? new OpenChart(loaded, lost) : undefined;
    if (this.candidate) return;
    endAdding();
    showInAddress(this.sources.filter(isConnected));
    // Files alone have no address of their own, so their list needs a view.
    if (this.open && !this.#connected.length && !route.view) route.go('list');
  }

  /** Whether it is surely ended. */
  async #disconnect(source: ListSource): Promise<boolean> {
    return isConnected(source) ? this.#attempt(() => endConnection(source.id)) : true;
  }

  async #attempt(action: () => Promise<unknown>): Promise<boolean> {
    this.refused = false;
    await action().catch(() => (this.refused = true));
    return !this.refused;
  }
}
