import type { Dosage } from '../model/index.ts';

/** The free text that qualifies a dosage's structure. */
export function remarksOf({ advice, timing }: Pick<Dosage, 'advice' | 'timing'>): string[] {
  return [...advice.map(({ text }) => text), timing.words].filter((text) => text !== undefined);
}

/** The remarks that set a condition. */
export function conditionsOf({ provisos }: Dosage): readonly string[] {
  return provisos?.inRemarks ?? [];
}
