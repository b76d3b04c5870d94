import {
  typesSearched,
  type Failed,
  type Query,
  type SearchedType,
  type SearchPage,
} from '../../contract/index.ts';
import { seal, textOf, unseal, type Json } from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { grants, namesResources } from '../smart/index.ts';
import { batchesFor } from './batches.ts';
import { get } from './get.ts';
import { nextPath } from './next-link.ts';
import { subjectOf, withLinked, type Subject } from './patients.ts';
import { firstPage, isEmpty } from './queries.ts';
import { screen } from './screen.ts';
import { linkOf, tallyOf } from './searchset.ts';

/** Room for 5,000 records from a server that sends ten a page. */
const MAX_PAGES = 500;

/** Sealed, it is the handle of a page. The browser can hold it but neither read nor alter it. */
export interface Place {
  readonly subject: Subject;
  readonly path: string;
  readonly number: number;
}

/** A page, screened. It tells where the next is before the slower work of making it ready for the browser. */
export interface Received {
  readonly keys: readonly string[];
  readonly next: Place | undefined;
  toPage(): Promise<SearchPage>;
}

async function receive(
  connection: OpenConnection,
  type: SearchedType,
  received: Json,
  place: Place,
): Promise<Received> {
  let { subject } = place;
  let screened = screen(received, type, subject.patientIds);
  if (screened.heldOthers) {
    subject = await withLinked(connection, subject);
    screened = screen(received, type, subject.patientIds);
  }
  const { bundle, resources } = screened;
  const { patientIds } = subject;

  const link = linkOf(received, 'next');
  const path =
    link &&
    place.number < MAX_PAGES &&
    nextPath(textOf(link.url), { base: connection.base, type, path: place.path, patientIds });
  const next = path ? ({ subject, path, number: place.number + 1 } satisfies Place) : undefined;
  const keys = resources.flatMap(({ resourceType, id }, index) =>
    resourceType === type ? [`${type}/${textOf(id) ?? `${place.number}/${index}`}`] : [],
  );
  const toPage = async (): Promise<SearchPage> => ({
    bundle,
    keys,
    tally: tallyOf(received, type, keys.length),
    batches: await batchesFor(connection, resources, patientIds),
    next: next && (await seal(connection.access.handleKey, type, next)),
    cutShort: link !== undefined && !next,
  });
  return { keys, next, toPage };
}

export async function receiveAt(
  connection: OpenConnection,
  type: SearchedType,
  place: Place,
): Promise<Received | Failed> {
  const got = await get(connection, { path: place.path, type, expect: 'Bundle' });
  return 'failure' in got ? got : receive(connection, type, got.resource, place);
}

/** One page of the patient's records of a type: the first, that of a `link`ed record, or a later `page`. */
export async function receiveFor(
  connection: OpenConnection,
  type: SearchedType,
  { link, page }: Query,
): Promise<Received | Failed> {
  if (!typesSearched(connection.registration).includes(type)) return { failure: 'not-allowed' };
  if (page !== undefined) {
    const place = await unseal<Place>(connection.access.handleKey, type, page);
    return place ? receiveAt(connection, type, place) : { failure: 'not-allowed' };
  }
  const subject = await subjectOf(connection, link);
  if (!subject) return { failure: 'not-allowed' };

  const { got, path } = await firstPage(connection, type, subject.id);
  if ('failure' in got) return got;
  // A server may answer a search that the grant does not cover with nothing, rather than refuse it.
  const { scope, expectsStatements } = connection.access;
  if (isEmpty(got, type) && namesResources(scope) && !grants(scope, type)) {
    return {
      failure: type === 'MedicationStatement' && !expectsStatements ? 'not-offered' : 'not-granted',
    };
  }
  return receive(connection, type, got.resource, { subject, path, number: 1 });
}

export async function search(
  connection: OpenConnection,
  type: SearchedType,
  query: Query,
): Promise<SearchPage | Failed> {
  const received = await receiveFor(connection, type, query);
  return 'failure' in received ? received : received.toPage();
}
