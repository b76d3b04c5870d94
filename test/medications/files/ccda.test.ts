import { describe, expect, it } from 'vitest';
import {
  activity,
  allergies,
  allergy,
  document,
  drug,
  during,
  FULL,
  medicines,
  observed,
  opened,
  period,
  pointer,
  related,
  section,
  sig,
  table,
} from './documents.ts';

const NAME = 'Ramipril 5 mg capsule';
const listOf = (entries: string, text = '') => opened(document(medicines(entries, text)));
const dosageOf = (inner: string, text = '') =>
  listOf(activity(NAME, inner), text).resources('MedicationRequest')[0].dosageInstruction?.[0];
const status = (value: string) => observed('33999-4', value);

it('reads a whole document', () => {
  const { sources, chart, entries, allergies, resources } = opened(FULL);
  expect(sources).toMatchObject([{ name: 'file0', documentDate: { text: '2025-03-01' } }]);
  expect(chart.patients).toMatchObject([
    { name: 'Imke Tarrow', birthDate: { text: '1948-06-07' } },
  ]);
  expect(entries).toMatchObject([
    {
      name: 'Metformin 500 mg tablet',
      list: 'active',
      start: '2024-01-05',
      written: ['Take 1 tablet twice a day – with food'],
    },
    { name: 'Naproxen 250 mg tablet', list: 'active', written: ['1-2 every 8 hours as needed'] },
    { name: 'Ondansetron 4 mg injection', list: 'historical', flags: ['given-by-clinic'] },
  ]);
  expect(allergies.listed).toMatchObject([
    { name: 'Cefalexin', reactions: ['Rash'], notes: ['severe'] },
  ]);

  const order = resources('MedicationRequest').find((one) => one.intent === 'order');
  expect(order).toMatchObject({
    authoredOn: '2024-01-04',
    requester: { display: 'Ode Brill' },
    dispenseRequest: { numberOfRepeatsAllowed: 3, quantity: { value: 60 } },
    note: [{ text: 'Listed in “Health summary” from Alder Clinic, dated 2025-03-01.' }],
  });
  expect(resources('MedicationDispense')).toMatchObject([
    {
      status: 'completed',
      whenHandedOver: '2025-02-01',
      authorizingPrescription: [{ reference: `MedicationRequest/${order.id}` }],
    },
  ]);
  expect(resources('MedicationStatement')).toMatchObject([
    {
      dateAsserted: '2025-03-01',
      dosage: [
        {
          doseAndRate: [{ doseRange: { low: { value: 1 }, high: { value: 2 } } }],
          maxDosePerPeriod: { numerator: { value: 4 } },
        },
      ],
    },
  ]);
});

it('never gives the document’s date as the day of prescribing', () => {
  expect(listOf(activity(NAME)).resources('MedicationRequest')[0]).not.toHaveProperty('authoredOn');
});

describe('status', () => {
  it.each([
    ['completed', '', 'unknown'],
    ['completed', during('20240101'), 'unknown'],
    ['completed', during('20240101', '00010101'), 'unknown'],
    ['completed', during('20240101', '20240201'), 'completed'],
    ['completed', during('20240101', '20250601'), 'active'],
    ['completed', status('code="55561003"'), 'active'],
    ['completed', status('code="73425007"'), 'completed'],
    ['completed', status('code="421139008"'), 'on-hold'],
    ['completed', status('code="421139008" displayName="No Longer Active"'), 'completed'],
    ['active', status('displayName="Discontinued"'), 'unknown'],
    ['active', during('20240101', '20241341'), 'unknown'],
    ['ordered', '', 'active'],
    ['held', '', 'on-hold'],
    ['suspended', status('code="55561003"'), 'on-hold'],
    ['aborted', '', 'stopped'],
    ['nullified', status('code="55561003"'), 'entered-in-error'],
  ])('%s with %s is %s', (code, inner, expected) => {
    expect(listOf(activity(NAME, inner, code)).resources('MedicationRequest')[0].status).toBe(
      expected,
    );
  });

  it.each([
    ['Status', 'Active', 'active'],
    ['Status', 'Discontinued', 'historical'],
    ['Status', 'Completed', 'review'],
  ])('completed, in a row whose %s is %s, is in %s', (heading, cell, list) => {
    expect(
      listOf(activity(NAME, '', 'completed'), table(['Drug', heading], [NAME, cell])).standing,
    ).toEqual({ [NAME]: list });
  });

  it('is in doubt when only the row has a past end', () => {
    expect(
      listOf(activity(NAME), table(['Drug', 'End Date'], [NAME, '02/03/2024'])).standing,
    ).toEqual({ [NAME]: 'review' });
  });

  it('lets no ended course deny its renewal', () => {
    const old = activity(NAME, during('20230101', '20240101'), 'aborted', 'moodCode="EVN"');
    expect(listOf(old + activity(NAME, during('20240101'))).standing).toEqual({ [NAME]: 'active' });
  });

  it('takes a negated medicine for not given, never for a prohibition', () => {
    const { entries } = listOf(
      activity(
        NAME,
        '<effectiveTime value="20250228"/>',
        'completed',
        'moodCode="INT" negationInd="true"',
      ),
    );
    expect(entries).toMatchObject([{ list: 'historical', why: 'not-taken' }]);
  });
});

