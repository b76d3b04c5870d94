/** Where a medicine is taken: at home, or in a hospital or clinic. */
import { asObject, asText, type Resolver } from '../fhir/index.ts';
import {
  parseDate,
  type Located,
  type MedicationRecord,
  type PrescribedSupply,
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

export function readCareSetting(
  origin: Located,
  categories: Categories,
  supply: PrescribedSupply,
  collection: Resolver,
): CareSetting {
  const has = (code: string): boolean => categories.some((codes) => codes.includes(code));
  // In FHIR "outpatient" means given at a clinic, but hospitals also use it for what they prescribe to take home.
  const takenHome =
    Boolean(supply.quantity ?? supply.days ?? supply.collected) || Boolean(supply.repeats);
  const isAtClinic = (codes: readonly string[]): boolean =>
    codes.includes('inpatient') || (codes.includes('outpatient') && !takenHome);
  const givenByClinic = categories.length > 0 && categories.every(isAtClinic);
  return {
    givenByClinic,
    stayEnded: givenByClinic && has('inpatient') ? endOfStay(origin, collection) : undefined,
    billingOnly: has('charge-only') && !AT_HOME.some(has),
  };
}
