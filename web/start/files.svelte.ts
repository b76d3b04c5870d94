import type { Chart, FileProblem } from '../../src/medications/model/index.ts';
import { readChart } from '../../src/medications/read/index.ts';
import { readChosenFiles } from '../files/index.ts';
import type { Loaded } from '../state/index.ts';

const MOST_NAMES = 2;

/** "a.json, b.json +5": a folder's worth of names would fill the first screen. */
function namesOf(files: readonly File[]): string {
  const names = files
    .slice(0, MOST_NAMES)
    .map(({ name }) => name)
    .join(', ');
  return files.length > MOST_NAMES ? `${names} +${files.length - MOST_NAMES}` : names;
}

/** Files that the reader chose. They are read in this tab and kept only in its memory. */
export class OpenedFiles {
  busy = $state.raw(false);
  /** From 0 to 1. */
  progress = $state.raw(0);
  /** Why the last files gave nothing to show. */
  problems = $state.raw<readonly FileProblem[]>([]);
  /** The files could not be read at all, or the code that reads them did not arrive. */
  failed = $state.raw(false);
  /** Set while it is not known whose medicines to show. */
  undecided = $state.raw<Chart>();
  names = $state.raw('');
  readonly #onopen: (loaded: Loaded) => void;

  constructor(onopen: (loaded: Loaded) => void) {
    this.#onopen = onopen;
  }

  async read(files: readonly File[]): Promise<void> {
    if (!files.length || this.busy) return;
    this.busy = true;
    this.failed = false;
    this.progress = 0;
    this.problems = [];
    this.names = namesOf(files);
    try {
      await this.#read(files);
    } catch (error) {
      this.failed = true;
      reportError(error);
    }
    this.busy = false;
  }

  choose(chart: Chart, patient: string): void {
    this.undecided = undefined;
    this.#onopen({ name: this.names, chart, patient, readAt: Date.now() });
  }

  async #read(files: readonly File[]): Promise<void> {
    const { sources, problems } = await readChosenFiles(
      files,
      (done, total) => (this.progress = total ? done / total : 0),
    );
    if (!sources.length) {
      this.problems = problems;
      return;
    }
    const chart = readChart(sources, problems);
    if (chart.patients.length > 1) this.undecided = chart;
    else this.choose(chart, chart.patients[0]?.key ?? '');
  }
}
