import { describe, expect, it } from 'vitest';
import { readChart } from '../../../src/medications/index.ts';
import {
  bundle,
  chartOf,
  entriesOf,
  entryOf,
  groupsOf,
  listsOf,
  medication,
  named,
  order,
  report,
  summarise,
  to,
} from '../charts.ts';

const BASE = 'https://ehr.example/fhir';
const uses = (reference: string, id = 'a') => order(id, { medicationReference: to(reference) });
const withUrls = (...entries: [string, unknown][]) =>
  bundle([], { entry: entries.map(([fullUrl, resource]) => ({ fullUrl, resource })) });
const patient = (id: string, fields = {}) => ({ resourceType: 'Patient', id, ...fields });
const outcome = (issue: object) => ({ resourceType: 'OperationOutcome', issue: [issue] });
const causesOf = (...resources: unknown[]) =>
  listsOf(...resources).notices.map(({ code, cause }) => `${code} ${cause}`);

describe('a reference', () => {
  it.each([
    'Medication/m',
    '/Medication/m',
    'Medication/m/_history/2',
    `${BASE}/Medication/m`,
    'http://EHR.example:443/FHIR/Medication/m',
    'urn:uuid:m',
    '#m',
  ])('resolves as %s', (reference) => {
    const resources = [bundle([uses(reference), medication('m', 'Digoxin')])];
    expect(summarise(readChart([{ name: 'EHR', base: BASE, resources }])).entries[0]?.name).toBe(
      'Digoxin',
    );
  });

  it('resolves by a urn that is not the id, by identifier and to a very long id', () => {
    const long = 'e'.repeat(66);
    const identified = medication('n', 'Heparin', {
      identifier: [{ system: 'urn:x', value: '1' }],
    });
    const resources = [
      withUrls(['urn:uuid:1', uses('urn:uuid:2')], ['urn:uuid:2', medication('m', 'Digoxin')]),
      order('b', { medicationReference: { identifier: { system: 'urn:x', value: '1' } } }),
      uses(`Medication/${long}`, 'c'),
      identified,
      medication(long, 'Insulin'),
    ];
    expect(entriesOf(...resources).map(({ name }) => name)).toEqual([
      'Digoxin',
      'Heparin',
      'Insulin',
    ]);
  });

  it('prefers a contained resource to a sibling', () => {
    expect(
      entryOf(
        bundle([
          { ...uses('#m'), contained: [medication('m', 'Digoxin')] },
          medication('m', 'Heparin'),
        ]),
      ).name,
    ).toBe('Digoxin');
  });

  it('never takes this server’s resource for another’s', () => {
    const resources = [uses('https://other.example/fhir/Medication/m'), medication('m', 'Digoxin')];
    const { entries, notices } = summarise(readChart([{ name: 'EHR', base: BASE, resources }]));
    expect(entries[0]?.flags).toEqual(['unnamed', 'not-checked']);
    expect(notices).toMatchObject([{ code: 'incomplete', cause: 'missing-medication' }]);
  });

  it('looks in its own Bundle first, and does not guess between two others', () => {
    const resources = [
      bundle([uses('Medication/m'), medication('m', 'Digoxin')]),
      bundle([uses('Medication/m'), medication('m', 'Heparin')]),
      uses('Medication/m', 'b'),
    ];
    expect(entriesOf(...resources).map(({ name }) => name)).toEqual([
      'Digoxin',
      'Heparin',
      'Medicine without a name',
    ]);
  });
});

describe('records with one id', () => {
  it('count once when they are copies', () => {
    const reordered = Object.fromEntries(
      Object.entries(order('a', { text: { div: 'narrative' } })).reverse(),
    );
    expect(groupsOf(order('a'), bundle([reordered]))).toEqual(['a']);
  });

  it.each([
    [{ versionId: '9' }, { versionId: '10' }],
    [{ lastUpdated: '2025-01-01T12:00:00+02:00' }, { lastUpdated: '2025-01-01T11:00:00Z' }],
    [
      { versionId: '1', lastUpdated: '2024-01-01T00:00:00Z' },
      { versionId: '1', lastUpdated: '2025-01-01T00:00:00Z' },
    ],
  ])('count in the newest version: %j, then %j', (older, newer) => {
    const versions = [order('a', { meta: older }), order('a', { meta: newer, status: 'stopped' })];
    for (const resources of [versions, versions.toReversed()])
      expect(entryOf(...resources)).toMatchObject({ ids: 'a', list: 'historical' });
  });

  it.each([
    ['another medicine', order('a', named('Digoxin'))],
    [
      'another patient’s, whatever its version',
      order('a', { subject: to('Patient/other'), meta: { versionId: '2' } }),
    ],
    [
      'another medicine in the same version',
      order('a', {
        ...named('Digoxin'),
        meta: { versionId: '1', lastUpdated: '2025-02-01T00:00:00Z' },
      }),
    ],
  ])('both stay when one is %s', (_, other) => {
    expect(
      groupsOf(
        order('a', { meta: { versionId: '1', lastUpdated: '2025-01-01T00:00:00Z' } }),
        other,
      ),
    ).toEqual(['a', 'a~2']);
  });

  it('count once when an exact copy was kept on another server, and their Medication still resolves', () => {
    const both = [uses('Medication/m'), medication('m', 'Digoxin')];
    const at = (base: string) =>
      withUrls(
        ...both.map((one): [string, unknown] => [`${base}/${one.resourceType}/${one.id}`, one]),
      );
    expect(entryOf(at(BASE), at('https://other.example'), ...both)).toMatchObject({
      ids: 'a',
      name: 'Digoxin',
    });
  });

  it('do not take a key that is another record’s id', () => {
    expect(
      groupsOf(order('a'), order('a', named('Digoxin')), order('a~2', named('Heparin'))),
    ).toEqual(['a', 'a~2', 'a~3']);
  });
});

