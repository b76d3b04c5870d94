import { asObject, asObjects, asText } from '../../medications/fhir/index.ts';
import type { JsonObject } from '../../medications/model/index.ts';
import type { Behaviour } from '../behaviour.ts';
import type { Site } from '../endpoints.ts';
import type { SandboxPatient } from '../patients/index.ts';

export interface Search {
  readonly type: string;
  readonly parameters: URLSearchParams;
}

const ROUTINE_WARNING = {
  resourceType: 'OperationOutcome',
  issue: [
    {
      severity: 'warning',
      code: 'processing',
      details: {
        coding: [{ system: 'urn:oid:1.2.840.114350.1.13.0.1.7.2.657369', code: '4119' }],
        text: 'These are the records available to this patient, and may not be all that the provider holds.',
      },
    },
  ],
};

export const keyOf = ({ resourceType, id }: JsonObject): string =>
  `${asText(resourceType)}/${asText(id)}`;

const pack = ({ type, parameters }: Search): string =>
  Buffer.from(`${type}?${parameters}`).toString('base64url');

/** A search, also when it comes back as the opaque id that some next links carry. */
export function searchIn(type: string, parameters: URLSearchParams): Search {
  const packed = parameters.get('sessionID') ?? parameters.get('_getpages');
  if (!packed) return { type, parameters };
  const [packedType = '', query] = Buffer.from(packed, 'base64url').toString().split('?');
  return { type: packedType, parameters: new URLSearchParams(query) };
}

const NEXT_LINKS: Record<Behaviour['nextLinks'], (base: string, search: Search) => string> = {
  absolute: (base, { type, parameters }) => `${base}/${type}?${parameters}`,
  relative: (_, { type, parameters }) => `${type}?${parameters}`,
  session: (base, search) => `${base}/${search.type}?sessionID=${pack(search)}`,
  'bare-base': (base, search) => `${base}?_getpages=${pack(search)}`,
  // The sandbox's own socket under its other name, which no registration covers.
  'internal-host': (base, { type, parameters }) =>
    `http://localhost:${new URL(base).port}/internal/${type}?${parameters}`,
  'other-case': (base, { type, parameters }) =>
    `${base.replace(/fhir$/, 'FHIR')}/${type}?${parameters}`,
};

/** `medicationReference` until R4, and a CodeableReference in R5. */
function medicationKey({ medicationReference, medication }: JsonObject): string | undefined {
  return asText(asObject(medicationReference ?? asObject(medication)?.reference)?.reference);
}

function withContained(record: JsonObject, resources: readonly JsonObject[]): JsonObject {
  const medication =
    record.medicationReference && resources.find((other) => keyOf(other) === medicationKey(record));
  if (!medication) return record;
  const contained = [...asObjects(record.contained), { ...medication, id: 'medication' }];
  return { ...record, contained, medicationReference: { reference: '#medication' } };
}

export const pageNumber = ({ parameters }: Search): number => Number(parameters.get('page') ?? 1);

export function searchset(
  { base, behaviour }: Site,
  { resources }: SandboxPatient,
  search: Search,
): object {
  const { type, parameters } = search;
  const intents = parameters.get('intent')?.split(',');
  const matches = resources.filter(
    ({ resourceType, intent }) =>
      resourceType === type && (intents?.includes(String(intent)) ?? true),
  );
  const end = pageNumber(search) * behaviour.pageSize;
  const page = matches
    .slice(end - behaviour.pageSize, end)
    .map((record) => (behaviour.containsMedications ? withContained(record, resources) : record));

  const includes =
    behaviour.include === 'honoured' && parameters.get('_include') === `${type}:medication`;
  const wanted = new Set(includes ? page.map(medicationKey) : []);
  const included = includes ? resources.filter((resource) => wanted.has(keyOf(resource))) : [];
  const entries = (found: JsonObject[], mode: string): object[] =>
    found.map((resource) => ({
      fullUrl: `${base}/${keyOf(resource)}`,
      resource,
      search: { mode },
    }));
  const warns = behaviour.routineWarning && type === 'MedicationRequest';
  const warnings = warns ? [{ resource: ROUTINE_WARNING, search: { mode: 'outcome' } }] : [];

  const following = new URLSearchParams(parameters);
  following.set('page', String(pageNumber(search) + 1));
  const next = NEXT_LINKS[behaviour.nextLinks](base, { type, parameters: following });
  return {
    resourceType: 'Bundle',
    type: 'searchset',
    total: matches.length,
    link: [
      { relation: 'self', url: NEXT_LINKS.absolute(base, search) },
      ...(end < matches.length ? [{ relation: 'next', url: next }] : []),
    ],
    entry: [...entries(page, 'match'), ...entries(included, 'include'), ...warnings],
  };
}
