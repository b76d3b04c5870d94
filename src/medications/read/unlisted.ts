/** Medication data of the kinds that Medlist does not list, which must not pass for "no medicines". */
import { codingsOf } from '../fhir/index.ts';
import type { Located, Notice } from '../model/index.ts';

const CLAIM_TYPES = ['Claim', 'ExplanationOfBenefit'];
/** HL7's code, and Medicare's for a prescription drug event. */
const PHARMACY_CODES = ['pharmacy', 'PDE'];

function isPharmacyClaim({ type, resource }: Located): boolean {
  return (
    CLAIM_TYPES.includes(type) &&
    codingsOf(resource.type).some(({ code = '' }) => PHARMACY_CODES.includes(code))
  );
}

export function unlistedNotices(resources: readonly Located[]): Notice[] {
  const notices: Notice[] = [];
  if (resources.some(({ type }) => type === 'MedicationAdministration'))
    notices.push({ code: 'not-shown', cause: 'administrations' });
  if (resources.some(isPharmacyClaim)) notices.push({ code: 'not-shown', cause: 'claims' });
  return notices;
}
