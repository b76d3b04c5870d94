import { SEARCHES, type SearchedType } from '../../contract/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { get, type Got } from './get.ts';
import { linkOf, recordsIn } from './searchset.ts';

/** Few round trips, yet a page that the edge can screen within the free plan's CPU time. */
const PAGE_SIZE = 100;

const EVERY_INTENT =
  'order,plan,proposal,original-order,reflex-order,filler-order,instance-order,option';

/**
 * Why an answer calls for another query. `empty` is how some servers answer a parameter that they do not know, and
 * `capped` is a full page with no next link: some take `_count` for a limit on the whole search.
 */
type Setback = 'refused' | 'broken' | 'empty' | 'capped';

type QueryName =
  'full' | 'counted' | 'included' | 'plain' | 'everyIntent' | 'ordersCounted' | 'orders';

interface Query {
  readonly include?: true;
  readonly count?: true;
  /** Only for requests. Narrowing by intent comes last, as it can hide orders. */
  readonly intent?: string;
  /** What to ask next. After any other result, the answer stands. */
  readonly after: Partial<Record<Setback, QueryName>>;
}

const QUERIES: Record<QueryName, Query> = {
  full: {
    include: true,
    count: true,
    after: { refused: 'counted', broken: 'plain', empty: 'plain', capped: 'included' },
  },
  counted: {
    count: true,
    after: { refused: 'included', broken: 'plain', empty: 'plain', capped: 'plain' },
  },
  included: { include: true, after: { refused: 'plain', broken: 'plain', empty: 'plain' } },
  plain: { after: { refused: 'everyIntent' } },
  everyIntent: { intent: EVERY_INTENT, after: { refused: 'orders', empty: 'orders' } },
  ordersCounted: {
    intent: 'order,plan',
    count: true,
    after: { refused: 'orders', broken: 'orders', empty: 'orders', capped: 'orders' },
  },
  orders: { intent: 'order,plan', after: {} },
};

const REFUSED: readonly unknown[] = [400, 403, 412, 422];
const BROKEN: readonly unknown[] = [404, 405, 413, 500, 501, 502, 504, 'timeout', 'too-large'];

interface Answer {
  readonly got: Got;
  /** Below the base. */
  readonly path: string;
}

export function isEmpty(got: Got, type: SearchedType): boolean {
  return 'resource' in got && recordsIn(got.resource, type) === 0 && !linkOf(got.resource, 'next');
}

function setbackIn(got: Got, type: SearchedType): Setback | undefined {
  if ('resource' in got) {
    if (linkOf(got.resource, 'next')) return undefined;
    const records = recordsIn(got.resource, type);
    if (records === 0) return 'empty';
    return records === PAGE_SIZE ? 'capped' : undefined;
  }
  if (BROKEN.includes(got.status)) return 'broken';
  if (!REFUSED.includes(got.status)) return undefined;
  // Where the type itself seems to be missing, one plain query settles it.
  return got.failure === 'not-offered' ? 'broken' : 'refused';
}

function pathOf(type: SearchedType, patientId: string, { include, count, intent }: Query): string {
  const parameters = [
    `patient=${encodeURIComponent(patientId)}`,
    include && SEARCHES[type].namesMedication && `_include=${type}:medication`,
    intent && type === 'MedicationRequest' && `intent=${intent}`,
    count && `_count=${PAGE_SIZE}`,
  ];
  return `/${type}?${parameters.filter(Boolean).join('&')}`;
}

/** Whether the query without `_count` leads to more than the full page that came with it. */
function goesFurther({ got }: Answer, type: SearchedType): boolean {
  if ('failure' in got) return false;
  return linkOf(got.resource, 'next') !== undefined || recordsIn(got.resource, type) > PAGE_SIZE;
}

/** The first page of a search. Status and category are left for the page to sort out. */
export function firstPage(
  connection: OpenConnection,
  type: SearchedType,
  patientId: string,
): Promise<Answer> {
  // Two queries are the same for a type that takes no `_include` or `intent`.
  const asked = new Map<string, Got>();

  async function ask(name: QueryName): Promise<Answer> {
    const path = pathOf(type, patientId, QUERIES[name]);
    const got = asked.get(path) ?? (await get(connection, { path, type, expect: 'Bundle' }));
    asked.set(path, got);
    const setback = setbackIn(got, type);
    const next = setback && QUERIES[name].after[setback];
    if (!next) return { got, path };
    const other = await ask(next);
    return setback === 'capped' && !goesFurther(other, type) ? { got, path } : other;
  }

  const needsIntent = type === 'MedicationRequest' && connection.registration.needsIntent;
  return ask(needsIntent ? 'ordersCounted' : 'full');
}
