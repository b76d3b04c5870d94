import { successionsOf } from '../../src/medications/changes/index.ts';
import { listMedicines } from './substances.ts';
import {
  standingOf,
  type Chart,
  type MedicationLists,
  type Medicine,
  type Patient,
  type Standing,
} from '../../src/medications/model/index.ts';
import { allergiesOf, type Allergies } from '../../src/medications/read/index.ts';
import type { Fetched } from '../connection/index.ts';
import { clock } from './clock.svelte.ts';
import { meansMissing, noticeLines, type NoticeLine } from './notices.ts';
import { words } from './words.svelte.ts';

export function medicinesIn(standing: Standing, { medicines }: MedicationLists): Medicine[] {
  return medicines.filter((medicine) => standingOf(medicine) === standing);
}

/** One patient's chart, from a connection or from files: what every view draws. */
export class OpenChart {
  readonly chart: Chart;
  readonly patientKey: string;
  readonly patient: Patient | undefined;
  /** The provider's name or the files'. */
  readonly source: string;
  readonly readAt: number;
  /** Files have none. */
  readonly fetched: Fetched | undefined;
  readonly allergies: Allergies;
  readonly lists: MedicationLists;
  /** For each medicine that ends because another dose follows, that other. */
  readonly successors: ReadonlyMap<Medicine, Medicine>;
  readonly incomplete: boolean;
  readonly notices: readonly NoticeLine[];

  constructor(chart: Chart, patient: string, source: string, readAt: number, fetched?: Fetched) {
    this.chart = chart;
    this.patientKey = patient && chart.patientKey(patient);
    this.patient = chart.patients.find(({ key }) => key === this.patientKey);
    this.source = source;
    this.readAt = readAt;
    this.fetched = fetched;
    const search = fetched?.parts.AllergyIntolerance === 'complete' ? 'complete' : 'incomplete';
    this.allergies = allergiesOf(chart, this.patientKey, fetched ? search : 'unknown');
    this.lists = $derived(listMedicines(chart, { today: clock.today, patient }));
    this.successors = $derived(successionsOf(this.lists.medicines));
    this.notices = $derived(noticeLines(this.lists.notices, fetched, words.catalogue));
    this.incomplete = $derived(this.notices.some(meansMissing));
  }

  /** The lists are empty because the prescriptions did not arrive, not because there are none. */
  get cameEmpty(): boolean {
    return (
      !this.lists.medicines.length &&
      !!this.fetched &&
      this.fetched.parts.MedicationRequest !== 'complete'
    );
  }

  /** What to say where a list has no entry. */
  get emptyText(): string {
    const { list } = words.page;
    return this.incomplete
      ? list.emptyPartial
      : this.lists.medicines.length
        ? list.empty
        : list.emptyChart;
  }
}
