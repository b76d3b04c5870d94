/** `doseAndRate`, whose entries describe one dose in several ways and are never added up. */
import { asObject, asText, codingsOf } from '../../fhir/index.ts';
import { codeMeans, extensionsFor } from '../../guides/index.ts';
import {
  valueIn,
  type Dosage,
  type JsonObject,
  type LabelledAmount,
  type Term,
} from '../../model/index.ts';
import { asAmount, asRatio, elementNames, rangeOf, type DosageReader } from './reader.ts';
import { readTerm } from './terms.ts';

export type NameReference = (reference: unknown) => string | undefined;

export const AMOUNT_ELEMENTS = [
  'doseQuantity',
  'doseRange',
  'rateRatio',
  'rateRange',
  'rateQuantity',
];

const ENTRY = elementNames(['type', ...AMOUNT_ELEMENTS]);
const asRange = rangeOf(asAmount);

interface Entry extends Pick<Dosage, 'dose' | 'rate' | 'basis'> {
  readonly type: unknown;
  /** A device's name for one of its figures. */
  readonly label: Term | undefined;
}

const differ = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) !== JSON.stringify(other);

function readEntry(entry: JsonObject, reader: DosageReader, nameReference: NameReference): Entry {
  const { type, doseQuantity, doseRange, rateQuantity, rateRange, rateRatio } = entry;
  const flow = reader.either(reader.one(rateQuantity, asAmount), reader.one(rateRange, asRange));
  const isDevices = type && codingsOf(type).some(({ code }) => codeMeans('labelled-amount', code));
  return {
    type,
    dose: reader.either(reader.one(doseQuantity, asAmount), reader.one(doseRange, asRange)),
    rate: reader.either(reader.one(rateRatio, asRatio), flow && { amount: flow }),
    basis: reader.one(extensionsFor('dose-basis', entry)[0]?.valueReference, (target) =>
      nameReference(target),
    ),
    label: isDevices ? readTerm(type, reader) : undefined,
  };
}

const RANKS = { taken: 0, ordered: 1, other: 2, calculated: 3 };

/** Epic's `admin-amount` is what the patient takes: 3 capsules, or 5 mL of a dose that was ordered by weight. */
function rankOf({ type }: Entry): number {
  const names = [
    asText(asObject(type)?.text),
    ...codingsOf(type).flatMap(({ code, display }) => [code, display]),
  ].join();
  if (/admin-amount/i.test(names)) return RANKS.taken;
  if (/ordered/i.test(names)) return RANKS.ordered;
  return /calculated/i.test(names) ? RANKS.calculated : RANKS.other;
}

function figuresOf({ dose, rate, basis, label }: Entry): LabelledAmount[] {
  return [dose && { amount: dose }, rate].flatMap((figure) =>
    figure ? { ...figure, label: label ?? (basis ? { text: basis } : undefined) } : [],
  );
}

/** The dose or rate of an entry that has the same standing as the chosen one and says something else. */
function rivalOf<Part extends 'dose' | 'rate'>(
  part: Part,
  entry: Entry,
  chosen?: Entry,
): Entry[Part] | undefined {
  const other = chosen && differ([entry[part], entry.basis], [chosen[part], chosen.basis]);
  if (!other) return undefined;
  // What was ordered stays in sight beside what is taken.
  const standing = rankOf(chosen) === RANKS.taken ? RANKS.ordered : rankOf(chosen);
  return rankOf(entry) <= standing ? entry[part] : undefined;
}

export function readAmounts(
  dosage: JsonObject,
  reader: DosageReader,
  nameReference: NameReference,
): Pick<Dosage, 'dose' | 'rate' | 'basis' | 'labelled'> {
  const plain: Entry[] = [];
  const labelled: LabelledAmount[] = [];
  // STU3 has the dose and the rate on the dosage itself.
  for (const element of [
    ...reader.many(dosage.doseAndRate, (raw) => reader.parts(raw, ENTRY)),
    dosage,
  ]) {
    const entry = readEntry(element, reader, nameReference);
    if (entry.label) labelled.push(...figuresOf(entry));
    else if (entry.dose ?? entry.rate) plain.push(entry);
  }
  plain.sort((one, other) => rankOf(one) - rankOf(other));
  const [dosed, rated] = [plain.find(({ dose }) => dose), plain.find(({ rate }) => rate)];
  const basis = (dosed ?? rated)?.basis;
  for (const entry of plain.slice(1)) {
    const dose = rivalOf('dose', entry, dosed);
    // Two amounts of equal standing may be one dose in two units, but in one unit they are two answers.
    const value = dose && entry.basis === basis ? valueIn(dose, dosed?.dose?.measure) : undefined;
    if (value !== undefined && value !== dosed?.dose?.value) reader.contradictory = true;
    labelled.push(...figuresOf({ ...entry, dose, rate: rivalOf('rate', entry, rated) }));
  }
  return { dose: dosed?.dose, rate: rated?.rate, basis, labelled };
}
