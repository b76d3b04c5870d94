import { listMedicines } from '../../../src/medications/index.ts';
import { identityOf } from '../../../src/medications/lists/index.ts';
import {
  between,
  chartOf,
  coded,
  entriesOf,
  entryOf,
  fill,
  morningDose,
  mornings,
  named,
  order,
  report,
  SNOMED,
  to,
  TODAY,
} from '../charts.ts';
import { describe, expect, it } from 'vitest';

const on = (authoredOn: string) => ({ authoredOn });
const saying = (text: string) => ({ dosageInstruction: [{ text }] });
const replacing = (id: string) => ({ priorPrescription: to(`MedicationRequest/${id}`) });
const adherence = (...reports: [string, string][]) => ({
  extension: reports.map(([code, valueDateTime]) => ({
    url: 'http://hl7.org/fhir/us/core/StructureDefinition/us-core-medication-adherence',
    extension: [
      { url: 'medicationAdherence', valueCodeableConcept: coded(SNOMED, code) },
      { url: 'dateAsserted', valueDateTime },
    ],
  })),
});
const live = order('a', { ...on('2025-01-10'), ...mornings(1) });

describe('records that disagree go to review, with no dose', () => {
  it.each([
    ['prescribed-and-prohibited', [live, order('b', { doNotPerform: true })]],
    [
      'prescribed-but-not-taken',
      [live, report('b', { status: 'not-taken', dateAsserted: '2025-01-10' })],
    ],
    ['prescribed-but-not-taken', [live, report('b', { status: 'stopped' })]],
    [
      'prescribed-but-not-taken',
      [{ ...live, ...adherence(['1156699004', '2025-01-20'], ['715036001', '2025-02-01']) }],
    ],
    [
      'stopped-but-taken',
      [
        order('a', { status: 'stopped', ...on('2025-01-10') }),
        report('b', { dateAsserted: '2025-03-01' }),
      ],
    ],
    [
      'taken-and-not-taken',
      [
        report('a', { dateAsserted: '2024-01-01' }),
        report('b', { status: 'stopped', dateAsserted: '2025-01-01' }),
      ],
    ],
    ['paused-and-not', [live, order('b', { status: 'on-hold' })]],
    ['copies-differ', [live, { ...live, status: 'stopped' }]],
  ])('%s', (why, resources) => {
    expect(entryOf(...resources)).toMatchObject({
      list: 'review',
      why,
      flags: ['conflict'],
      doses: [],
    });
  });

  it.each([
    ['not-understood', { implicitRules: 'https://ehr.example/rules' }],
    ['suggested-stop', { doNotPerform: true, status: 'draft' }],
    ['dates-reversed', { doNotPerform: true, ...between('2025-02-01', '2024-02-01') }],
  ])('as does a live order beside a record that is %s', (why, fields) => {
    expect(entryOf(live, order('b', fields))).toMatchObject({ list: 'review', why, doses: [] });
  });
});

describe('records that only seem to disagree stay current', () => {
  it.each([
    [
      'a stop before the order',
      [live, report('b', { status: 'stopped', dateAsserted: '2025-01-09' })],
    ],
    [
      'an old course entered lately',
      [
        live,
        report('b', {
          status: 'completed',
          dateAsserted: '2025-03-01',
          effectivePeriod: { end: '2019' },
        }),
      ],
    ],
    [
      '"not taken", then "taken"',
      [{ ...live, ...adherence(['715036001', '2025-01-20'], ['1156699004', '2025-02-01']) }],
    ],
    [
      'use after the order’s known end',
      [
        order('a', { status: 'stopped', ...between('2024-01-01', '2024-06-01') }),
        report('b', { dateAsserted: '2025-01-01' }),
      ],
    ],
    [
      'a stop before a completed renewal',
      [
        order('a', { status: 'stopped', ...on('2023') }),
        order('b', { status: 'completed', ...on('2024') }),
        report('c'),
      ],
    ],
    ['a lifted prohibition', [order('a', { status: 'stopped', doNotPerform: true }), report('b')]],
    ['an old order of unknown status', [live, order('b', { status: 'unknown' })]],
  ])('%s', (_, resources) => {
    expect(entryOf(...resources)).toMatchObject({ list: 'active', flags: [] });
  });
});

