import {
  Collection,
  isAboutMedicine,
  isDstu2,
  isRecordType,
  joinedSources,
  missingPageNotices,
  outcomeNotices,
  Patients,
  unpack,
} from '../fhir/index.ts';
import {
  compareText,
  Memory,
  type Chart,
  type FileProblem,
  type Fill,
  type Located,
  type MedicationRecord,
  type Notice,
  type Source,
} from '../model/index.ts';
import { readFill } from './fill.ts';
import { GrowingSource } from './growing-source.ts';
import { differentPeople, joinCharts, peopleIn } from './join.ts';
import { withListingDates } from './listing.ts';
import { readRecord } from './medication-record.ts';
import { Products } from './product.ts';
import { unlistedNotices } from './unlisted.ts';

type Reader<Read> = (...given: Parameters<typeof readRecord>) => Read;

/**
 * Reads all sources as one collection, so that a reference resolves from one page or file to another. A saved list of
 * several providers is joined again, as it was confirmed before it was saved.
 */
export function readChart(
  sources: readonly Source[],
  problems: readonly FileProblem[] = [],
): Chart {
  const saved = sources.length === 1 && sources[0] ? joinedSources(sources[0]) : undefined;
  const parts = saved?.map((source, index) => ({
    chart: readTogether([source], index ? [] : problems),
  }));
  const areOnePerson = parts?.length && !differentPeople(parts.flatMap(peopleIn));
  return areOnePerson ? joinCharts(parts) : readTogether(sources, problems);
}

const BESIDE_LISTS = ['unlisted', 'loose-medications', 'unread-documents'];

function remarkNotices({ name, remarks = [] }: Source): Notice[] {
  return remarks.map((remark) => {
    const isBesideLists = BESIDE_LISTS.includes(remark.cause);
    const code = remark.incomplete ? 'incomplete' : isBesideLists ? 'not-shown' : 'server-warning';
    return { code, cause: 'file-remark', detail: name, remark };
  });
}

/** Reads one server's resources as they arrive. Each call takes all so far, and reads only what is new or has changed. */
export function chartReader(
  origin: Omit<Source, 'resources'>,
): (resources: Source['resources']) => Chart {
  const growing = new GrowingSource();
  // The source is the scope of what no Bundle holds, so it stays one object.
  const source = { ...origin };
  return (resources) => readTogether([Object.assign(source, { resources })], [], growing);
}

function readTogether(
  sources: readonly Source[],
  problems: readonly FileProblem[],
  growing?: GrowingSource,
): Chart {
  const { resources, bundles, unreadable } = unpack(sources, growing?.located);
  const collection = new Collection(resources);
  const people = new Patients(collection);
  const resolver = growing?.updateTo(collection) ?? collection;
  const memory = growing?.memory ?? new Memory();
  const context = { collection: resolver, products: new Products(resolver, memory), memory };

  const found = [...collection.keys].filter(([{ type }]) => isAboutMedicine(type));
  found.sort(([, key], [, otherKey]) => compareText(key, otherKey));
  const subjects = found.map(([origin]) => people.meet(origin));
  const patients = people.all();
  // A record that names nobody can only be about the one person there is.
  const sole = patients.length === 1 ? patients[0]?.key : undefined;
  const records: MedicationRecord[] = [];
  const fills: Fill[] = [];
  found.forEach(([origin, key], index) => {
    const patient = subjects[index] || (sole ?? '');
    const readWith = <Read extends MedicationRecord>(reader: Reader<Read>): Read => {
      const read = (): Read => reader(origin, key, patient, context);
      return growing?.recordOf({ origin, key, patient }, read) ?? read();
    };
    if (isRecordType(origin.type)) records.push(readWith(readRecord));
    else fills.push(readWith(readFill));
  });
  const outer = [...collection.keys.keys()].filter(({ container }) => !container);
  const allergies = outer
    .filter(({ type }) => type === 'AllergyIntolerance')
    .map((origin) => {
      const patient = patients.length ? people.keyOf(origin.resource.patient, origin) : '';
      return { origin, patient: patient || (sole ?? '') };
    });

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
    ...unlistedNotices(resources),
    ...sources.flatMap(remarkNotices),
  ];

  return {
    records: withListingDates(records, collection),
    fills,
    allergies,
    patients,
    notices: [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()],
    documentDates: new Map(
      sources.flatMap(({ name, documentDate }) =>
        documentDate ? [[name, documentDate] as const] : [],
      ),
    ),
    resources: outer,
    resolve: (reference: unknown, from: Located) => collection.resolve(reference, from),
    patientKey: (reference: unknown, from?: Located) => people.keyOf(reference, from),
  };
}
