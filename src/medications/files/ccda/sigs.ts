/** Tidies the texts that vendors give as directions. */
import { unitNamed } from '../../lexicon/index.ts';
import { comparable, inDays, mapDefined } from '../../model/index.ts';
import { keysBeyond } from './beyond.ts';
import { fieldIn } from './fields.ts';
import { asPassage } from './narrative.ts';
import { first, type Tag } from './tree.ts';
import { quantityOf } from './values.ts';
import { daysIn, soundsLikeDirections } from './words.ts';

/** Each text once, and none that another holds as whole words. */
export function distinct(texts: readonly (string | undefined)[]): string[] {
  const byWords = new Map(
    mapDefined(texts, (text) => (text ? ([` ${comparable(text)} `, text] as const) : undefined)),
  );
  const keys = [...byWords.keys()];
  const isHeld = (key: string): boolean =>
    keys.some((other) => other !== key && other.includes(key));
  return [...byWords].filter(([key]) => !isHeld(key)).map(([, text]) => text);
}

/** "medication:Aspirin|dose:MG mg|route:ORAL|frequency:BID" says "ORAL, BID". */
export function withoutLabels(text: string | undefined): string | undefined {
  const parts = text?.split('|') ?? [];
  if (parts.length < 2 || fieldIn(parts[0] ?? '')?.column !== 'name') return text;
  const values = mapDefined(parts.slice(1), (part) => {
    const { column, text: value = '' } = fieldIn(part) ?? {};
    if (column === 'dose') return /\d/.test(value) ? value : undefined;
    return column === 'route' || column === 'frequency' ? asPassage(value) : part;
  });
  return values.join(', ') || undefined;
}

/** More tablets or capsules than this are no dose. */
const LEAST_PACK = 20;

/** "30 units, at bedtime, 10 mL" ends with the amount dispensed, which would pass for a second dose. */
export function splitSupply(text: string, activity: Tag): { sig: string; supplyNote?: string } {
  const supplied = quantityOf(first(activity, 'entryRelationship', 'supply', 'quantity'))?.value;
  const [, sig = '', amount, unit = ''] =
    /^(\d[^,]*,.*), ([\d.]+) ([a-z]+\(s\)|ml|g|ea)$/i.exec(text) ?? [];
  const measure = unitNamed(unit);
  if (inDays({ value: 1, measure: { name: measure } }) || measure === 'dose') return { sig: text };
  if (Number(amount) === supplied) return { sig };
  const isPack = (measure === 'tablet' || measure === 'capsule') && Number(amount) >= LEAST_PACK;
  return isPack && !supplied ? { sig, supplyNote: `Quantity: ${amount} ${unit}` } : { sig: text };
}

/** An entry's own text often only repeats its row, with labels or dates. Any other amount or time must be weighed too. */
export function addsDirections(own: string, known: readonly string[]): boolean {
  if (!soundsLikeDirections(own) || daysIn(own).length) return false;
  return keysBeyond(known)(own).some((key) => /^\d/.test(key) || soundsLikeDirections(key));
}