describe('timing and dose', () => {
  const every = (period: number, periodUnit: string, more = {}) => ({
    repeat: { frequency: 1, period, periodUnit, ...more },
  });
  const daily = (frequency: number) => ({ repeat: { frequency, period: 1, periodUnit: 'd' } });
  const timed = (inner: string) => `<effectiveTime operator="A">${inner}</effectiveTime>`;

  it.each([
    [period(8, 'h'), every(8, 'h')],
    [period(8, 'h', true), daily(3)],
    [period(8, 'h', true) + sig('every 8 hours'), every(8, 'h')],
    [period(3, 'h', true), every(3, 'h')],
    [period(0.5, 'd', true), daily(2)],
    [period(0.3333, 'd', true), daily(3)],
    [period(0.5, 'd'), every(12, 'h')],
    [period(7, 'd', true), every(1, 'wk')],
    [period(5, 'h', true) + sig('every 4 to 6 hours'), every(4, 'h', { periodMax: 6 })],
    [
      timed('<period value="5" unit="h"><standardDeviation value="1" unit="h"/></period>'),
      every(4, 'h', { periodMax: 6 }),
    ],
    [
      timed('<period><low value="4" unit="h"/><high value="6" unit="h"/></period>'),
      every(4, 'h', { periodMax: 6 }),
    ],
    [
      timed('<event code="ACM"/><offset><low value="0.5" unit="h"/></offset>'),
      { repeat: { when: ['ACM'], offset: 30 } },
    ],
    [period(1, 'BID'), { code: { text: 'BID' } }],
    [period(0, 'h'), undefined],
    [period(1, 'd') + period(1, 'wk'), { code: { text: 'interval: 1 d, interval: 1 wk' } }],
  ])('%s', (inner, timing) => {
    expect(dosageOf(inner)?.timing).toEqual(timing);
  });

  it.each([
    ['<doseQuantity value="2"/><administrationUnitCode displayName="Unit"/>', { value: 2 }],
    [
      '<doseQuantity value="8" unit="1"><translation><originalText>units</originalText></translation></doseQuantity>',
      { value: 8, unit: 'units' },
    ],
    ['<doseQuantity value="0"/>', undefined],
    ['<doseQuantity value="100" unit="MG/ML"/>', undefined],
  ])('%s', (inner, dose) => {
    expect(dosageOf(inner)?.doseAndRate?.[0].doseQuantity).toEqual(dose);
  });

  it('takes an empty precondition for "as needed"', () => {
    expect(
      dosageOf('<precondition><criterion><value nullFlavor="NI"/></criterion></precondition>'),
    ).toEqual({ asNeededBoolean: true });
  });

  it('gives each step of a taper its own days', () => {
    const step = (from: string, to: string, dose: number) =>
      related(
        `<substanceAdministration moodCode="INT">${during(from, to)}<doseQuantity value="${dose}"/></substanceAdministration>`,
        'COMP',
      );
    const [order] = listOf(
      activity(NAME, step('20250301', '20250305', 2) + step('20250306', '20250310', 1)),
    ).resources('MedicationRequest');
    expect(
      order.dosageInstruction.map((one: any) => [
        one.timing.repeat.boundsPeriod.end,
        one.doseAndRate[0].doseQuantity.value,
      ]),
    ).toEqual([
      ['2025-03-05', 2],
      ['2025-03-10', 1],
    ]);
  });
});