it('gives every record without an id a key of its own', () => {
  const keys = chartOf(order(undefined), order(undefined), report(undefined)).records.map(
    ({ key }) => key,
  );
  expect(new Set(keys).size).toBe(3);
});

it('finds records in nested Bundles, Parameters and other resources', () => {
  const group = { resourceType: 'RequestGroup', id: 'g', contained: [order('c')] };
  const parameters = {
    resourceType: 'Parameters',
    parameter: [{ name: 'return', resource: bundle([order('b')]) }],
  };
  expect(
    groupsOf(
      bundle([bundle([order('a')]), group]),
      parameters,
      bundle([], { entry: { resource: report('d') } }),
    ),
  ).toEqual(['a b c d']);
});

describe('patients', () => {
  it('are one person when their records link, under the one still in use', () => {
    const chart = chartOf(
      patient('aaa', { active: false, link: [{ type: 'replaced-by', other: to('Patient/pat') }] }),
      patient('pat', {
        name: [
          { use: 'old', family: 'Birch' },
          { given: ['Ana', 'Lu'], family: 'Reed' },
        ],
      }),
      order('a'),
      order('b', { subject: to('Patient/aaa') }),
    );
    expect(chart.patients).toMatchObject([{ key: 'Patient/pat', name: 'Ana Lu Reed' }]);
    expect(summarise(chart, 'aaa').entries).toMatchObject([{ ids: 'a b', patient: 'Patient/pat' }]);
  });

  it('are one person in two copies that differ in an address', () => {
    const copy = (city: string) => patient('pat', { birthDate: '1950-01-01', address: [{ city }] });
    expect(
      groupsOf(bundle([copy('Leeds'), order('a')]), bundle([copy('York'), order('b')]), order('c')),
    ).toEqual(['a b c']);
  });

  it('are two when one id has two birth dates, or two servers', () => {
    expect(
      groupsOf(
        bundle([patient('pat', { birthDate: '1950' }), order('a')]),
        bundle([patient('pat', { birthDate: '1990' }), order('b')]),
      ),
    ).toEqual(['a', 'b']);
    expect(
      groupsOf(
        order('a', { subject: to(`${BASE}/Patient/1`) }),
        order('b', { subject: to('https://other.example/Patient/1') }),
      ),
    ).toEqual(['a', 'b']);
  });

  it('own a record without a subject only when there is nobody else', () => {
    const anonymous = order('b', { subject: null });
    expect(summarise(chartOf(order('a'), anonymous), 'pat').entries[0]?.ids).toBe('a b');
    expect(summarise(chartOf(order('a'), anonymous, patient('other')), 'pat').leftOut).toEqual([
      'b other-patient',
    ]);
  });
});

describe('notices', () => {
  it.each([
    [{ severity: 'error', code: 'exception' }, ['incomplete refused']],
    [{ severity: 'warning', code: 'suppressed' }, ['incomplete withheld']],
    [
      { severity: 'warning', code: 'not-supported', diagnostics: 'Ignored _count' },
      ['server-warning warning'],
    ],
    [
      { severity: 'warning', code: 'processing', details: { coding: [{ code: '4119' }] } },
      ['server-note may-be-partial'],
    ],
    [{ severity: 'warning', code: 'processing', details: { coding: [{ code: '4101' }] } }, []],
  ])('turn the issue %j into %j, once', (issue, causes) => {
    expect(causesOf(bundle([order('a'), outcome(issue)]), outcome(issue))).toEqual(causes);
  });

  it('name an entry that is no resource, and keep the rest', () => {
    const { entries, notices } = listsOf(
      bundle([{ id: 'lost' }, null, order('a'), { resourceType: 'MedicationOrder', id: 'old' }]),
    );
    expect(entries).toHaveLength(1);
    expect(notices.map(({ code, detail }) => `${code} ${detail}`)).toEqual([
      'incomplete chart.json #1',
      'incomplete MedicationOrder/old',
    ]);
  });

  it.each(['medicationrequest', 'MEDICATIONSTATEMENT', 'MedicationRequest.', 'bundle'])(
    'tell of a record whose type is "%s"',
    (resourceType) => {
      expect(causesOf(bundle([order('a', { resourceType })]))).toEqual([
        'incomplete unreadable-record',
      ]);
    },
  );

  it('tell of a page that was not saved', () => {
    const page = (id: string, links: Record<string, string>) =>
      bundle([order(id)], {
        link: Object.entries(links).map(([relation, url]) => ({ relation, url })),
      });
    const [first, second] = [
      page('a', { self: 'p1', next: 'p2' }),
      page('b', { self: 'p2', previous: 'p1' }),
    ];
    expect([causesOf(first), causesOf(second), causesOf(first, second)]).toEqual([
      ['incomplete missing-pages'],
      ['incomplete missing-pages'],
      [],
    ]);
  });
});
