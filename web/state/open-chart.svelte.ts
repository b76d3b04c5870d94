import { INTERACTIONS_META } from '../../src/contract/index.ts';
import { successionsOf } from '../../src/medications/changes/index.ts';
import { listAllergies, listMedicines } from '../../src/medications/index.ts';
import {
  standingOf,
  type Chart,
  type Day,
  type MedicationLists,
  type Medicine,
  type Patient,
  type Standing,
} from '../../src/medications/model/index.ts';
import {
  joinCharts,
  type Allergies,
  type AllergySearch,
} from '../../src/medications/read/index.ts';
import { clock } from './clock.svelte.ts';
import type { Loaded, Lost } from './loaded.ts';
import { gapsOfAll, meansMissing, noticeLines, type NoticeLine } from './notices.ts';
import { words } from './words.svelte.ts';

export function medicinesIn(standing: Standing, { medicines }: MedicationLists): Medicine[] {
  return medicines.filter((medicine) => standingOf(medicine) === standing);
}

function allergySearchOf(sources: readonly Loaded[], lost: readonly Lost[]): AllergySearch {
  const states = sources.flatMap(({ fetched }) => fetched?.parts.AllergyIntolerance ?? []);
  if (lost.length || states.some((state) => state !== 'complete')) return 'incomplete';
  return states.length ? 'complete' : 'unknown';
}

/** One patient's chart, from every source of the list: what every view draws. */
export class OpenChart {
  readonly sources: readonly Loaded[];
  readonly lost: readonly Lost[];
  readonly chart: Chart;
  readonly patientKey: string;
  readonly patient: Patient | undefined;
  readonly allergies: Allergies;
  /** Whether the operator has left the check for interactions on. */
  readonly interactions = !document.querySelector(`meta[name=${INTERACTIONS_META}][content=off]`);
  readonly lists: MedicationLists;
  /** Maps a medicine that ends to the one that starts in its place. */
  readonly successors: ReadonlyMap<Medicine, Medicine>;
  /** What did not arrive. */
  readonly gaps: readonly NoticeLine[];
  readonly notices: readonly NoticeLine[];
  readonly incomplete: boolean;

  constructor(sources: readonly Loaded[], lost: readonly Lost[] = []) {
    const only = sources.length === 1 ? sources[0] : undefined;
    const chart = only?.chart ?? joinCharts(sources);
    const patient = only ? only.patient : (chart.patients[0]?.key ?? '');
    this.sources = sources;
    this.lost = lost;
    this.chart = chart;
    this.patientKey = patient && chart.patientKey(patient);
    this.patient = chart.patients.find(({ key }) => key === this.patientKey);
    this.allergies = listAllergies(chart, this.patientKey, allergySearchOf(sources, lost));
    this.lists = $derived(this.listsOn(clock.today));
    this.successors = $derived(successionsOf(this.lists.medicines));
    this.gaps = $derived(gapsOfAll(sources, lost, words.catalogue));
    this.notices = $derived(noticeLines(this.lists.notices, this.gaps, words.catalogue));
    this.incomplete = $derived(this.notices.some(meansMissing));
  }

  listsOn(today: Day): MedicationLists {
    const { chart, patientKey: patient, interactions } = this;
    return listMedicines(chart, { today, patient, interactions });
  }

  /** The lists are empty because the prescriptions did not arrive, not because there are none. */
  get cameEmpty(): boolean {
    const isMissing = ({ fetched }: Loaded): boolean =>
      fetched !== undefined && fetched.parts.MedicationRequest !== 'complete';
    return !this.lists.medicines.length && this.sources.some(isMissing);
  }

  /** A fill that did not arrive would make the count of refills too high. */
  get mayLackFills(): boolean {
    return this.sources.some(
      ({ fetched }) =>
        !['complete', 'not-offered'].includes(fetched?.parts.MedicationDispense ?? 'complete'),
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