describe('directions', () => {
  const row = table(['Medication', 'Start Date', 'Directions'], [NAME, '1/2/2024', 'One at night']);

  it.each([
    ['the cell', `<text>${pointer('cell0-2')}</text>`],
    ['the whole row', `<text>${pointer('row0')}</text>`],
    ['the name', `<text>${pointer('cell0-0')}</text>`],
    ['a date', sig(pointer('cell0-1'))],
    ['nothing', `<text>${pointer('gone')}</text>`],
  ])('are the sig alone when the entry points at %s', (_, inner) => {
    expect(dosageOf(inner, row)).toEqual({ text: 'One at night' });
  });

  it('are put together from columns', () => {
    expect(
      dosageOf(
        '',
        table(['Medication', 'Dose', 'Route', 'Frequency'], [NAME, '5 MG', 'PO', 'BID']),
      ),
    ).toEqual({ text: '5 MG, PO, BID' });
  });

  it('are picked from an item with no headings', () => {
    const list = `<list><item ID="a">${NAME}<br/>Take one daily<br/>Started 1/2/2024</item></list>`;
    expect(dosageOf(`<text>${pointer('a')}</text>`, list)).toEqual({ text: 'Take one daily' });
  });

  it('lose the amount dispensed', () => {
    const supply = related('<supply moodCode="INT"><quantity value="30"/></supply>');
    expect(dosageOf(sig('5 mg, PO, Daily, 30 cap(s)') + supply).text).toBe('5 mg, PO, Daily');
  });

  it('come from the row with the same name and start, in whatever order', () => {
    const rows = table(
      ['Drug', 'Start Date', 'Sig'],
      [NAME, 'May 2, 2024', 'Two daily'],
      [NAME, 'Jan 2, 2024', 'One daily'],
    );
    const orders = listOf(
      activity(NAME, during('20240102')) + activity(NAME, during('20240502')),
      rows,
    ).resources('MedicationRequest');
    expect(
      Object.fromEntries(
        orders.map((one) => [one.extension[0].valuePeriod.start, one.dosageInstruction[0].text]),
      ),
    ).toEqual({ '2024-01-02': 'One daily', '2024-05-02': 'Two daily' });
  });

  const warfarin = table(
    ['Drug', 'Sig'],
    ['Warfarin 5 mg', 'Mondays'],
    ['Warfarin 2 mg', 'Fridays'],
  );

  it('are shared out among entries that say the same', () => {
    const { entries } = listOf(activity('Warfarin').repeat(2), warfarin);
    expect(entries.map(({ name, written }) => `${name} ${written}`).sort()).toEqual([
      'Warfarin 2 mg Fridays',
      'Warfarin 5 mg Mondays',
    ]);
  });

  it('are shown apart, not guessed, where two rows fit', () => {
    const { entries, remarks } = listOf(
      activity('Warfarin') + activity('Warfarin', '', 'held'),
      warfarin,
    );
    expect(entries.flatMap(({ written }) => written)).toEqual([]);
    expect(remarks).toEqual([
      {
        cause: 'unmatched-rows',
        detail: 'Warfarin 5 mg, Sig: Mondays; Warfarin 2 mg, Sig: Fridays',
        incomplete: false,
      },
    ]);
  });

  it('are not another medicine’s when every entry points at one row', () => {
    const rows = table(['Drug', 'Sig'], [NAME, 'One daily'], ['Digoxin 125 mcg', 'Half daily']);
    const first = `<text>${pointer('cell0-1')}</text>`;
    expect(
      listOf(activity(NAME, first) + activity('Digoxin 125 mcg', first), rows).entries.map(
        ({ written }) => written,
      ),
    ).toEqual([['Half daily'], ['One daily']]);
  });
});

describe('names', () => {
  const entry = (inner: string) =>
    `<entry><substanceAdministration moodCode="INT"><statusCode code="active"/>${inner}</substanceAdministration></entry>`;
  const rows = table(['Code System', 'Medication'], ['RxNorm', NAME]);

  it.each([
    [drug('', `<originalText>${pointer('cell0-1')}</originalText>`)],
    [drug('', `<originalText>${pointer('cell0-0')}</originalText>`)],
    [drug('', `<translation displayName="${NAME}"/>`)],
    [drug('Ramipril')],
  ])('are found in %s', (inner) => {
    expect(listOf(entry(inner), rows).standing).toEqual({ [NAME]: 'active' });
  });

  it.each(['No-Doz', 'No Flush Niacin'])('may be %s', (name) => {
    expect(listOf(activity(name)).standing).toEqual({ [name]: 'active' });
  });

  it('may be missing from an entry that has a dose', () => {
    expect(listOf(activity('', '<doseQuantity value="1"/>')).entries).toMatchObject([
      { flags: ['unnamed', 'not-checked'] },
    ]);
  });
});