describe('directions', () => {
  it('come from the live orders alone, and once', () => {
    const renewals = Array.from({ length: 12 }, (_, index) =>
      order(`old${index}`, { status: 'completed', ...mornings(3) }),
    );
    const entry = entryOf(
      ...renewals,
      order('a', between('2025-01-01')),
      order('b', between('2025-02-01')),
      report('c'),
    );
    expect(entry).toMatchObject({
      list: 'active',
      flags: [],
      start: '2025-01-01',
      doses: ['morning 1'],
    });
    expect(entry.worded).toHaveLength(1);
  });

  it('are all shown, and never added up, when they differ', () => {
    const entry = entryOf(live, order('b', mornings(2)));
    expect(entry).toMatchObject({ list: 'active', flags: ['several-directions'], doses: [] });
    expect(entry.worded).toHaveLength(2);
  });

  it.each([
    ['texts', saying('One at night'), saying('Two at night')],
    [
      'their routes',
      mornings(1, {}, { route: { text: 'oral' } }),
      mornings(1, {}, { route: { text: 'rectal' } }),
    ],
    ['a text and a structure', saying('One at night'), mornings(1)],
    [
      'the numbers in the texts of one structure',
      mornings(1, {}, { text: '1 daily' }),
      mornings(1, {}, { text: '2 daily' }),
    ],
    [
      'the structures under one text',
      mornings(1, {}, { text: 'As directed' }),
      mornings(2, {}, { text: 'As directed' }),
    ],
  ])('differ in %s', (_, one, other) => {
    expect(entryOf(order('a', one), order('b', other)).flags).toContain('several-directions');
  });

  it.each([
    ['gives only the route', { dosageInstruction: [{ route: { text: 'oral' } }] }],
    ['adds the route', mornings(1, {}, { route: { text: 'oral' } })],
  ])('are equal, and keep the route, when a second record %s', (_, fields) => {
    const { flags, worded, doses } = entryOf(live, order('b', fields));
    expect([flags, doses]).toEqual([[], ['morning 1']]);
    expect(worded.join().match(/by mouth/gi)).toHaveLength(1);
  });

  it('keep both wordings of one dosage', () => {
    const entry = entryOf(
      order('a', mornings(1, {}, { text: 'One each morning' })),
      report('b', { dosage: [morningDose(1, {}, { text: '1 with breakfast' })] }),
    );
    expect(entry).toMatchObject({
      flags: [],
      written: ['One each morning', '1 with breakfast'],
      doses: ['morning 1'],
    });
  });

  it('keep an extra instruction that only one of two equal orders has', () => {
    const { flags, worded } = entryOf(
      live,
      order('b', mornings(1, {}, { additionalInstruction: [{ text: 'With food' }] })),
    );
    expect([flags, worded.slice(1)]).toEqual([[], ['With food']]);
  });

  it('give no dose when one of two equal orders sets a condition in its text', () => {
    expect(
      entryOf(live, order('b', mornings(1, {}, { text: 'Only if your pulse is high' }))).doses,
    ).toEqual([]);
  });

  it('give no dose when one rhythm is counted from two starts', () => {
    const everyOtherDay = (start: string) =>
      mornings(1, { frequency: 1, period: 2, periodUnit: 'd', boundsPeriod: { start } });
    expect(entryOf(order('a', everyOtherDay('2025-03-01'))).doses).toEqual(['morning 1']);
    expect(
      entryOf(order('a', everyOtherDay('2025-03-01')), order('b', everyOtherDay('2025-03-02')))
        .doses,
    ).toEqual([]);
  });
});

describe('planned records', () => {
  it('stand beside today’s dose, each step with its own date', () => {
    const entries = entriesOf(
      order('a', between('2025-01-01', '2025-03-17')),
      order('b', between('2025-03-18', '2025-03-24', 2)),
      order('c', between('2025-03-25', undefined, 3)),
    );
    expect(entries.map(({ ids, list, start }) => [ids, list, start])).toEqual([
      ['a', 'active', '2025-01-01'],
      ['b', 'planned', '2025-03-18'],
      ['c', 'planned', '2025-03-25'],
    ]);
  });

  it.each([
    [undefined, ['conflict']],
    ['2025-03-20', []],
  ])('beside a prohibition that ends %s are flagged %j', (end, flags) => {
    const entries = entriesOf(
      order('a', { doNotPerform: true, ...between('2025-03-01', end) }),
      order('b', between('2025-04-01')),
    );
    expect(entries).toMatchObject([{ list: 'avoid' }, { list: 'planned', flags }]);
  });
});

