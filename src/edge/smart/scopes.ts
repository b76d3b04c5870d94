import { LISTED_TYPES, typesSearched } from '../../contract/index.ts';
import type { Registration } from '../registrations/index.ts';
import type { Discovery } from './discovery.ts';

const USUAL_TYPES = ['Patient', ...LISTED_TYPES, 'Medication', 'Practitioner', 'PractitionerRole'];

/** The scopes that a sign-in can do without. `extras` are the refresh token and the types that only feed details. */
type Optional = 'extras' | 'dispenses' | 'allergies' | 'statements' | 'medications' | 'openid';

/** Any other type is an extra. */
const GROUP_OF: Record<string, Optional | 'needed'> = {
  Patient: 'needed',
  MedicationRequest: 'needed',
  MedicationStatement: 'statements',
  MedicationDispense: 'dispenses',
  AllergyIntolerance: 'allergies',
  Medication: 'medications',
};

/**
 * What to leave out, in turn, while a server answers `invalid_scope`. It does not say which scope it means, so each
 * likely one is tried before several go. `openid` goes late, as some servers name the patient nowhere else.
 */
const LEFT_OUT: readonly (readonly Optional[])[] = [
  [],
  ['extras'],
  ['extras', 'dispenses'],
  ['extras', 'dispenses', 'statements'],
  ['extras', 'dispenses', 'allergies'],
  ['extras', 'dispenses', 'allergies', 'statements'],
  ['extras', 'dispenses', 'allergies', 'statements', 'medications'],
  ['extras', 'dispenses', 'openid'],
  ['extras', 'dispenses', 'allergies', 'statements', 'openid'],
  ['extras', 'dispenses', 'allergies', 'statements', 'medications', 'openid'],
];

const SUFFIX = { v1: 'read', v2: 'rs' };

const RESOURCE_SCOPE = /^(?:patient|user|system)\/(\*|\w+)\.(read|\*|c?r?u?d?s?)(\?.*)?$/;

/** The types that scopes of either syntax let an app read or search. */
function typesIn(scopes: readonly string[]): string[] {
  return scopes.flatMap((scope) => {
    const [, type, permissions = ''] = RESOURCE_SCOPE.exec(scope) ?? [];
    return type && /[rs*]/.test(permissions) ? [type] : [];
  });
}

export function grants(scope: string, type: string): boolean {
  return typesIn(scope.split(' ')).some((granted) => granted === type || granted === '*');
}

/** Some servers list no resource scope and go by the app's registration instead. */
export function namesResources(scope: string): boolean {
  return typesIn(scope.split(' ')).length > 0;
}

/** False when the registration or the server's own list of scopes says that it has no MedicationStatement. */
export function expectsStatements({ resources }: Registration, { scopes }: Discovery): boolean {
  const known = resources ?? typesIn(scopes);
  return !known.includes('MedicationRequest') || known.includes('MedicationStatement');
}

function refreshScope(capabilities: readonly string[], fromEhr: boolean): string {
  const onlyOffline =
    capabilities.includes('permission-offline') && !capabilities.includes('permission-online');
  return fromEhr && !onlyOffline ? 'online_access' : 'offline_access';
}

/** v1 comes only after every choice in v2, as a server that wants v2 may drop v1 scopes without an error. */
function syntaxesOf({ scopeSyntax }: Registration, { capabilities }: Discovery): ('v1' | 'v2')[] {
  if (scopeSyntax) return [scopeSyntax];
  return capabilities.includes('permission-v2') ? ['v2', 'v1'] : ['v1'];
}

/**
 * The scope to ask for, and then each one to fall back on.
 * @see https://hl7.org/fhir/smart-app-launch/scopes-and-launch-context.html
 */
export function scopesToTry(
  registration: Registration,
  discovery: Discovery,
  fromEhr: boolean,
): string[] {
  const { resources = USUAL_TYPES, openid = true, refresh = true, extraScopes = [] } = registration;
  const switchedOn = typesSearched(registration).filter((type) => !LISTED_TYPES.includes(type));

  function scopeOf(suffix: string, leftOut: readonly string[]): string {
    const keeps = (group: Optional | 'needed'): boolean => !leftOut.includes(group);
    const types = [...resources, ...switchedOn].filter((type) => keeps(GROUP_OF[type] ?? 'extras'));
    const scopes = [
      fromEhr ? 'launch' : 'launch/patient',
      ...types.map((type) => `patient/${type}.${suffix}`),
      ...(openid && keeps('openid') ? ['openid', 'fhirUser'] : []),
      ...(refresh && keeps('extras') ? [refreshScope(discovery.capabilities, fromEhr)] : []),
      ...extraScopes,
    ];
    return [...new Set(scopes)].join(' ');
  }

  const choices = syntaxesOf(registration, discovery).flatMap((syntax) =>
    LEFT_OUT.map((leftOut) => scopeOf(SUFFIX[syntax], leftOut)),
  );
  return [...new Set(choices)];
}
