/** What a check found about a medicine. Flags, warnings and the reason for a missing dose all derive from it. */
import {
  rowOf,
  type FindingKind,
  type Flag,
  type NamedBy,
  type NamingKind,
  type NextStep,
  type Subjects,
  type Weight,
} from './finding-kinds.ts';
import type { MedicationRecord } from './record.ts';

interface Evidence {
  /** The entry's own records that it rests on. */
  readonly records: readonly MedicationRecord[];
  /** The records that speak against those, such as a stop or another medicine's order. */
  readonly against?: readonly MedicationRecord[];
  /** What else it rests on, such as an allergy and its reactions. Never an id. */
  readonly facts?: readonly string[];
}

export interface Finding extends Evidence {
  readonly kind: FindingKind;
  readonly flag: Flag | undefined;
  readonly weight: Weight;
  readonly step: NextStep;
  /** Its step was raised to `ask-today`, as it withholds a dose that must not be missed. */
  readonly urgent?: true;
  /** What its sentence names. */
  readonly about?: Partial<Subjects>;
}

type About<Kind> = Kind extends NamingKind
  ? { readonly about: Pick<Subjects, NamedBy<Kind>> }
  : { readonly about?: never };

export function findingOf<Kind extends FindingKind>(
  kind: Kind,
  evidence: Evidence & About<Kind>,
): Finding {
  const { flag, weight, step } = rowOf(kind);
  return { kind, flag, weight, step, ...evidence };
}

export function withholdsDose({ weight }: Finding): boolean {
  return weight === 'withholds';
}

/** Someone should be asked, as against a finding that only describes its entry. */
export function raisesQuestion({ step }: Finding): boolean {
  return step === 'ask-today' || step === 'ask';
}

/** These withhold a dose that is over, or that stands under another name. */
const NOTHING_MISSED: readonly FindingKind[] = ['course-over', 'listed-again'];

/** The findings of a medicine that must not be missed. Where they leave its dose open, the question is for today. */
export function madeUrgent(findings: readonly Finding[]): readonly Finding[] {
  const leavesDoseOpen = ({ kind, step }: Finding): boolean =>
    (step === 'ask' || step === 'follow-label') && !NOTHING_MISSED.includes(kind);
  if (!findings.filter(withholdsDose).every(leavesDoseOpen)) return findings;
  return findings.map((finding) =>
    withholdsDose(finding) ? { ...finding, step: 'ask-today', urgent: true } : finding,
  );
}
