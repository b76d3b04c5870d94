import type { SearchedType } from '../../contract/index.ts';
import { fieldsOf, itemsOf } from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { get, type Got } from './get.ts';

const EVERY_INTENT =
  'order,plan,proposal,original-order,reflex-order,filler-order,instance-order,option';

interface Attempt {
  /** Added to `patient`. */
  readonly parameters: string;
  /** It is tried only after these statuses. `empty` is how some servers answer a parameter that they do not know. */
  readonly after: readonly (number | 'empty')[];
}

const REFUSED = [400, 403, 412, 422];
const WITHOUT_INCLUDE: Attempt = { parameters: '', after: [...REFUSED, 404, 500, 501, 'empty'] };

/** What to ask, in order. Narrowing by intent comes last, as it can hide orders. */
const ATTEMPTS: Record<SearchedType, readonly Attempt[]> = {
  MedicationRequest: [
    { parameters: '&_include=MedicationRequest:medication', after: [] },
    WITHOUT_INCLUDE,
    { parameters: `&intent=${EVERY_INTENT}`, after: REFUSED },
    { parameters: '&intent=order,plan', after: [...REFUSED, 'empty'] },
  ],
  MedicationStatement: [
    { parameters: '&_include=MedicationStatement:medication', after: [] },
    WITHOUT_INCLUDE,
  ],
  AllergyIntolerance: [{ parameters: '', after: [] }],
};

export const SEARCHED_TYPES = Object.keys(ATTEMPTS) as SearchedType[];

export function isEmpty(got: Got, type: SearchedType): boolean {
  if ('failure' in got) return false;
  const { entry, link } = got.resource;
  const hasRecords = itemsOf(entry).some(
    (item) => fieldsOf(fieldsOf(item).resource).resourceType === type,
  );
  return !hasRecords && !itemsOf(link).some((item) => fieldsOf(item).relation === 'next');
}

/** The first page of a search, and the path that gave it. Status and category are left for the page to sort out. */
export async function firstPage(
  connection: OpenConnection,
  type: SearchedType,
  patientId: string,
): Promise<{ got: Got; path: string }> {
  const ask = async (queries: readonly Attempt[]): Promise<{ got: Got; path: string }> => {
    const [query, ...narrower] = queries;
    const path = `/${type}?patient=${encodeURIComponent(patientId)}${query?.parameters}`;
    const got = await get(connection, { path, type, expect: 'Bundle' });
    const result = 'failure' in got ? got.status : isEmpty(got, type) && 'empty';
    return narrower[0]?.after.some((status) => status === result) ? ask(narrower) : { got, path };
  };
  return ask(
    ATTEMPTS[type].slice(
      type === 'MedicationRequest' && connection.registration.needsIntent ? -1 : 0,
    ),
  );
}
