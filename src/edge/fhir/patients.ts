import type { Failed, PatientRecord, Query } from '../../contract/index.ts';
import {
  fieldsOf,
  itemsOf,
  localReference,
  seal,
  textOf,
  unseal,
  type Json,
} from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { getById } from './get.ts';

const MAX_LINK_HOPS = 3;
const MAX_LINKS = 5;

/** One of the person's records. */
export interface Subject {
  readonly id: string;
  /** It, and the other records known to be the same person's. */
  readonly patientIds: readonly string[];
  readonly hops: number;
}

/** The launch's patient, or the linked record that a handle names. */
export async function subjectOf(
  { access }: OpenConnection,
  link: string | undefined,
): Promise<Subject | undefined> {
  if (link !== undefined) return unseal<Subject>(access.handleKey, 'link', link);
  return { id: access.patientId, patientIds: [access.patientId], hops: 0 };
}

/**
 * Every type of link (replaced-by, replaces, refer, seealso) joins records of one person, and an inactive record may
 * still hold medicines, so all are followed. An id is undefined where the record is not on this server.
 */
function linksIn(patient: Json, base: string): (string | undefined)[] {
  return itemsOf(patient.link).flatMap((link) => {
    const reference = textOf(fieldsOf(fieldsOf(link).other).reference);
    if (reference?.includes('RelatedPerson/')) return [];
    const target = localReference(reference, base);
    return [target?.type === 'Patient' ? target.id : undefined];
  });
}

/** For a server that answers a search with the records of a merged patient, under that patient's id. */
export async function withLinked(connection: OpenConnection, subject: Subject): Promise<Subject> {
  const got = await getById(connection, 'Patient', subject.id);
  const linked =
    'resource' in got
      ? linksIn(got.resource, connection.base).filter((id) => id !== undefined)
      : [];
  return {
    ...subject,
    patientIds: [...new Set([...subject.patientIds, ...linked.slice(0, MAX_LINKS)])],
  };
}

export async function readPatient(
  connection: OpenConnection,
  { link }: Query,
): Promise<PatientRecord | Failed> {
  const subject = await subjectOf(connection, link);
  if (!subject) return { failure: 'not-allowed' };
  const got = await getById(connection, 'Patient', subject.id);
  if ('failure' in got) return got;
  const patient = got.resource;
  // Another person's name must never head this list.
  if (textOf(patient.id) !== subject.id) return { failure: 'failed' };

  const others = [...new Set(linksIn(patient, connection.base))].filter(
    (id) => !id || !subject.patientIds.includes(id),
  );
  const ids = others
    .filter((id) => id !== undefined)
    .slice(0, subject.hops < MAX_LINK_HOPS ? MAX_LINKS : 0);
  const patientIds = [...subject.patientIds, ...ids];
  const links = await Promise.all(
    ids.map(async (id) => {
      const linked: Subject = { id, patientIds, hops: subject.hops + 1 };
      return { id, handle: await seal(connection.access.handleKey, 'link', linked) };
    }),
  );
  return { patient, links, linkUnread: ids.length < others.length };
}
