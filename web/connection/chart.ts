import type { Failure, PatientRecord, SearchedType } from '../../src/contract/index.ts';
import { askPatiently, connectionUrl } from './edge.ts';
import type { Connection, Fetched, Part, PartState } from './fetched.ts';
import { followPages } from './pages.ts';
import { referenceReader } from './references.ts';

const STATE_OF: Partial<Record<Failure, PartState>> = {
  unauthorized: 'denied',
  denied: 'denied',
  'not-granted': 'not-granted',
  'not-offered': 'not-offered',
};

const stateOf = (failure: Failure | undefined): PartState =>
  failure ? (STATE_OF[failure] ?? 'failed') : 'complete';

/** Loads everything at once, and reports whenever something arrives. Never rejects; call it again to retry. */
export async function fetchChart(
  connection: Connection,
  onProgress: (fetched: Fetched) => void,
): Promise<Fetched> {
  const fhirUrl = `${connectionUrl(connection.id)}/fhir`;
  const types: SearchedType[] = ['MedicationRequest', 'MedicationStatement'];
  if (connection.allergies) types.push('AllergyIntolerance');

  const parts: Record<Part, PartState> = {
    Patient: 'loading',
    MedicationRequest: 'loading',
    MedicationStatement: 'loading',
    Medication: 'loading',
    AllergyIntolerance: connection.allergies ? 'loading' : 'not-offered',
  };
  const resources: unknown[] = [];
  const records = new Set<string>();
  const patients = new Set([connection.patientId]);
  const failures = new Set<Failure>();
  const reads: Promise<unknown>[] = [];
  let medicationFailure: Failure | undefined;
  let linkUnread = false;

  const snapshot = (): Fetched => ({
    source: { name: connection.provider, base: connection.base, resources: [...resources] },
    parts: { ...parts },
    linkUnread,
    expired: failures.has('expired'),
    recordCount: records.size,
    fetchedAt: Date.now(),
  });

  const readReferences = referenceReader(fhirUrl, {
    onResources(found) {
      resources.push(...found);
      onProgress(snapshot());
    },
    onFailure(type, { failure }) {
      if (type === 'Medication') medicationFailure = failure;
      if (failure === 'expired') failures.add(failure);
    },
  });

  async function search(type: SearchedType, query: string): Promise<PartState> {
    const seen = new Set<string>();
    const { pages, failure } = await followPages(
      `${fhirUrl}/${type}`,
      query,
      ({ bundle, keys, batches }) => {
        const before = seen.size;
        reads.push(readReferences(batches));
        resources.push(bundle);
        for (const key of keys) {
          seen.add(key);
          if (type !== 'AllergyIntolerance') records.add(key);
        }
        onProgress(snapshot());
        return seen.size > before;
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
    const states = await Promise.all([
      readPatient(query),
      ...types.map((type) => search(type, query)),
    ]);
    await Promise.all(searches);
    // A type that the launch's own record lacks too is reported there.
    const ownStates = ['complete', ...types.map((type) => parts[type])];
    linkUnread ||= states.some(
      (state, index) => state !== 'complete' && state !== ownStates[index],
    );
  }

  async function track(part: Part, loading: Promise<PartState>): Promise<void> {
    parts[part] = await loading;
    onProgress(snapshot());
  }

  const searches = types.map((type) => track(type, search(type, '')));
  await Promise.all([...searches, track('Patient', readPatient(''))]);
  await Promise.all(reads);
  parts.Medication =
    medicationFailure === 'not-granted'
      ? 'not-granted'
      : medicationFailure
        ? 'partial'
        : 'complete';
  // One type may answer 401 to a good token. When nothing at all opens, the token is at fault.
  if (
    failures.has('unauthorized') &&
    parts.MedicationRequest === 'denied' &&
    resources.length === 0
  )
    failures.add('expired');
  return snapshot();
}
