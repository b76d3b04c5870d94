import type { Span } from '../calendar.ts';
import type { Dosage } from './model.ts';

export const treatmentSpan: (dosages: readonly Dosage[], stated: Span | undefined) => Span = (_, stated) =>
  stated ?? {};
export const courseDays: (dosages: readonly Dosage[]) => number | undefined = () => undefined;
export const structureKey: (dosages: readonly Dosage[]) => string = () => '';
export const isComplete: (dosages: readonly Dosage[]) => boolean = () => false;
