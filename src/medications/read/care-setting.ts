/** Where a medicine is taken: at home, or in a hospital or clinic. */
import { isScheduled, periodDays } from '../dosage/index.ts';
import { asObject, asText, type Resolver } from '../fhir/index.ts';
import { speaksToPatient } from '../lexicon/index.ts';
import {
  parseDate,
  type Located,
  type MedicationRecord,
  type PrescribedSupply,
  type UnderstoodDosage,
} from '../model/index.ts';

/** Each category's codes. */
export type Categories = readonly (readonly string[])[];

type CareSetting = Pick<MedicationRecord, 'givenByClinic' | 'stayEnded' | 'billingOnly'>;

const AT_HOME = ['community', 'discharge', 'patientspecified'];
const STAY_OVER = ['finished', 'completed', 'discharged', 'cancelled'];

function endOfStay(origin: Located, collection: Resolver): CareSetting['stayEnded'] {
  const { encounter, context } = origin.resource;
  const stay = collection.resolve(encounter ?? context, origin)?.resource;
  const end = parseDate(asText(asObject(stay?.period ?? stay?.actualPeriod)?.end));
  return STAY_OVER.includes(asText(stay?.status) ?? '') ? true : end;
}

/** The words tell the patient to use it, at least weekly or as needed, and by a route that needs no nurse. */
function isSelfGiven(dosage: UnderstoodDosage): boolean {
  const { written, doubt, asNeeded, timing, route } = dosage;
  const recurs = (asNeeded || isScheduled(dosage)) && periodDays(timing) <= 7;
  const needsNurse = route?.key === 'vein' || route?.key === 'muscle';
  return (
    !doubt && recurs && timing.count?.value !== 1 && !needsNurse && written.some(speaksToPatient)
  );
}

export function readCareSetting(
  origin: Located,
  categories: Categories,
  supply: PrescribedSupply,
  dosages: readonly UnderstoodDosage[],
  collection: Resolver,
): CareSetting {
  const has = (code: string): boolean => categories.some((codes) => codes.includes(code));
  // In FHIR "outpatient" means given at a clinic, but hospitals also use it for what they prescribe to take home.
  const isSupplied = Boolean(supply.quantity ?? supply.days ?? supply.collected ?? supply.repeats);
  const isTakenHome = (): boolean =>
    isSupplied || (dosages.length > 0 && dosages.every(isSelfGiven));
  const isAtClinic = (codes: readonly string[]): boolean =>
    codes.includes('inpatient') || (codes.includes('outpatient') && !isTakenHome());
  const givenByClinic = categories.length > 0 && categories.every(isAtClinic);
  return {
    givenByClinic,
    stayEnded: givenByClinic && has('inpatient') ? endOfStay(origin, collection) : undefined,
    billingOnly: has('charge-only') && !AT_HOME.some(has),
  };
}
