/** `doseAndRate`, whose entries describe one dose in several ways and are never added up. */
import type { Amount, Dosage, LabelledAmount, Rate, Term } from '../dosage/model.ts';
import { valueIn } from '../dosage/units.ts';
import { codeMeans, extensionsFor } from '../profiles/reading.ts';
import { codingsOf } from './concept.ts';
import { asAmount, asRatio, elementNames, rangeOf, type DosageReader } from './dosage-reader.ts';
import { readTerm } from './dosage-terms.ts';
import { asList, asObject, asText, type JsonObject } from './json.ts';

export type NameReference = (reference: unknown) => string | undefined;

export const AMOUNT_ELEMENTS = 'doseQuantity doseRange rateRatio rateRange rateQuantity';

const ENTRY = elementNames(`type ${AMOUNT_ELEMENTS}`);
const asRange = rangeOf(asAmount);

interface Entry {
  readonly dose: Amount | undefined;
  readonly rate: Rate | undefined;
  readonly basis: string | undefined;
  /** A device's name for one of its figures. */
  readonly label: Term | undefined;
  /** What was ordered comes first, and what was calculated from it last. */
  readonly rank: number;
}

const differ = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);

function readEntry(entry: JsonObject, reader: DosageReader, nameReference: NameReference): Entry {
  const flow = reader.either(reader.one(entry.rateQuantity, asAmount), reader.one(entry.rateRange, asRange));
  const codings = codingsOf(entry.type);
  const names = [asText(asObject(entry.type)?.text), ...codings.flatMap(({ code, display }) => [code, display])].join();
  return {
    dose: reader.either(reader.one(entry.doseQuantity, asAmount), reader.one(entry.doseRange, asRange)),
    rate: reader.either(reader.one(entry.rateRatio, asRatio), flow && { amount: flow }),
    basis: reader.one(extensionsFor('dose-basis', entry)[0]?.valueReference, (target) => nameReference(target)),
    label: codings.some(({ code }) => codeMeans('labelled-amount', code)) ? readTerm(entry.type, reader) : undefined,
    rank: /ordered/i.test(names) ? 0 : /calculated/i.test(names) ? 2 : 1,
  };
}

function figuresOf({ dose, rate, basis, label }: Entry): LabelledAmount[] {
  return [dose && { amount: dose }, rate]
    .filter((figure) => figure !== undefined)
    .map((figure) => ({ ...figure, label: label ?? (basis ? { text: basis } : undefined) }));
}

export function readAmounts(
  dosage: JsonObject,
  reader: DosageReader,
  nameReference: NameReference,
): Pick<Dosage, 'dose' | 'rate' | 'basis' | 'labelled'> {
  // STU3 has the dose and the rate on the dosage itself.
  const entries = [...asList(dosage.doseAndRate).map((entry) => reader.parts(entry, ENTRY)), dosage]
    .map((entry) => readEntry(entry, reader, nameReference))
    .filter(({ dose, rate }) => dose ?? rate);
  const plain = entries.filter(({ label }) => !label).sort((one, other) => one.rank - other.rank);
  const [dosed, rated] = [plain.find(({ dose }) => dose), plain.find(({ rate }) => rate)];
  const lead = dosed ?? rated;
  const labelled = entries.filter(({ label }) => label).flatMap(figuresOf);
  for (const entry of plain.slice(1)) {
    const rival = {
      ...entry,
      dose: entry.rank === dosed?.rank && differ(entry.dose, dosed.dose) ? entry.dose : undefined,
      rate: entry.rank === rated?.rank && differ(entry.rate, rated.rate) ? entry.rate : undefined,
    };
    // Two amounts of equal standing may be one dose in two units, but in one unit they are two answers.
    const value = rival.dose && entry.basis === lead?.basis ? valueIn(rival.dose, dosed?.dose?.measure) : undefined;
    if (value !== undefined && value !== dosed?.dose?.value) reader.contradictory = true;
    labelled.push(...figuresOf(rival));
  }
  return { dose: dosed?.dose, rate: rated?.rate, basis: lead?.basis, labelled };
}
