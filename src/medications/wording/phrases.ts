import type { MedicationCatalogue } from '../wording/catalogue.ts';
import { unique } from '../model/index.ts';

/** The part of a catalogue that wording needs. */
export type Wording = Pick<MedicationCatalogue, 'locale' | 'dosage'>;

type Part = string | false | undefined;

export function join(parts: readonly Part[], separator = ' '): string {
  return parts.filter(Boolean).join(separator);
}

/** "a, b and c". */
export function list(items: readonly string[], conjunction: string): string {
  return join([items.slice(0, -1).join(', '), items.at(-1)], ` ${conjunction} `);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function once(texts: readonly Part[]): string[] {
  return unique(texts).filter((text): text is string => Boolean(text));
}
