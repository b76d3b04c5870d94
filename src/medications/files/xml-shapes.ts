/**
 * What FHIR's XML leaves out and its JSON shows: which elements repeat, and which values are not text. The tables
 * cover what Medlist reads and checks; any other element is a list when it occurs twice, and its value is text.
 */

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const ALWAYS_REPEATING = words(
  `extension modifierExtension contained entry link coding given prefix suffix telecom address line note
  dosageInstruction doseAndRate additionalInstruction asNeededFor when dayOfWeek timeOfDay event ingredient
  reasonCode reasonReference reasonNotTaken basedOn derivedFrom supportingInformation detectedIssue eventHistory
  instantiatesCanonical instantiatesUri insurance profile security tag issue section reaction manifestation parameter
  authorizingPrescription receiver responsibleParty`,
);

const REPEATING_IN = words(
  `Patient.name Practitioner.name RelatedPerson.name Device.name Device.deviceName PractitionerRole.code
  RelatedPerson.relationship MedicationRequest.category MedicationRequest.reason MedicationRequest.informationSource
  MedicationStatement.dosage MedicationStatement.reason MedicationStatement.statusReason MedicationStatement.partOf
  MedicationUsage.dosage MedicationUsage.reason AllergyIntolerance.category Condition.category Observation.category
  Encounter.type Composition.author MedicationDispense.performer`,
);

const BOOLEAN =
  /Boolean$|^(active|doNotPerform|is[A-Z]\w+|allowed|reported|asNeeded|userSelected|preferred|was[A-Z]\w+)$/;
const NUMBER =
  /(Integer|Decimal|Int)$|^((frequency|period|duration|count)(Max)?|offset|sequence|total|numberOfRepeatsAllowed)$/;
const QUANTITY =
  /(quantity|duration|interval|numerator|denominator|low|high|amount|volume|age|administration|lifetime|supply)$/i;

export function repeats(parent: string, name: string): boolean {
  if (name === 'identifier')
    return /^[A-Z]/.test(parent) && parent !== 'Bundle' && parent !== 'Composition';
  return ALWAYS_REPEATING.has(name) || REPEATING_IN.has(`${parent}.${name}`);
}

export function typedValue(parent: string, name: string, text: string): string | number | boolean {
  if (BOOLEAN.test(name) && (text === 'true' || text === 'false')) return text === 'true';
  const numeric = NUMBER.test(name) || (name === 'value' && QUANTITY.test(parent));
  return numeric && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}
