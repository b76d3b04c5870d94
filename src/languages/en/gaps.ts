/** What a provider did not send. */
export const gaps = {
  title: 'This list may be incomplete',
  nothing: 'We could not get your medicines',
  advice: 'Do not stop a medicine because it is missing here. Warnings may be missing too.',
  parts: {
    Patient: 'your name and date of birth',
    MedicationRequest: 'your prescriptions',
    MedicationStatement: 'the medicines you told them about',
    Medication: 'the details of some medicines',
    MedicationDispense: 'the record of what your pharmacy gave you',
    AllergyIntolerance: 'your allergies',
  },
  partial: (part: string) => `Your provider sent only part of ${part}.`,
  failed: (part: string) => `Your provider did not send ${part}.`,
  denied: (part: string) => `Your provider refused to share ${part}.`,
  'not-granted': (part: string) =>
    `When you signed in, Medlist was not given permission to see ${part}.`,
  'not-offered': (part: string) => `Your provider does not share ${part}.`,
  withoutFills: 'Refills and supply may be missing or out of date here.',
  linkUnread: 'You have another record with this provider, and we could not read it.',
  expired: 'The connection ended while loading. Please sign in again.',
};

export type GapWords = typeof gaps;