describe('a replaced record', () => {
  it('is history when it is the same medicine', () => {
    expect(entryOf(live, order('b', { ...replacing('a'), ...mornings(2) }))).toMatchObject({
      flags: [],
      doses: ['morning 2'],
    });
  });

  it('goes to review when it is another medicine and still active, even if it is reported as taken', () => {
    const entries = entriesOf(
      live,
      report('c'),
      order('b', { ...named('Ramipril 10 mg tablet'), ...replacing('a') }),
    );
    expect(entries).toMatchObject([
      { ids: 'a c', list: 'review', flags: ['replaced'] },
      { ids: 'b', list: 'active' },
    ]);
  });

  it('stays current until its successor starts', () => {
    expect(
      entriesOf(live, order('b', { ...replacing('a'), ...between('2025-04-01') })).map(
        ({ list }) => list,
      ),
    ).toEqual(['active', 'planned']);
  });

  it('does not vanish when two replace each other', () => {
    expect(entryOf(order('a', replacing('b')), order('b', replacing('a'))).list).toBe('active');
  });

  it('is never a prohibition that an order overrules', () => {
    expect(entryOf(order('a', { doNotPerform: true }), order('b', replacing('a'))).list).toBe(
      'review',
    );
  });
});

it('does not call a prescription expired when it has been renewed', () => {
  const validUntil = (end: string) => ({ dispenseRequest: { validityPeriod: { end } } });
  expect(entryOf(order('a', validUntil('2024')), order('b', validUntil('2026'))).flags).toEqual([]);
  expect(entryOf(order('a', validUntil('2024')), report('b')).flags).toEqual([
    'prescription-expired',
  ]);
});

it('describes a past medicine by its newest record', () => {
  const entry = entryOf(
    order('a', { status: 'completed', ...on('2020'), ...saying('Old') }),
    order('b', { status: 'stopped', ...on('2022'), ...saying('New') }),
  );
  expect(entry).toMatchObject({ list: 'historical', why: 'stopped', written: ['New'] });
});

it.each([
  ['Ramipril', ['conflict'], []],
  ['ramipril 5 mg', ['conflict'], []],
  ['Ramipril 10 mg tablet', ['conflict'], []],
  ['Rami', [], ['morning 1']],
])('beside a prohibition of "%s", a current medicine is flagged %j', (name, flags, doses) => {
  const entries = entriesOf(live, order('b', { ...named(name), doNotPerform: true }));
  expect(entries).toMatchObject([{ list: 'avoid' }, { list: 'active', flags, doses }]);
});

it('sorts names as a dictionary would, and strengths by size', () => {
  const names = ['amlodipine 5 mg', 'Amlodipine 10 mg', 'Ésoméprazole 20 mg', 'Zopiclone 7.5 mg'];
  const orders = names
    .toReversed()
    .map((text, index) => order(`${index}`, { medicationCodeableConcept: { text } }));
  const { medicines } = listMedicines(chartOf(...orders), { today: TODAY });
  expect(medicines.map(({ lead }) => lead.product.names[0]?.text)).toEqual(names);
});

describe('a flag on one record is not one on its entry', () => {
  const inpatient = {
    category: coded(
      'http://terminology.hl7.org/CodeSystem/medication-statement-category',
      'inpatient',
    ),
  };
  const oldCourse = {
    dateAsserted: '2024-01-01',
    dosage: [morningDose(1, { boundsDuration: { value: 5, unit: 'd', code: 'd' } })],
  };

  it.each([
    ['given-by-clinic', inpatient],
    ['may-be-finished', oldCourse],
  ])('%s, where another report lacks it', (flag, fields) => {
    expect(entryOf(report('a', fields)).flags).toContain(flag);
    expect(entryOf(report('a', fields), report('b')).flags).not.toContain(flag);
  });

  it('unnamed, where another record names it', () => {
    const unnamed = order('a', named(undefined, SNOMED, '318900007'));
    const naming = report('b', named('Ramipril 5 mg tablet', SNOMED, '318900007'));
    expect(entryOf(unnamed).flags).toContain('unnamed');
    expect(entryOf(unnamed, naming).flags).not.toContain('unnamed');
  });
});

it('a fill with no name and no order is flagged as unnamed', () => {
  expect(entryOf(fill('a', TODAY, named(undefined, SNOMED, '318900007'))).flags).toEqual([
    'filled-only',
    'unnamed',
    'not-checked',
  ]);
});

it('a newer report of not taking it, within the order, is a new finding', () => {
  const identityOn = (day: string) =>
    listMedicines(chartOf(order('a', adherence(['715036001', day]))), {
      today: TODAY,
    }).medicines.flatMap(({ findings }) => findings.map(identityOf));
  expect(identityOn('2025-01-01')).toHaveLength(1);
  expect(identityOn('2025-01-01')).not.toEqual(identityOn('2025-02-01'));
});
