/** Which records of one medicine give the same directions. */
import { isComplete, structureKey } from '../dosage/course.ts';
import type { MedicationRecord } from '../record.ts';

interface Directed {
  readonly record: MedicationRecord;
  readonly structure: string;
  readonly text: string;
}

function directedOf(record: MedicationRecord): Directed {
  const text = record.written.join(' ').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
  return { record, structure: structureKey(record.dosages), text };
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
  if (records.length === 1)
    return records.filter((one) => one.written.length || structureKey(one.dosages)).map((one) => [one]);
  const fullness = ({ structure, text }: Directed): number => (structure ? 2 : 0) + (text ? 1 : 0);
  const directed = records.map(directedOf).filter(fullness);
  directed.sort((one, other) => fullness(other) - fullness(one));

  const regimens: Directed[][] = [];
  const found = new Map<string, Directed[]>();
  for (const one of directed) {
    const { structure, text } = one;
    const keys = [`${structure}\n${text}`, `${structure}\n`, `\n${text}`] as const;
    const sameStructure = structure && isComplete(one.record.dosages) ? found.get(keys[1]) : undefined;
    let regimen =
      found.get(keys[0]) ??
      (sameStructure && wordingsAgree(text, sameStructure[0]?.text ?? '') ? sameStructure : undefined);
    if (!regimen) regimens.push((regimen = []));
    regimen.push(one);
    for (const key of keys) if (!found.has(key)) found.set(key, regimen);
  }
  return regimens.map((regimen) => regimen.map(({ record }) => record));
}
