import { FLAG_WEIGHTS, type Flag, type Medicine } from '../../src/medications/model/index.ts';
import {
  flagLinesOf,
  type FlagLine,
  type MedicationCatalogue,
} from '../../src/medications/wording/index.ts';

/** Flags that a few words can carry. Their sentences are in the details. */
export const MARKS = [
  'patient-reported',
  'prescription-expired',
  'ended-by-date',
  'old-record',
] as const;

/** They describe an entry rather than raise a question about it. */
const DESCRIPTIVE: readonly Flag[] = [
  'paused',
  'given-by-clinic',
  'may-be-finished',
  'filled-only',
  'unconfirmed',
];

export const isMark = (flag: Flag): flag is (typeof MARKS)[number] =>
  MARKS.some((mark) => mark === flag);

/** The flags that need action, each as a sentence with a next step. */
export function warningsOf(medicine: Medicine, catalogue: MedicationCatalogue): FlagLine[] {
  return flagLinesOf(medicine, catalogue).filter(({ flag }) => FLAG_WEIGHTS[flag] !== 'informs');
}

export function isAlarming(flag: Flag): boolean {
  return FLAG_WEIGHTS[flag] !== 'informs' && !DESCRIPTIVE.includes(flag);
}

/** A current or planned medicine about which someone should be asked. */
export function raisesQuestion({ list, flags }: Medicine): boolean {
  return (list === 'active' || list === 'planned') && flags.some(isAlarming);
}
