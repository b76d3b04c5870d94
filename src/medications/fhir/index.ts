/**
 * Outside JSON in; resources out, each once, with their references resolved and their patient
 * known.
 *
 * @example
 * const collection = new Collection(unpack(sources).resources);
 * collection.resolve({ reference: 'Medication/7' }, request)?.resource;
 */
export { addressIn, identifierKey, parseAddress } from './address.ts';
export { Collection, type Resolver } from './collection.ts';
export { codingOf, codingsOf, withoutTag } from './concept.ts';
export {
  asBoolean,
  asList,
  asNumber,
  asObject,
  asObjects,
  asText,
  isObject,
  isPresent,
} from './guards.ts';
export { codeableReference, medicationOf, type ConceptOrReference } from './medication-element.ts';
export { missingPageNotices, outcomeNotices } from './outcomes.ts';
export { Patients } from './patients.ts';
export { personName } from './person-name.ts';
export { joinedSources, tagged } from './saved-bundle.ts';
export {
  containedIn,
  isAboutMedicine,
  isDstu2,
  isRecordType,
  MAX_DEPTH,
  unpack,
} from './unpack.ts';
