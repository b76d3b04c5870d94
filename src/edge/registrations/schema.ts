import * as v from 'valibot';
import { baseOf, isConfidential, parseUrl } from '../base/index.ts';
import { VENDORS, type Vendor } from './vendors.ts';

type Optional<T> = v.OptionalSchema<v.GenericSchema<T>, undefined>;

const text = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty'));
const flag = v.optional(v.boolean('must be true or false'));

function oneOf<const T extends string>(options: readonly T[]): Optional<T> {
  return v.optional(v.picklist(options, `must be one of ${options.join(', ')}`));
}

function listOf(pattern: RegExp, message: string): Optional<string[]> {
  return v.optional(
    v.array(v.pipe(v.string(message), v.regex(pattern, message)), 'must be an array'),
  );
}

export function isIssuer(iss: string): boolean {
  const url = parseUrl(iss);
  return url !== undefined && isConfidential(url) && !/[?#\s]/.test(iss);
}

const FIELDS = {
  name: text,
  town: v.optional(text),
  searchTerms: v.optional(v.array(text, 'must be an array')),
  iss: v.pipe(
    text,
    v.check(isIssuer, 'must be an https URL without a query (http is for loopback only)'),
  ),
  clientId: text,
  auth: oneOf(['public', 'secret', 'private-key']),
  secretName: v.optional(
    v.pipe(text, v.regex(/^CLIENT_SECRET\w*$/, 'must be a name that starts with CLIENT_SECRET')),
  ),
  signingAlg: oneOf(['RS384', 'ES384']),
  vendor: oneOf(Object.keys(VENDORS) as Vendor[]),
  scopeSyntax: oneOf(['v1', 'v2']),
  resources: listOf(/^[A-Z][A-Za-z]+$/, 'must be a FHIR resource type'),
  extraScopes: listOf(/^[!#-[\]-~]+$/, 'must be one scope'),
  openid: flag,
  refresh: flag,
  allergies: flag,
  dispenses: flag,
  listed: flag,
  needsIntent: flag,
  frameAncestors: listOf(
    /^https?:\/\/(\*\.)?[\w.-]+(:(\d+|\*))?$/,
    'must be an origin such as https://ehr.example',
  ),
  newTab: flag,
  timeoutSeconds: v.optional(
    v.pipe(
      v.number('must be a number'),
      v.minValue(1, 'must be 1 or more'),
      v.maxValue(120, 'must be 120 or less'),
    ),
  ),
};

const registration = v.strictObject(FIELDS, ({ expected, path }) => {
  if (expected === 'Object' && !path) return 'must be an object';
  if (expected !== 'never') return 'is missing';
  return `is not a known field (secrets never go in this file). Known: ${Object.keys(FIELDS).join(', ')}`;
});

/** One EHR that may launch the viewer. docs/ehrs.md explains the fields. */
export type Registration = v.InferOutput<typeof registration>;

/** Each fault is a sentence that names the entry and its field. */
export function checkRegistrations(json: unknown): {
  registrations: Registration[];
  faults: string[];
} {
  if (!Array.isArray(json))
    return { registrations: [], faults: ['It must be a JSON array of registrations.'] };
  const registrations: Registration[] = [];
  const faults: string[] = [];
  const entryByBase = new Map<string, number>();
  json.forEach((entry: unknown, index) => {
    const result = v.safeParse(registration, entry);
    for (const issue of result.issues ?? []) {
      const field = v.getDotPath(issue);
      faults.push(`Entry ${index + 1}${field ? `: "${field}"` : ''} ${issue.message}.`);
    }
    if (!result.success) return;
    const base = baseOf(result.output.iss);
    const earlier = entryByBase.get(base);
    if (earlier)
      faults.push(
        `Entry ${index + 1}: "iss" is that of entry ${earlier}. Register an issuer once.`,
      );
    else entryByBase.set(base, index + 1);
    registrations.push(result.output);
  });
  return { registrations, faults };
}
