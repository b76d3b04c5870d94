/** Which records of one medicine give the same directions. */
import { isComplete, structureKey } from '../dosage/index.ts';
import {
  comparable,
  inDays,
  mapDefined,
  valueIn,
  type Amount,
  type Dosage,
  type Measure,
  type MedicationRecord,
  type Product,
} from '../model/index.ts';
import { amountPerUnitOf } from '../substances/index.ts';
import { weightOf } from '../text/index.ts';

interface Directed {
  readonly record: MedicationRecord;
  readonly structure: string;
  readonly text: string;
  /** Equal for the same directions, whether in words or in structure. Empty unless they are complete and sure. */
  readonly meaning: string;
  /** Higher for a record that says more, and 0 for one that gives no directions. */
  readonly fullness: number;
}

/** For `fullness`. Each is larger than the sum of those after it. */
const WEIGHTS = { structure: 4, text: 2, route: 1 };

const routeOf = ({ route }: Dosage): string | undefined => route?.key ?? route?.text?.toLowerCase();
const routesOf = ({ dosages }: MedicationRecord): string[] => mapDefined(dosages, routeOf);

export function withoutRoutes(dosages: readonly Dosage[]): Dosage[] {
  return dosages.map((dosage) => ({ ...dosage, route: undefined }));
}

/** Keys that are equal for equal dosages. A missing route is no difference, so routes count only if there are several. */
export function structuresOf(records: readonly MedicationRecord[]): string[] {
  const compareRoutes = new Set(records.flatMap(routesOf)).size > 1;
  return records.map(({ dosages, cycle }) => {
    const key = structureKey(compareRoutes ? dosages : withoutRoutes(dosages));
    return cycle ? `${key} every ${inDays(cycle)}` : key;
  });
}

/** A dose as a weight where the strength gives one, and otherwise with tablets and their like as a plain count. */
export function comparableDose(dose: Amount | undefined, product: Product): Amount | undefined {
  if (!dose) return undefined;
  const { measure, value, upTo, comparator } = weightOf(dose, amountPerUnitOf(product)) ?? dose;
  const factor = valueIn({ value: 1, measure }, { name: 'mg' });
  const isCounted =
    ['tablet', 'capsule', 'piece'].includes(measure?.name ?? '') &&
    !measure?.per &&
    !measure?.words;
  const unit: Measure | undefined = factor ? { name: 'mg' } : isCounted ? undefined : measure;
  const restated = (number: number): Amount => ({
    value: Number((number * (factor ?? 1)).toPrecision(6)),
    measure: unit,
  });
  return {
    ...restated(value),
    comparator,
    upTo: upTo && restated(valueIn(upTo, measure) ?? upTo.value),
  };
}

function meaningsOf(records: readonly MedicationRecord[]): string[] {
  const routes = new Set(records.flatMap(({ understood }) => mapDefined(understood, routeOf)));
  return records.map(({ understood, product, cycle }) => {
    if (!isComplete(understood) || understood.some(({ doubt }) => doubt)) return '';
    const dosages = understood.map((dosage) => ({
      ...dosage,
      dose: comparableDose(dosage.dose, product),
      route: routes.size > 1 ? dosage.route : undefined,
      site: dosage.side ?? dosage.site,
      labelled: dosage.labelled.filter(({ label }) => label),
      timing: { ...dosage.timing, words: undefined },
    }));
    return `=${structureKey(dosages)} ${inDays(cycle)}`;
  });
}

function directedOf(record: MedicationRecord, structure = '', meaning = ''): Directed {
  const text = comparable(record.written.join(' '));
  return {
    record,
    structure,
    text,
    meaning,
    fullness:
      (structure ? WEIGHTS.structure : 0) +
      (text ? WEIGHTS.text : 0) +
      (routesOf(record).length ? WEIGHTS.route : 0),
  };
}

/** Two wordings of one full dosage are equal, unless each holds a number that the other lacks. */
function wordingsAgree(one: string, other: string): boolean {
  const numbersIn = (text: string): string[] => text.match(/\d+(?:[.,/]\d+)?/g) ?? [];
  const within = (inner: string, outer: string): boolean =>
    numbersIn(inner).every((number) => numbersIn(outer).includes(number));
  return within(one, other) || within(other, one);
}

/** Groups the records that give directions. A group's fullest record is its first, and otherwise the order is kept. */
export function regimensOf(records: readonly MedicationRecord[]): MedicationRecord[][] {
  const structures = structuresOf(records);
  const meanings = records.length > 1 ? meaningsOf(records) : [];
  const directed = records
    .map((record, index) => directedOf(record, structures[index], meanings[index]))
    .filter(({ fullness }) => fullness);
  directed.sort((one, other) => other.fullness - one.fullness);

  const regimens: Directed[][] = [];
  const found = new Map<string, Directed[]>();
  for (const one of directed) {
    const { structure, text, meaning } = one;
    const [both, structureAlone, textAlone] = [
      `${structure}\n${text}`,
      `${structure}\n`,
      `\n${text}`,
    ];
    const sameStructure = isComplete(one.record.dosages) ? found.get(structureAlone) : undefined;
    let regimen = found.get(both) ?? (meaning ? found.get(meaning) : undefined);
    if (sameStructure && wordingsAgree(text, sameStructure[0]?.text ?? ''))
      regimen ??= sameStructure;
    if (!regimen) regimens.push((regimen = []));
    regimen.push(one);
    // A later record with only this structure, or only this text, joins this regimen too.
    for (const key of [both, structureAlone, textAlone, '\n', meaning])
      if (!found.has(key)) found.set(key, regimen);
  }
  return regimens.map((regimen) => regimen.map(({ record }) => record));
}
