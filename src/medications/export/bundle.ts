/** One patient's original records as a FHIR Bundle that reads back to the same lists. */
import { asText, MAX_DEPTH, tagged } from '../fhir/index.ts';
import {
  groupBy,
  unique,
  type Chart,
  type JsonObject,
  type Located,
  type Notice,
} from '../model/index.ts';
import { allergyEntries } from '../read/index.ts';
import { noticeText, type MedicationCatalogue } from '../wording/index.ts';
import { listingsOf } from './listings.ts';

export interface BundleContent {
  readonly chart: Chart;
  /** The patient's key. */
  readonly patient: string;
  /** What the provider did not send, in words. */
  readonly missing: readonly string[];
  /** The provider's FHIR base, for resources that arrived without an address. */
  readonly base?: string | undefined;
  /** The same for each of several providers, by its name. */
  readonly bases?: ReadonlyMap<string, string>;
  /** When the records were read, as a FHIR instant. */
  readonly timestamp: string;
}

/** Notices that could not be worked out again from the saved resources. */
const TRACELESS: readonly Notice['cause'][] = [
  'missing-pages',
  'file-remark',
  'administrations',
  'claims',
  'unreadable-file',
  'unreadable-record',
];

/** What each kind of notice is saved as, so that it opens again as that kind. */
const ISSUES = {
  incomplete: { severity: 'warning', code: 'incomplete' },
  'server-warning': { severity: 'warning', code: 'informational' },
  note: { severity: 'information', code: 'informational' },
};

function* referencesIn(element: unknown, depth = 0): Generator<unknown> {
  if (
    typeof element === 'string' &&
    /^(urn:|.*[A-Z][A-Za-z]+\/[^/ ]+$)/.test(element.slice(0, 500))
  )
    yield element;
  if (typeof element !== 'object' || !element || depth > MAX_DEPTH) return;
  if ('reference' in element || 'identifier' in element) yield element;
  for (const child of Object.values(element)) yield* referencesIn(child, depth + 1);
}

function ownerOf(located: Located, chart: Chart): string {
  const { type, resource, fullUrl } = located;
  const itself = { reference: asText(resource.id) ? `Patient/${asText(resource.id)}` : fullUrl };
  return chart.patientKey(
    type === 'Patient' ? itself : (resource.subject ?? resource.patient),
    located,
  );
}

/** The patient's records and all that they refer to. A file may hold other people, who stay out. */
function resourcesOf(chart: Chart, patient: string): Located[] {
  const kept = new Set([
    ...chart.resources.filter(
      (one) =>
        one.type === 'OperationOutcome' ||
        (one.type === 'Patient' && ownerOf(one, chart) === patient),
    ),
    ...[...chart.records, ...chart.fills]
      .filter((record) => record.patient === patient || !patient)
      .map(({ origin }) => origin.container ?? origin),
    ...allergyEntries(chart, patient),
  ]);
  for (const located of kept) {
    for (const reference of referencesIn(located.resource)) {
      const target = chart.resolve(reference, located);
      if (!target || target.container) continue;
      const owner =
        target.type === 'Patient' ? chart.patientKey(reference, located) : ownerOf(target, chart);
      if (!owner || owner === patient) kept.add(target);
    }
  }
  return [...kept];
}

function collection(
  entry: readonly JsonObject[],
  meta?: JsonObject,
  timestamp?: string,
): JsonObject {
  return {
    resourceType: 'Bundle',
    meta,
    type: 'collection',
    timestamp,
    entry: entry.length ? entry : undefined,
  };
}

function addressOf({ type, resource }: Located): string | undefined {
  return asText(resource.id) && `${type}/${asText(resource.id)}`;
}

function entriesOf(resources: readonly Located[], content: BundleContent): JsonObject[] {
  const { chart, base, bases } = content;
  const urlOf = (one: Located): string | undefined => {
    const server = (bases?.get(one.source) ?? base)?.replace(/\/$/, '');
    return one.fullUrl ?? (server && addressOf(one) && `${server}/${addressOf(one)}`);
  };
  const records = groupBy(chart.records, ({ origin }) => origin);
  const entriesFor = (group: readonly Located[]): JsonObject[] => [
    ...group.map((one) => ({ fullUrl: urlOf(one), resource: one.resource })),
    ...listingsOf(
      group.flatMap((one) => records.get(one) ?? []),
      (one) => addressOf(one) ?? one.fullUrl,
    ).map((resource) => ({ resource })),
  ];
  // Where two files use one id for different things, each keeps a Bundle of its own for its references to resolve in.
  const addresses = resources.flatMap((one) => addressOf(one) ?? []);
  if (new Set(addresses).size === addresses.length) return entriesFor(resources);
  return [...groupBy(resources, ({ scope }) => scope).values()].map((group) => ({
    resource: collection(entriesFor(group)),
  }));
}

function outcomeEntries(
  { chart, missing }: BundleContent,
  catalogue: MedicationCatalogue,
): JsonObject[] {
  const forgotten = chart.notices.filter(({ cause }) => TRACELESS.includes(cause));
  const issue = [
    ...missing.map((text) => ({ severity: 'warning', code: 'incomplete', details: { text } })),
    ...forgotten.map((notice) => ({
      ...ISSUES[
        notice.code === 'incomplete' || notice.code === 'server-warning' ? notice.code : 'note'
      ],
      details: { text: noticeText(notice, catalogue) },
    })),
  ];
  return issue.length ? [{ resource: { resourceType: 'OperationOutcome', issue } }] : [];
}

/** A list that was joined from several sources is a Bundle of Bundles, one for each. */
export function toBundle(content: BundleContent, catalogue: MedicationCatalogue): JsonObject {
  const { chart, patient, timestamp } = content;
  const resources = resourcesOf(chart, patient);
  const outcomes = outcomeEntries(content, catalogue);
  const sourceTags = (own: readonly Located[]): JsonObject | undefined =>
    own.length ? tagged('source', unique(own.map(({ source }) => source))) : undefined;
  if (!chart.parts)
    return collection(
      [...entriesOf(resources, content), ...outcomes],
      sourceTags(resources),
      timestamp,
    );

  const kept = new Set(resources);
  const bundles = chart.parts
    .map((part) => part.filter((one) => kept.has(one)))
    .map((own) => ({ resource: collection(entriesOf(own, content), sourceTags(own)) }));
  return collection([...bundles, ...outcomes], tagged('joined'), timestamp);
}
