import {
  Collection,
  isDstu2,
  isRecordType,
  missingPageNotices,
  outcomeNotices,
  Patients,
  unpack,
} from '../fhir/index.ts';
import {
  compareText,
  type Chart,
  type FileProblem,
  type Located,
  type Notice,
  type Source,
} from '../model/index.ts';
import { readRecord } from './medication-record.ts';
import { Products } from './product.ts';

/** Reads all sources as one collection, so that a reference resolves from one page or file to another. */
export function readChart(
  sources: readonly Source[],
  problems: readonly FileProblem[] = [],
): Chart {
  const { resources, bundles, unreadable } = unpack(sources);
  const collection = new Collection(resources);
  const people = new Patients(collection);
  const context = { collection, products: new Products(collection) };

  const found = [...collection.keys].filter(([{ type }]) => isRecordType(type));
  found.sort(([, key], [, otherKey]) => compareText(key, otherKey));
  const subjects = found.map(([origin]) => people.meet(origin));
  const patients = people.all();
  // A record that names nobody can only be about the one person there is.
  const sole = patients.length === 1 ? patients[0]?.key : undefined;
  const records = found.map(([origin, key], index) =>
    readRecord(origin, key, subjects[index] || (sole ?? ''), context),
  );

  const oldOrders = [...collection.keys].flatMap(([one, key]) =>
    isDstu2(one) && !isRecordType(one.type) ? key : [],
  );
  // Whoever fetched from a server knows better which of its pages arrived.
  const servers = new Set(sources.filter(({ base }) => base).map(({ name }) => name));
  const notices: Notice[] = [
    ...problems.map((problem): Notice => ({
      code: 'incomplete',
      cause: 'unreadable-file',
      problem,
    })),
    ...[...unreadable, ...oldOrders].map((detail): Notice => ({
      code: 'incomplete',
      cause: 'unreadable-record',
      detail,
    })),
    ...missingPageNotices(bundles.filter(({ source }) => !servers.has(source))),
    ...resources.filter(({ type }) => type === 'OperationOutcome').flatMap(outcomeNotices),
  ];

  return {
    records,
    patients,
    notices: [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()],
    resources: [...collection.keys.keys()].filter(({ container }) => !container),
    resolve: (reference: unknown, from: Located) => collection.resolve(reference, from),
    patientKey: (reference: unknown, from?: Located) => people.keyOf(reference, from),
  };
}
