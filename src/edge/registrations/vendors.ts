interface Preset {
  readonly resources: string[];
  readonly scopeSyntax?: 'v1' | 'v2';
  readonly needsIntent?: boolean;
  readonly newTab?: boolean;
  readonly timeoutSeconds?: number;
}

const WITHOUT_STATEMENTS = ['Patient', 'MedicationRequest', 'Medication', 'Practitioner'];

/** Defaults that a registration's `vendor` brings. They spare the patient refused scopes and wasted requests. */
export const VENDORS = {
  epic: { resources: WITHOUT_STATEMENTS },
  oracle: { resources: ['Patient', 'MedicationRequest'], newTab: true, timeoutSeconds: 60 },
  athena: { resources: WITHOUT_STATEMENTS, needsIntent: true },
  eclinicalworks: { resources: WITHOUT_STATEMENTS, scopeSyntax: 'v1' },
} satisfies Record<string, Preset>;

export type Vendor = keyof typeof VENDORS;
