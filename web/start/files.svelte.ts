import type { Chart, FileProblem } from '../../src/medications/model/index.ts';
import { readChart } from '../../src/medications/read/index.ts';
import { OpenChart, route } from '../state/index.ts';

/** Files that the reader chose. They are read in this tab and kept only in its memory. */
export class OpenedFiles {
  busy = $state.raw(false);
  /** Why the last files gave nothing to show. */
  problems = $state.raw<readonly FileProblem[]>([]);
  /** The files could not be read at all, or the code that reads them did not arrive. */
  failed = $state.raw(false);
  chart = $state.raw<Chart>();
  /** Unset while it is not known whose medicines to show. */
  open = $state.raw<OpenChart>();
  names = $state.raw('');
  #openedAt = 0;

  async read(files: readonly File[]): Promise<void> {
    if (!files.length || this.busy) return;
    this.close();
    this.busy = true;
    this.names = files.map(({ name }) => name).join(', ');
    this.#openedAt = Date.now();
    try {
      await this.#read(files);
    } catch (error) {
      this.failed = true;
      reportError(error);
    }
    this.busy = false;
  }

  choose(patient: string): void {
    this.open = this.chart && new OpenChart(this.chart, patient, this.names, this.#openedAt);
  }

  close(): void {
    this.chart = this.open = undefined;
    this.problems = [];
    this.failed = false;
  }

  async #read(files: readonly File[]): Promise<void> {
    const { MAX_FILE_BYTES, readFiles, tooLarge } =
      await import('../../src/medications/files/index.ts');
    const contents = files
      .filter(({ size }) => size <= MAX_FILE_BYTES)
      .map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
    const { sources, problems } = readFiles(await Promise.all(contents));
    problems.push(
      ...files.filter(({ size }) => size > MAX_FILE_BYTES).map(({ name }) => tooLarge(name)),
    );
    if (!sources.length) {
      this.problems = problems;
      return;
    }
    const { patients } = (this.chart = readChart(sources, problems));
    if (patients.length <= 1) this.choose(patients[0]?.key ?? '');
    route.go('list');
  }
}
