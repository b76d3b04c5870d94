/** What a patient sees on opening an entry. It brings FHIRPath with it, so the page loads it on demand. */
import type { Catalogue } from '../../languages/catalogue.ts';
import type { JsonObject } from '../read/json.ts';
import type { Chart, Located, MedicationRecord } from '../record.ts';
import { indexOf } from './chart-index.ts';
import { pathOf, startingElements } from './expression.ts';
import { BASE, PROFILES, SECTIONS, say, type DetailField, type Profile } from './profile.ts';
import { find, fullText, wordFound, type Wording } from './wording.ts';

export interface Detail {
  readonly label: string;
  readonly value: string;
  readonly markdown?: boolean;
  /** The language of the value, where it is the record's own words and the record says. */
  readonly language?: string;
}

/** An element from which details start. */
interface Subject {
  readonly on: 'record' | 'medication' | 'action';
  readonly focus: JsonObject;
  readonly from: Located;
}

interface Row {
  readonly field: DetailField;
  readonly profile: Profile;
  readonly starts: ReadonlySet<string>;
  /** Its place on the page: by section, and there FHIR's own details first. */
  readonly rank: number;
}

const ROWS: readonly Row[] = PROFILES.flatMap((profile) =>
  (profile.details ?? []).map((field) => ({ field, profile })),
).map(({ field, profile }, index, all) => ({
  field,
  profile,
  starts: startingElements(field.path),
  rank: (SECTIONS.indexOf(field.section) * 2 + (profile === BASE ? 0 : 1)) * all.length + index,
}));

function subjectsOf({ origin, product: { medication } }: MedicationRecord, chart: Chart): Subject[] {
  const actions = indexOf(chart).actions.get(origin) ?? [];
  return [
    { on: 'record', focus: origin.resource, from: origin },
    ...(medication ? [{ on: 'medication', focus: medication.resource, from: medication } as const] : []),
    ...actions.map(({ group, action }) => ({ on: 'action', focus: action, from: group }) as const),
  ];
}

function appliesTo({ field: { on = 'record' }, starts }: Row, subject: Subject, elements: readonly string[]): boolean {
  return (on === 'product' ? subject.on !== 'action' : on === subject.on) && elements.some((name) => starts.has(name));
}

/** Each element is shown once, under the first label that finds it. */
function describe(subject: Subject, chart: Chart, catalogue: Catalogue): [Row, Detail][] {
  const { focus, from } = subject;
  const elements = Object.keys(focus);
  const shown = new Set<unknown>();
  return ROWS.filter((row) => appliesTo(row, subject, elements)).flatMap((row) => {
    const wording: Wording = { chart, catalogue, from, profile: row.profile, trail: [] };
    return find(row.field.path, focus, wording).flatMap((found): [Row, Detail][] => {
      const place = pathOf(found) ?? found;
      const worded = shown.has(place) ? undefined : wordFound(row.field, found, focus, wording);
      if (!worded) return [];
      shown.add(place);
      const { markdown, language } = worded;
      const label = say(row.field.label, catalogue.language);
      return [[row, { label, value: fullText(worded), ...(markdown && { markdown }), ...(language && { language }) }]];
    });
  });
}

/** The details of all these records together, in reading order and without repeats. */
export function detailsOf(records: readonly MedicationRecord[], chart: Chart, catalogue: Catalogue): Detail[] {
  const found = records
    .flatMap((record) => subjectsOf(record, chart))
    .flatMap((one) => describe(one, chart, catalogue));
  found.sort(([one], [other]) => one.rank - other.rank);
  return [...new Map(found.map(([, detail]) => [`${detail.label}\n${detail.value}`, detail])).values()];
}
