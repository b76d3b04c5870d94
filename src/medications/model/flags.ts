/**
 * What each flag asks of the patient, the gravest first.
 *
 * - `withholds`: no dose is due until someone has been asked.
 * - `warns`: something is to be done, and the dose stands.
 * - `informs`: worth knowing.
 */
export const FLAG_WEIGHTS = {
  'not-understood': 'withholds',
  'allergy-match': 'withholds',
  conflict: 'withholds',
  'usually-weekly': 'withholds',
  'possible-duplicate': 'withholds',
  replaced: 'withholds',
  'status-unknown': 'withholds',
  unconfirmed: 'withholds',
  'filled-only': 'withholds',
  paused: 'withholds',
  'several-directions': 'withholds',
  'directions-differ': 'withholds',
  'supplied-differently': 'withholds',
  'may-be-finished': 'withholds',
  'shares-substance': 'warns',
  'ended-by-date': 'informs',
  'prescription-expired': 'informs',
  'old-record': 'informs',
  'given-by-clinic': 'withholds',
  'patient-reported': 'informs',
  unnamed: 'warns',
} as const;

export type Flag = keyof typeof FLAG_WEIGHTS;

export const FLAGS = Object.keys(FLAG_WEIGHTS) as readonly Flag[];

export function withholdsDose(flag: Flag): boolean {
  return FLAG_WEIGHTS[flag] === 'withholds';
}