describe('a list with no medicine', () => {
  it.each([
    ['none-known', activity('', '', 'active', 'moodCode="EVN" negationInd="true"'), ''],
    ['none-known', activity('No current medications'), ''],
    ['none-known', '', 'No known medications'],
    [
      'no-information',
      activity('', '', 'active', 'moodCode="EVN" negationInd="true"'),
      'No information available',
    ],
    ['no-information', activity('#nomeds'), ''],
    ['no-information', '', 'Not on file'],
    ['no-information', '', ''],
  ])('is %s for %s %s', (absence, entries, text) => {
    const { chart, standing, remarks } = listOf(entries, text);
    expect([chart.records.map((record) => record.absence), standing, remarks]).toEqual([
      [absence],
      {},
      [],
    ]);
  });

  it.each(['Aspirin every morning', 'No medications except insulin'])(
    'shows the words "%s"',
    (detail) => {
      const { chart, remarks } = listOf('', detail);
      expect([chart.records, remarks]).toEqual([
        [],
        [{ cause: 'medication-narrative', detail, incomplete: true }],
      ]);
    },
  );

  it('says so when there is no such section, or only an empty one for discharge', () => {
    for (const sections of [allergies(''), section('10183-2', '', 'None')])
      expect(opened(document(sections)).remarks).toEqual([{ cause: 'no-list', incomplete: true }]);
  });
});

it('reports a row that has no entry', () => {
  expect(listOf(activity(NAME), table(['Drug'], [NAME], ['Fish oil'])).remarks).toEqual([
    { cause: 'unmatched-rows', detail: 'Fish oil', incomplete: true },
  ]);
});

it.each([
  ['10183-2', { Heparin: 'active' }],
  ['29549-3', { Heparin: 'historical' }],
  ['59774-0', { Heparin: 'historical' }],
  ['42346-7', { Heparin: 'review' }],
  ['18776-5', { Heparin: 'planned' }],
  ['11369-6', {}],
])('reads section %s as %o', (code, standing) => {
  expect(opened(document(section(code, activity('Heparin')))).standing).toEqual(standing);
});

it.each([
  ['aborted', 'moodCode="INT"'],
  ['completed', 'moodCode="EVN" negationInd="true"'],
])(
  'lets nothing that was %s (%s) on the ward speak against the list for the home',
  (code, attributes) => {
    const ward = section('29549-3', activity(NAME, during('20250301'), code, attributes));
    const { standing, chart } = opened(document(medicines(activity(NAME)) + ward));
    expect(standing).toEqual({ [NAME]: 'active' });
    expect(chart.records.map((record) => record.status).sort()).toEqual(['active', 'completed']);
  },
);

describe('allergies', () => {
  const allergiesIn = (entries: string, text = '') =>
    opened(document(medicines(activity(NAME)) + allergies(entries, text)));

  it.each([
    ['no-drug-known', allergy('', '', 'negationInd="true"'), ''],
    ['none-recorded', allergy('', '', 'negationInd="true"'), 'No information'],
    ['none-known', '', 'No known allergies'],
    ['none-recorded', '', 'No known latex allergy'],
    ['none-recorded', allergy('Latex', '', 'negationInd="true"'), ''],
  ])('are %s for %s %s', (state, entries, text) => {
    expect(allergiesIn(entries, text).allergies).toEqual({ state, listed: [] });
  });

  it.each([
    [[], allergy('Latex', during('20200101', '20200101'), '', 'completed')],
    [['past'], allergy('Latex', during('20100101', '20200101'), '', 'completed')],
    [['past'], allergy('Latex', status('code="413322009"'))],
    [['unconfirmed'], allergy('Latex', observed('SEV', 'code="6736007"'), 'negationInd="true"')],
  ])('are noted as %o for %s', (notes, entries) => {
    expect(allergiesIn(entries).allergies.listed).toMatchObject([{ name: 'Latex', notes }]);
  });

  it('count when only the narrative names them', () => {
    const { allergies, remarks } = allergiesIn(
      '',
      table(['Allergen', 'Reaction'], ['Latex', 'Hives']),
    );
    expect(allergies.listed).toMatchObject([{ name: 'Latex', reactions: ['Hives'] }]);
    expect(remarks).toEqual([
      { cause: 'allergy-narrative', detail: 'Latex, Reaction: Hives', incomplete: false },
    ]);
  });
});

it.each([
  [
    'doctype',
    FULL.replace(
      '<ClinicalDocument',
      '<!DOCTYPE ClinicalDocument [<!ENTITY a "b">]><ClinicalDocument',
    ).replace('Imke', '&a;'),
  ],
  ['malformed', FULL.replace('Imke', '&a;')],
  ['cut-short', FULL.slice(0, 2000)],
  ['too-deep', document('<a>'.repeat(200))],
  ['too-many-elements', document('<a/>'.repeat(1_000_000))],
])('refuses a document as %s', (cause, text) => {
  expect(opened(text)).toMatchObject({ sources: [], problems: [{ cause }] });
});

it('remarks on an unreadable birth date, and on an old visit', () => {
  const { remarks } = opened(
    document(medicines(activity(NAME)), { born: '19481307', visit: '20190405' }),
  );
  expect(remarks.map(({ cause, detail }) => [cause, detail])).toEqual([
    ['earlier-visit', '2019-04-05'],
    ['birth-date', '19481307'],
  ]);
});
