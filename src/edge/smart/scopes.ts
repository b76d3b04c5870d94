import type { Registration } from '../registrations/index.ts';
import type { Discovery } from './discovery.ts';

/** What to ask for, and what to fall back on each time that a server rejects the scopes as a whole. */
const RESOURCES_BY_ATTEMPT = [
  [
    'Patient',
    'MedicationRequest',
    'MedicationStatement',
    'Medication',
    'Practitioner',
    'PractitionerRole',
  ],
  ['Patient', 'MedicationRequest', 'MedicationStatement', 'Medication'],
  ['Patient', 'MedicationRequest', 'Medication'],
  ['Patient', 'MedicationRequest'],
];

export const SCOPE_ATTEMPTS = RESOURCES_BY_ATTEMPT.length;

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

/** @see https://hl7.org/fhir/smart-app-launch/scopes-and-launch-context.html */
export function scopeToRequest(
  registration: Registration,
  { capabilities }: Discovery,
  { fromEhr, attempt }: { fromEhr: boolean; attempt: number },
): string {
  const { allergies, openid = true, refresh = true, extraScopes = [] } = registration;
  const syntax = registration.scopeSyntax ?? (capabilities.includes('permission-v2') ? 'v2' : 'v1');
  const usual = RESOURCES_BY_ATTEMPT[attempt] ?? [];
  const resources = (registration.resources ?? usual).filter(
    (type) => attempt === 0 || usual.includes(type),
  );
  if (allergies) resources.push('AllergyIntolerance');
  const scopes = [
    fromEhr ? 'launch' : 'launch/patient',
    ...resources.map((type) => `patient/${type}.${syntax === 'v2' ? 'rs' : 'read'}`),
    // The id_token is the fallback for servers that leave `patient` out of the token response.
    ...(openid && attempt === 0 ? ['openid', 'fhirUser'] : []),
    ...(refresh && attempt === 0 ? [refreshScope(capabilities, fromEhr)] : []),
    ...extraScopes,
  ];
  return [...new Set(scopes)].join(' ');
}
