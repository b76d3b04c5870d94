import {
  LISTED_TYPES,
  SEARCHED_TYPES,
  typesSearched,
  type Failure,
  type PatientRecord,
  type SearchedType,
} from '../../src/contract/index.ts';
import { askPatiently, connectionUrl } from './edge.ts';
import type { Connection, Fetched, Part, PartState } from './fetched.ts';
import { followPages } from './pages.ts';
import { ReferenceReader } from './references.ts';

const STATE_OF: Partial<Record<Failure, PartState>> = {
  unauthorized: 'denied',
  denied: 'denied',
  'not-granted': 'not-granted',
  'not-offered': 'not-offered',
};

const stateOf = (failure: Failure | undefined): PartState =>
  failure ? (STATE_OF[failure] ?? 'failed') : 'complete';

/** A failure to load fills loses no prescription, so it is reported only for the fills. */
const FILLS = 'MedicationDispense';

function startingParts(types: readonly SearchedType[]): Record<Part, PartState> {
  const searches = SEARCHED_TYPES.map((type) => [
    type,
    types.includes(type) ? 'loading' : 'not-offered',
  ]);
  return { Patient: 'loading', Medication: 'loading', ...Object.fromEntries(searches) };
}

function stateOfReads(failures: readonly Failure[]): PartState {
  if (failures.length === 0) return 'complete';
  return failures.includes('not-granted') ? 'not-granted' : 'partial';
}

/**
 * Loads everything at once, and reports whenever something arrives. Never rejects; call it again to retry.
 * Calls share nothing, so several connections can load side by side.
 */
export async function fetchChart(
  connection: Connection,
  onProgress: (fetched: Fetched) => void,
): Promise<Fetched> {
  const url = connectionUrl(connection.id);
  const fhirUrl = `${url}/fhir`;
  const types = typesSearched(connection);
  const parts = startingParts(types);
  const resources: unknown[] = [];
  const records = new Set<string>();
  const patients = new Set([connection.patientId]);
  const failures = new Set<Failure>();
  const unreadMedications = new Map<string, Failure>();
  const namedBy = { fills: new Set<string>(), others: new Set<string>() };
  let fillsUnread = false;
  let linkUnread = false;

  const snapshot = (): Fetched => ({
    source: { name: connection.provider, base: connection.base, resources: [...resources] },
    parts: { ...parts },
    linkUnread,
    expired: failures.has('expired'),
    recordCount: records.size,
    fetchedAt: Date.now(),
  });

  function take(found: readonly unknown[]): void {
    resources.push(...found);
    onProgress(snapshot());
  }

  const arrivals: Promise<void>[] = [];
  const references = new ReferenceReader(fhirUrl, {
    onResources: take,
    onFailure(reference, { failure }) {
      if (reference.startsWith('Medication/')) unreadMedications.set(reference, failure);
      if (failure === 'expired') failures.add(failure);
    },
  });

  async function search(type: SearchedType, query: string): Promise<PartState> {
    const named = type === FILLS ? namedBy.fills : namedBy.others;
    const { pages, failure } = await followPages(
      `${url}/pages/${type}`,
      query,
      ({ bundle, keys, batches }) => {
        // A page that is handed on before its Medications would have to be read twice.
        arrivals.push(references.add(batches).then(() => take([bundle])));
        for (const reference of batches.flatMap((batch) => batch.references)) named.add(reference);
        if (LISTED_TYPES.includes(type)) for (const key of keys) records.add(key);
        onProgress(snapshot());
      },
    );
    // A token that opened the first page and not a later one has run out.
    if (failure) failures.add(pages > 0 && failure === 'unauthorized' ? 'expired' : failure);
    return failure && pages > 0 ? 'partial' : stateOf(failure);
  }

  /** Reads a patient's record, then the other records of the same person and their medicines. */
  async function readPatient(query: string): Promise<PartState> {
    const answer = await askPatiently<PatientRecord>(`${fhirUrl}/Patient${query}`);
    if ('failure' in answer) {
      failures.add(answer.failure);
      return stateOf(answer.failure);
    }
    resources.push(answer.patient);
    linkUnread ||= answer.linkUnread;
    const links = answer.links.filter(({ id }) => !patients.has(id) && patients.add(id));
    await Promise.all(links.map(({ handle }) => readLinked(`?link=${handle}`)));
    return 'complete';
  }

  async function readLinked(query: string): Promise<void> {
    const [patient, ...states] = await Promise.all([
      readPatient(query),
      ...types.map((type) => search(type, query)),
    ]);
    await Promise.all(searches);
    // A type that the launch's own record lacks too is reported there.
    const unread = types.filter(
      (type, index) => states[index] !== 'complete' && states[index] !== parts[type],
    );
    fillsUnread ||= unread.includes(FILLS);
    linkUnread ||= patient !== 'complete' || unread.some((type) => type !== FILLS);
  }

  async function track(part: Part, loading: Promise<PartState>): Promise<void> {
    parts[part] = await loading;
    onProgress(snapshot());
  }

  const searches = types.map((type) => track(type, search(type, '')));
  await Promise.all([...searches, track('Patient', readPatient(''))]);
  await Promise.all([references.finish(), ...arrivals]);

  const listFailures = [...unreadMedications]
    .filter(([reference]) => namedBy.others.has(reference) || !namedBy.fills.has(reference))
    .map(([, failure]) => failure);
  parts.Medication = stateOfReads(listFailures);
  fillsUnread ||= listFailures.length < unreadMedications.size;
  if (fillsUnread && parts[FILLS] === 'complete') parts[FILLS] = 'partial';
  // One type may answer 401 to a good token. When nothing at all opens, the token is at fault.
  if (
    failures.has('unauthorized') &&
    parts.MedicationRequest === 'denied' &&
    resources.length === 0
  )
    failures.add('expired');
  return snapshot();
}
