/** Finds DSTU2 among a file's resources, by its shape, as one export may mix it with later versions. */
import { asObjects, asText, containedIn, unpack } from '../../fhir/index.ts';
import { lookUp, type JsonObject } from '../../model/index.ts';
import { compact, rewritten } from '../building.ts';
import { allergy, condition, person } from './others.ts';
import { dispense, medication, order, statement } from './medications.ts';

const CONVERTERS: Readonly<Record<string, (resource: JsonObject) => JsonObject>> = {
  MedicationOrder: order,
  MedicationStatement: statement,
  MedicationDispense: dispense,
  AllergyIntolerance: allergy,
  Medication: medication,
  Patient: person,
  Practitioner: person,
  Condition: condition,
};

type Test = (resource: JsonObject) => boolean;

const namesPatient: Test = (resource) => 'patient' in resource && !resource.subject;

/** What only DSTU2 has. The other types are changed only in its company, and in ways that leave R4 as it is. */
const SIGNS: Readonly<Record<string, Test>> = {
  MedicationOrder: () => true,
  MedicationStatement: (resource) => 'wasNotTaken' in resource || namesPatient(resource),
  MedicationDispense: namesPatient,
  AllergyIntolerance: (resource) =>
    !resource.code && !resource.clinicalStatus && ('substance' in resource || 'status' in resource),
  Medication: (resource) => 'product' in resource,
};

/** An order in the wrong case would pass for some other resource, and be lost without a word. */
const typeOf = ({ resourceType }: JsonObject): string | undefined =>
  asText(resourceType)?.replace(/^medicationorder$/i, 'MedicationOrder');

const signOf = (resource: JsonObject): Test | undefined => lookUp(SIGNS, typeOf(resource));

function holdsDstu2(values: readonly unknown[]): boolean {
  return unpack([{ name: '', resources: values }]).resources.some((located) =>
    [located, ...containedIn(located)].some(({ resource }) => signOf(resource)?.(resource)),
  );
}

function withNewAddresses(object: JsonObject): JsonObject {
  const entries = Object.entries(object).filter(([key]) => key !== 'fhir_comments');
  return Object.fromEntries(
    entries.map(([key, value]) => {
      const isAddress = (key === 'reference' || key === 'fullUrl') && typeof value === 'string';
      return [
        key,
        isAddress ? value.replace(/(^|\/)MedicationOrder\//, '$1MedicationRequest/') : value,
      ];
    }),
  );
}

function convert(original: JsonObject): JsonObject {
  const object = withNewAddresses(original);
  const converter = lookUp(CONVERTERS, typeOf(object));
  const isLater = object.resourceType !== 'Medication' && signOf(object)?.(object) === false;
  if (!converter || isLater) return object;
  return compact({
    resourceType: object.resourceType,
    ...converter(object),
    contained: asObjects(object.contained),
  });
}

/** The same values with all DSTU2 in them as R4. Without any, they stay untouched. */
export function withoutDstu2(values: readonly unknown[]): readonly unknown[] {
  return holdsDstu2(values) ? values.map((value) => rewritten(value, convert)) : values;
}
