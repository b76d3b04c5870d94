import { SEARCHED_TYPES } from '../contract/index.ts';
import type { Behaviour } from './behaviour.ts';

export const TYPES = [
  'Patient',
  ...SEARCHED_TYPES,
  'Medication',
  'Practitioner',
  'PractitionerRole',
  'Organization',
  'RelatedPerson',
  'Device',
  'Encounter',
  'Condition',
  'Observation',
  'CarePlan',
  'DetectedIssue',
];

const SUFFIXES = { v1: ['read'], v2: ['rs', 'r', 's'] };
const CONTEXT_SCOPES = [
  'launch',
  'launch/patient',
  'openid',
  'fhirUser',
  'online_access',
  'offline_access',
];

/** Every scope of these syntaxes, apart from the types left out. */
export function knownScopes(
  syntaxes: Behaviour['acceptedScopes'],
  without: readonly string[] = [],
): string[] {
  const suffixes = syntaxes.flatMap((syntax) => SUFFIXES[syntax]);
  const types = TYPES.filter((type) => !without.includes(type));
  return [
    ...CONTEXT_SCOPES,
    ...types.flatMap((type) => suffixes.map((suffix) => `patient/${type}.${suffix}`)),
  ];
}

export function permits(scope: string, type: string, interaction: 'r' | 's'): boolean {
  return ['read', 'rs', interaction].some((suffix) =>
    scope.split(' ').includes(`patient/${type}.${suffix}`),
  );
}
