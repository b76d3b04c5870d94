import type { Dosage } from '../dosage/model.ts';
import { asObjects, asText } from './json.ts';

export type NameReference = (reference: unknown) => string | undefined;

export function isFiller(text: string): boolean {
  return /^(?:[^\p{L}\p{N}]|none|null)*$/iu.test(text);
}

export const readDosages: (raw: unknown, nameReference: NameReference) => Dosage[] = (raw) =>
  asObjects(raw).map((dosage) => ({
    written: [asText(dosage.patientInstruction) ?? '', asText(dosage.text) ?? ''].filter((text) => !isFiller(text)),
  }));
