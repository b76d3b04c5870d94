/** What a patient sees on opening an entry. It brings FHIRPath with it, so the page loads it on demand. */
import {
  formatDate,
  groupBy,
  type Chart,
  type JsonObject,
  type Located,
  type MedicationRecord,
} from '../model/index.ts';
import {
  BASE,
  pathOf,
  PROFILES,
  say,
  SECTIONS,
  type DetailField,
  type Profile,
} from '../profiles/index.ts';
import type { LabelledCatalogue } from '../wording/index.ts';
import { indexOf } from './chart-index.ts';
import { find, fullText, wordFound, type DetailScope, type Worded } from './fields.ts';
import { mayFind, vocabularyOf } from './needs.ts';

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
  /** Its place on the page: by section, and there FHIR's own details first. */
  readonly rank: number;
}

/** One value of one record. */
interface Fact {
  readonly row: Row;
  readonly record: MedicationRecord;
  readonly worded: Worded;
}

/** In the other sections, values add up or carry a date of their own. */
const ATTRIBUTED: readonly DetailField['section'][] = ['people', 'supply', 'record'];

const ROWS: readonly Row[] = PROFILES.flatMap((profile) =>
  (profile.details ?? []).map((field) => ({ field, profile })),
).map(({ field, profile }, index, all) => ({
  field,
  profile,
  rank: (SECTIONS.indexOf(field.section) * 2 + (profile === BASE ? 0 : 1)) * all.length + index,
}));

function subjectsOf(
  { origin, product: { medication } }: MedicationRecord,
  chart: Chart,
): Subject[] {
  const actions = indexOf(chart).actions.get(origin) ?? [];
  return [
    { on: 'record', focus: origin.resource, from: origin },
    ...(medication
      ? [{ on: 'medication', focus: medication.resource, from: medication } as const]
      : []),
    ...actions.map(({ group, action }) => ({ on: 'action', focus: action, from: group }) as const),
  ];
}

function appliesTo({ on = 'record' }: DetailField, subject: Subject): boolean {
  return on === 'product' ? subject.on !== 'action' : on === subject.on;
}

/** Each element is shown once, under the first label that finds it. */
function describe(
  record: MedicationRecord,
  subject: Subject,
  chart: Chart,
  catalogue: LabelledCatalogue,
): Fact[] {
  const { focus, from } = subject;
  const vocabulary = vocabularyOf(focus);
  const shown = new Set<unknown>();
  return ROWS.filter(
    (row) => appliesTo(row.field, subject) && mayFind(row.field, row.profile, vocabulary),
  ).flatMap((row) => {
    const scope: DetailScope = { chart, catalogue, from, profile: row.profile, trail: [] };
    return find(row.field.path, focus, scope).flatMap((found) => {
      const place = pathOf(found) ?? found;
      const worded = shown.has(place) ? undefined : wordFound(row.field, found, focus, scope);
      if (worded) shown.add(place);
      return worded ? { row, record, worded } : [];
    });
  });
}

/** Where records of different dates disagree, as on substitution, each value says which record it comes from. */
function attributed(facts: readonly Fact[], catalogue: LabelledCatalogue): Worded[] {
  const dates = new Set(facts.map(({ record }) => record.recorded?.text));
  const sameValues = [...groupBy(facts, ({ worded }) => fullText(worded)).values()] as [
    Fact,
    ...Fact[],
  ][];
  return sameValues.map((same) => {
    const [{ row, record, worded }] = same;
    const agreed = new Set(same.map((fact) => fact.record.recorded?.text)).size === dates.size;
    if (agreed || !record.recorded || !ATTRIBUTED.includes(row.field.section)) return worded;
    const source = say('recordOf', catalogue, formatDate(record.recorded, catalogue.locale));
    return { ...worded, remarks: [...(worded.remarks ?? []), source] };
  });
}

/** The details of all these records together, in reading order and without repeats. */
export function detailsOf(
  records: readonly MedicationRecord[],
  chart: Chart,
  catalogue: LabelledCatalogue,
): Detail[] {
  const facts = records.flatMap((record) =>
    subjectsOf(record, chart).flatMap((subject) => describe(record, subject, chart, catalogue)),
  );
  facts.sort((one, other) => one.row.rank - other.row.rank);
  return [...groupBy(facts, ({ row }) => say(row.field.label, catalogue))].flatMap(
    ([label, labelled]) =>
      attributed(labelled, catalogue).map((worded) => {
        const { markdown, language } = worded;
        return {
          label,
          value: fullText(worded),
          ...(markdown && { markdown }),
          ...(language && { language }),
        };
      }),
  );
}
