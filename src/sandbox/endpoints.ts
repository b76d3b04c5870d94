import type { Registration } from '../edge/registrations/index.ts';
import type { Day } from '../medications/model/index.ts';
import type { Behaviour } from './behaviour.ts';
import { hospitalPatients } from './hospital.ts';
import type { SandboxPatient } from './patients/index.ts';
import { TYPES } from './scopes.ts';

export interface Endpoint {
  /** The first segment of its URLs. */
  readonly id: string;
  readonly name: string;
  /** It serves the patients of this version. */
  readonly version: SandboxPatient['version'];
  /** Patients that no other endpoint has, in place of the shared ones. */
  readonly ownPatients?: (today: Day) => SandboxPatient[];
  readonly behaviour?: Partial<Behaviour>;
  /** What the viewer's registration says beyond name, issuer and client id. */
  readonly registration?: Partial<Registration>;
}

/** An endpoint as it is served. */
export interface Site extends Endpoint {
  readonly behaviour: Behaviour;
  readonly base: string;
  readonly issuer: string;
  readonly patients: readonly SandboxPatient[];
}

const READS_ALL = { allergies: true, dispenses: true, resources: TYPES };

/** The vendor-like ones are registered with no options, to show that the defaults cope. */
export const ENDPOINTS: readonly Endpoint[] = [
  { id: 'r4', name: 'Sandbox Health', version: 'r4', registration: READS_ALL },
  {
    id: 'hospital',
    name: 'Riverside General Hospital',
    version: 'r4',
    ownPatients: hospitalPatients,
    behaviour: { include: 'ignored', nextLinks: 'session' },
    registration: READS_ALL,
  },
  { id: 'stu3', name: 'Sandbox Health (STU3)', version: 'stu3', registration: READS_ALL },
  { id: 'r5', name: 'Sandbox Health (R5)', version: 'r5', registration: READS_ALL },
  {
    id: 'epic',
    name: 'Epic-like sandbox',
    version: 'r4',
    behaviour: {
      refreshToken: 'none',
      withoutScope: ['MedicationStatement'],
      include: 'ignored',
      statementStatus: 404,
      errors: 'html',
      routineWarning: true,
      nextLinks: 'session',
    },
  },
  {
    id: 'oracle',
    name: 'Oracle-like sandbox',
    version: 'r4',
    behaviour: {
      acceptedScopes: ['v2'],
      withoutScope: ['MedicationStatement', 'Medication', 'Practitioner', 'PractitionerRole'],
      containsMedications: true,
      patientInTokenResponse: false,
      advertisesJwks: false,
      tokenSeconds: 570,
      refreshToken: 'fixed',
      include: 'refused',
      statementStatus: 403,
    },
  },
  {
    id: 'athena',
    name: 'athena-like sandbox',
    version: 'r4',
    behaviour: {
      advertisesPkce: false,
      needsNonce: true,
      refreshNeedsScope: true,
      withoutScope: ['MedicationStatement'],
      needsIntent: true,
      statementStatus: 403,
    },
  },
  {
    id: 'ecw',
    name: 'eClinicalWorks-like sandbox',
    version: 'r4',
    behaviour: {
      advertisedScopes: ['v1'],
      acceptedScopes: ['v1'],
      withoutScope: ['MedicationStatement'],
      patientInTokenResponse: false,
      refreshToken: 'none',
      include: 'refused',
      statementStatus: 400,
      nextLinks: 'internal-host',
    },
  },
  {
    id: 'failing',
    name: 'Failing sandbox',
    version: 'r4',
    behaviour: { statementStatus: 500, failingPage: 2 },
  },
];
