/** The medication activities of one section. */
import { groupBy, mapDefined, type Day, type JsonObject } from '../../model/index.ts';
import { linesBeyond } from './beyond.ts';
import { directionPointers, directionsOf } from './directions.ts';
import { dosagesOf, doseNotes } from './dosage.ts';
import { endsDiffer, laterEndInRow, writtenEnds } from './ends.ts';
import type { Cell } from './fields.ts';
import type { Clues } from './matching.ts';
import { passageOf } from './narrative.ts';
import { directionsAsName, productCodings, productNames, productOf } from './product.ts';
import { absenceIn, cellsIn, nameIn, rowText, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { withoutLabels } from './sigs.ts';
import { hasFillerEnd, observedStatus, statusOf, type Status } from './status.ts';
import { supplyOf, type Supply } from './supply.ts';
import { periodOf } from './timing.ts';
import { all, attribute, first, hasTemplate, isTrue, type Tag } from './tree.ts';
import {
  conceptOf,
  identifiersOf,
  labelOf,
  VACCINES,
  type Concept,
  type Identifier,
} from './values.ts';
import { absenceNamed, isGivenByStaff, type Absence } from './words.ts';

/** What a section's medicines are: the list for the home, or something beside it. */
export type Role = 'list' | 'prescribed' | 'admission' | 'visit' | 'plan';

export interface Activity {
  readonly role: Role;
  readonly identifiers: readonly Identifier[];
  readonly medicine: Concept;
  readonly status: Status;
  /** Why the status is not the one that the entry gave. */
  readonly statusReason?: string | undefined;
  /** It is an order, not a report of use. */
  readonly ordered: boolean;
  readonly start: string | undefined;
  readonly end: string | undefined;
  readonly dosages: readonly JsonObject[];
  readonly reasons: readonly Concept[];
  readonly notes: readonly string[];
  readonly supply: Supply;
}

export interface Medications {
  readonly activities: Activity[];
  /** What its placeholders say. */
  readonly absences: Absence[];
  /** Rows that name a medicine for which no entry was found. */
  readonly strayRows: Row[];
  /** There are more of those than entries without a row, so a medicine is surely missing. */
  readonly lacksEntries: boolean;
  /** What else the narrative says that no activity does. */
  readonly otherLines: string[];
}

const IMMUNISATION_TEMPLATES = [
  '2.16.840.1.113883.10.20.22.4.52',
  '2.16.840.1.113883.10.20.22.4.120',
];
const PROPOSING_MOODS = ['PRP', 'RMD'];

function materialOf(activity: Tag): Tag | undefined {
  const product = first(activity, 'consumable', 'manufacturedProduct');
  return first(product, 'manufacturedMaterial') ?? first(product, 'manufacturedLabeledDrug');
}

export function isImmunisation(activity: Tag): boolean {
  return (
    IMMUNISATION_TEMPLATES.some((root) => hasTemplate(activity, root)) ||
    productCodings(materialOf(activity))[0]?.system === VACCINES
  );
}

function cluesOf(activity: Tag, section: Section): Clues {
  const material = materialOf(activity);
  const { sigs, instructions } = directionPointers(activity);
  const { start, end } = periodOf(activity);
  const ownTexts = mapDefined([first(activity, 'text'), ...sigs], (text) =>
    withoutLabels(passageOf(text)),
  );
  return {
    entry: activity,
    pointers: [
      first(material, 'code', 'originalText'),
      first(activity, 'text'),
      ...sigs,
      ...instructions,
    ],
    names: productNames(material, section),
    codes: mapDefined(productCodings(material), ({ code }) => code),
    start,
    end,
    words: [attribute(first(activity, 'doseQuantity'), 'value') ?? '', ...ownTexts]
      .join(' ')
      .trim(),
  };
}

function roleOf(activity: Tag, row: Row | undefined, role: Role): Role {
  if (PROPOSING_MOODS.includes(attribute(activity, 'moodCode') ?? '')) return 'plan';
  const headings = [row?.caption, cellsIn(row, 'name')[0]?.heading, row?.cells[0]?.heading];
  return headings.some((heading) => isGivenByStaff(heading ?? '')) ? 'visit' : role;
}

function reasonsOf(activity: Tag, { narrative }: Section): Concept[] {
  return all(activity, 'entryRelationship')
    .filter((link) => attribute(link, 'typeCode') === 'RSON')
    .flatMap((link) => all(link, 'observation', 'value'))
    .flatMap((value) => conceptOf(value, narrative) ?? [])
    .filter(labelOf);
}

function labelled(cells: readonly Cell[]): string[] {
  return mapDefined(cells, ({ tag, heading }) => passageOf(tag) && `${heading}: ${passageOf(tag)}`);
}

/** What the row says of a status that is in doubt. */
function statusNotes(row: Row | undefined): string[] {
  return labelled([...cellsIn(row, 'status'), ...cellsIn(row, 'current'), ...cellsIn(row, 'end')]);
}

function activityOf(tag: Tag, row: Row | undefined, context: Context): Activity {
  const { section, role, isDischarge, written } = context;
  const medicine = productOf(materialOf(tag), row, section);
  const names = [
    ...mapDefined([medicine.text], (text) => text),
    ...productNames(materialOf(tag), section),
  ];
  const misplaced = directionsAsName(materialOf(tag), row, section);
  const directions = directionsOf(tag, { section, row, names, misplaced });
  const period = periodOf(tag);
  const negated = isTrue(tag, 'negationInd');
  const ordered = attribute(tag, 'moodCode') !== 'EVN';
  const ownRole = roleOf(tag, row, role);
  const status = statusOf({
    code: attribute(first(tag, 'statusCode'), 'code'),
    observed: observedStatus(tag, section.narrative),
    period,
    row,
    title: section.title,
    isDischarge,
    written,
  });
  const isEndInDoubt =
    status === 'unknown' && (hasFillerEnd(period, row) || endsDiffer(row, period, written));
  const isOneDay = period.isMoment && (negated || ownRole === 'visit');
  const end = period.end ?? (isOneDay ? period.start : undefined);
  // An end that only the row gives stops the doses, but makes no medicine a running one.
  const rowEnd = status === 'active' ? laterEndInRow(row, period, written) : undefined;
  const hasUnreadEnd = status === 'active' && !end && !rowEnd;
  return {
    role: ownRole,
    identifiers: identifiersOf(tag),
    medicine,
    // A negation means "not given" or "not taken", never "do not take".
    status: negated && status !== 'entered-in-error' ? 'not-taken' : status,
    ordered,
    start: period.start,
    end: isEndInDoubt ? undefined : (end ?? rowEnd),
    dosages: dosagesOf(tag, directions, section.narrative),
    reasons: reasonsOf(tag, section),
    notes: [
      ...directions.notes,
      ...(status === 'unknown' ? statusNotes(row) : []),
      ...(hasUnreadEnd && writtenEnds(row, period).length ? labelled(cellsIn(row, 'end')) : []),
      ...(isEndInDoubt ? [`End in the entry, but not in the table: ${period.end}`] : []),
      ...doseNotes(tag, medicine.text),
      ...(period.unreadable ? [`Unreadable date: ${period.unreadable}`] : []),
    ],
    supply: supplyOf(tag, ordered, row),
  };
}

/** What an entry says, if it stands for no medicine. One with no name but with directions is still a medicine. */
function absenceOf(
  tag: Tag,
  activity: Activity,
  row: Row | undefined,
  section: Section,
): Absence | undefined {
  const { medicine, dosages } = activity;
  if (medicine.text) return absenceNamed(medicine.text);
  if (medicine.coding?.length) return undefined;
  const said =
    absenceIn(row) ??
    absenceNamed(section.narrative.wordsOf(first(tag, 'text'))) ??
    absenceNamed(attribute(first(tag, 'code'), 'displayName'));
  if (said) return said;
  if (isTrue(tag, 'negationInd')) return section.absence() ?? 'none';
  // An empty template may keep a dose and a rhythm, which mean nothing beside "No known medications".
  const isDenied = section.absence() !== undefined && !row && !section.statements().length;
  const hasDirections = dosages.some(
    ({ text, patientInstruction, doseAndRate }) =>
      text ?? patientInstruction ?? (doseAndRate && !isDenied),
  );
  return hasDirections ? undefined : (section.absence() ?? 'no-information');
}

function textsOf({ medicine, dosages, reasons, notes }: Activity): string[] {
  const directions = dosages.flatMap(({ text, patientInstruction }) => [text, patientInstruction]);
  const displays = medicine.coding?.map(({ display }) => display) ?? [];
  return [medicine.text, ...displays, ...directions, ...reasons.map(labelOf), ...notes].filter(
    (text) => typeof text === 'string',
  );
}

/** Some vendors give every entry the same id, which would then tie unlike medicines together. */
function withoutSharedIds(activities: readonly Activity[]): Activity[] {
  const uses = activities.flatMap(({ identifiers, medicine }) =>
    identifiers.map((id) => ({ id, name: medicine.text })),
  );
  const shared = new Set(
    [...groupBy(uses, ({ id }) => `${id.system}|${id.value}`).values()]
      .filter((same) => same.some(({ name }) => name !== same[0]?.name))
      .flatMap((same) => same.map(({ id }) => id)),
  );
  return activities.map((one) => ({
    ...one,
    identifiers: one.identifiers.filter((id) => !shared.has(id)),
  }));
}

export interface Context {
  readonly section: Section;
  readonly role: Role;
  readonly isDischarge: boolean;
  /** The day on which the document was made. */
  readonly written: Day | undefined;
}

export function readMedications(entries: readonly Tag[], context: Context): Medications {
  const { section } = context;
  const tags = entries.filter((tag) => !isImmunisation(tag));
  const rows = section.rowsFor(tags.map((tag) => cluesOf(tag, section)));
  const activities: Activity[] = [];
  const absences: Absence[] = [];
  let withoutRow = 0;
  tags.forEach((tag, index) => {
    const activity = activityOf(tag, rows[index], context);
    const absence = absenceOf(tag, activity, rows[index], section);
    if (absence) absences.push(absence);
    else activities.push(activity);
    if (!absence && !rows[index]) withoutRow++;
  });
  const besides = section.rowsBesides(rows);
  const strayRows = besides.filter(nameIn);
  const otherLines = linesBeyond(
    [...section.prose(), ...besides.filter((row) => !nameIn(row)).map(rowText)],
    [...activities.flatMap(textsOf), ...mapDefined(rows, (row) => row && rowText(row))],
  );
  return {
    activities: withoutSharedIds(activities),
    absences,
    strayRows,
    lacksEntries: strayRows.length > withoutRow,
    otherLines,
  };
}
