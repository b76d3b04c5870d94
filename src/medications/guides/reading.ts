/** The part of each profile that decides a record's list, name or dosage. It needs no FHIRPath. */
import { asObjects, asText, codingsOf } from '../fhir/index.ts';
import type { JsonObject, RecordText } from '../model/index.ts';

/** What an extension can mean to the reader. */
export const EXTENSION_ROLES = [
  'period',
  'cycle',
  'length',
  'period-condition',
  'recorded',
  'stop-type',
  'treatment',
  'as-agreed',
  'directions-given',
  'tracking',
  'repeats-elsewhere',
  'prescription-type',
  'last-issued',
  'status-reason',
  'product-text',
  'rendered-text',
  'replaces',
  'self-medication',
  'adherence',
  'note-scope',
  'minimum-gap',
  'as-needed-for',
  'extra-moment',
  'dose-basis',
  'strength-text',
  'ingredient-relation',
] as const;
export type ExtensionRole = (typeof EXTENSION_ROLES)[number];

/** What a code can mean to the reader. */
export const CODE_ROLES = [
  'one-off',
  'order-intent',
  'labelled-amount',
  'not-taken',
  'directions-note',
  'condition-note',
  'name-note',
  'stopped',
  'on-hold',
  'cancelled',
  'dosing-schedule',
  'supply-request',
  'collected',
  'delayed',
  'no-fill',
  'pharmacy-directions',
  'part-fill',
  'extra-fill',
] as const;
export type CodeRole = (typeof CODE_ROLES)[number];

export interface Guide {
  /** What the names below are relative to. A guide that has moved has several. */
  readonly bases?: readonly string[];
  /** By name or full URL. */
  readonly extensions?: Readonly<Record<string, ExtensionRole>>;
  /** The profiles, by name, in which `dispenseRequest.validityPeriod` is the treatment period. */
  readonly validityIsTreatment?: readonly string[];
  /** Codes of the profile's own, as regular expressions for `code` or for `system|code`. */
  readonly codes?: Readonly<Partial<Record<CodeRole, string>>>;
  /** English names for product codes of its own that come without one. The keys are regular expressions. */
  readonly names?: Readonly<Record<string, string>>;
}

const GUIDES = Object.values(
  import.meta.glob<Guide>('../../../profiles/*/reading.json', { eager: true, import: 'default' }),
);

export function urlsOf(name: string, { bases = [] }: Guide): string[] {
  return name.includes(':') ? [name] : bases.map((base) => base + name);
}

const ROLE_BY_URL = new Map(
  GUIDES.flatMap((reading) =>
    Object.entries(reading.extensions ?? {}).flatMap(([name, role]) =>
      urlsOf(name, reading).map((url) => [url, role] as const),
    ),
  ),
);

const VALIDITY_PROFILES = new Set(
  GUIDES.flatMap((reading) =>
    (reading.validityIsTreatment ?? []).flatMap((name) => urlsOf(name, reading)),
  ),
);

const CODE_PATTERNS = new Map(
  CODE_ROLES.map((role) => [
    role,
    GUIDES.flatMap(({ codes }) => (codes?.[role] ? [new RegExp(`^(?:${codes[role]})$`)] : [])),
  ]),
);

const NAMES = GUIDES.flatMap(({ names = {} }) =>
  Object.entries(names).map(([code, name]) => [new RegExp(`^(?:${code})$`), name] as const),
);

/** A profile's name for one of its product codes. */
export function namesForCode(code: string | undefined): RecordText[] {
  const name = NAMES.find(([pattern]) => pattern.test(code ?? ''))?.[1];
  return name ? [{ text: name, fromProfile: true }] : [];
}

export function roleOf(extension: JsonObject): ExtensionRole | undefined {
  return ROLE_BY_URL.get(asText(extension.url) ?? '');
}

/** The extensions of an element, modifiers included, that play a role. Known by URL alone: `meta.profile` is rare. */
export function extensionsFor(role: ExtensionRole, element: JsonObject | undefined): JsonObject[] {
  if (!element?.extension && !element?.modifierExtension) return [];
  return [...asObjects(element.extension), ...asObjects(element.modifierExtension)].filter(
    (extension) => roleOf(extension) === role,
  );
}

export function codeMeans(role: CodeRole, code: string | undefined): boolean {
  return (
    code !== undefined && (CODE_PATTERNS.get(role) ?? []).some((pattern) => pattern.test(code))
  );
}

/** Whether any of a concept's codings plays a role. */
export function conceptMeans(role: CodeRole, concept: unknown): boolean {
  return codingsOf(concept).some(
    ({ system, code }) => codeMeans(role, code) || codeMeans(role, `${system}|${code}`),
  );
}

export function validityIsTreatment(profileUrl: string): boolean {
  return VALIDITY_PROFILES.has(profileUrl.replace(/\|.*/, ''));
}
