import { describe, expect, it } from 'vitest';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { flagLinesOf } from '../../../src/medications/wording/index.ts';
import {
  allergy,
  chartOf,
  coded,
  entriesOf,
  entryOf,
  listsOf,
  medication,
  mornings,
  named,
  order,
  report,
  to,
  TODAY,
} from '../charts.ts';

const taken = (id: string, name: string, fields = {}) =>
  order(id, {
    ...named(name),
    authoredOn: id === 'a' ? '2025-02-01' : '2025-01-01',
    ...mornings(1),
    ...fields,
  });
const ban = (name: string, fields = {}) =>
  order('x', { ...named(name), doNotPerform: true, ...fields });
/** Without the flag and the sentence that every made-up name gets. */
function entry(id: string, ...resources: unknown[]) {
  const found = entriesOf(...resources).find(({ ids }) => ids.split(' ').includes(id))!;
  return {
    ...found,
    flags: found.flags.filter((flag) => flag !== 'not-checked'),
    warnings: found.warnings.filter((text) => !text.includes('could not fully check')),
  };
}
const inpatient = {
  category: [
    coded('http://terminology.hl7.org/CodeSystem/medicationrequest-category', 'inpatient'),
  ],
};
const DOSED = { flags: [], doses: ['morning 1'] };

describe('two current medicines', () => {
  it.each([
    ['Lasix 40 mg tablet', 'Furosemide 20 mg tablet'],
    ['Eliquis 5 mg', 'apixaban 2.5 mg tablet'],
    ['Kardegic 75 mg', 'ASS 100 mg Tabletten'],
    ['Vitamin D 1000 units', 'Cholecalciferol 2000 IU capsule'],
    ['Quuxamab 10 mg tablet', 'QUUXAMAB 20MG Tabs'],
  ])('"%s" and "%s" may be one, and neither has a dose', (one, other) => {
    const entries = ['a', 'b'].map((id) => entry(id, taken('a', one), taken('b', other)));
    expect(entries).toMatchObject(
      Array(2).fill({ list: 'active', flags: ['possible-duplicate'], doses: [] }),
    );
    expect(entries.find(({ ids }) => ids === 'a')!.warnings).toEqual([
      expect.stringContaining(`“${other}”`),
    ]);
  });

  it('may be one by a shared ATC code, where the table knows neither', () => {
    const classed = (text: string) => named(text, 'http://www.whocc.no/atc', 'L01EX99');
    expect(
      entry('a', taken('a', '', classed('Zorblat')), taken('b', '', classed('Quuxamab'))).flags,
    ).toEqual(['possible-duplicate']);
  });

  it.each([
    ['a combination', 'Zestoretic 20/12.5 mg', 'Lisinopril 10 mg', {}, 'lisinopril'],
    ['a gel', 'Ibuprofen 400 mg tablet', 'Ibuprofen 5% gel', {}, 'ibuprofen'],
    [
      'one as needed',
      'Oxycontin 20 mg',
      'Oxycodone 5 mg',
      mornings(1, {}, { asNeededBoolean: true }),
      'oxycodone',
    ],
    [
      'two strengths of one day',
      'Warfarin 3 mg',
      'Warfarin 1 mg',
      { authoredOn: '2025-02-01' },
      'warfarin',
    ],
  ])('share a substance with %s, and keep their doses', (_, one, other, fields, substance) => {
    expect(entry('a', taken('a', one), taken('b', other, fields))).toMatchObject({
      flags: ['shares-substance'],
      doses: ['morning 1'],
      warnings: [expect.stringContaining(`both contain ${substance}.`)],
    });
  });

  it('are not meant together just because they were reported on one day', () => {
    const told = (id: string, name: string) =>
      report(id, { ...named(name), dateAsserted: '2025-02-01' });
    expect(entry('a', told('a', 'Amlodipine 5 mg'), told('b', 'Amlodipine 10 mg')).flags).toEqual([
      'possible-duplicate',
    ]);
  });

  it.each([
    ['a salt', 'Losartan potassium 25 mg', 'Potassium chloride 20 mEq', {}],
    ['a name that looks alike', 'Prednisone 5 mg', 'Prednisolone 5 mg', {}],
    ['a finished course', 'Amoxil 500 mg', 'Amoxicillin 250 mg', { status: 'completed' }],
    [
      'a planned change',
      'Ramipril 5 mg',
      'Ramipril 10 mg',
      mornings(1, { boundsPeriod: { start: '2025-04-01' } }),
    ],
  ])('are left alone beside %s', (_, one, other, fields) => {
    expect(entry('a', taken('a', one), taken('b', other, fields))).toMatchObject(DOSED);
  });
});

describe('a prohibition', () => {
  it.each([
    ['Motrin 200 mg', 'Ibuprofen'],
    ['Vicodin 5/300 mg', 'Acetaminophen'],
    ['Ramipril 5 mg', 'ACE inhibitors'],
    ['Quuxamab forte 5 mg', 'Quuxamab'],
  ])('covers "%s" when it names "%s"', (name, subject) => {
    expect(entry('a', taken('a', name), ban(subject))).toMatchObject({
      flags: ['conflict'],
      doses: [],
      warnings: [expect.stringContaining(`not to take “${subject}”`)],
    });
  });

  it('of tablets covers the gel, when nothing dates them to one decision', () => {
    const gel = taken('a', 'Ibuprofen 5% gel', { authoredOn: undefined });
    expect(entry('a', gel, ban('Ibuprofen tablets', { authoredOn: undefined })).flags).toContain(
      'conflict',
    );
  });

  it('covers while it is only a draft, and covers a plan', () => {
    expect(
      entry('a', taken('a', 'Advil', { status: 'draft' }), ban('NSAIDs', { status: 'draft' }))
        .flags,
    ).toContain('conflict');
  });

  it.each([
    ['another class', 'Paracetamol 500 mg', ban('NSAIDs')],
    ['what it excepts', 'Celebrex 100 mg', ban('NSAIDs except celecoxib')],
    ['anything once it is over', 'Advil 200 mg', ban('Ibuprofen', { status: 'completed' })],
    [
      'the tablets that take an injection’s place',
      'Furosemide 40 mg tablet',
      ban('Furosemide IV', { authoredOn: '2025-02-01' }),
    ],
  ])('does not cover %s', (_, name, prohibition) => {
    expect(entry('a', taken('a', name), prohibition)).toMatchObject(DOSED);
  });
});

describe('an allergy', () => {
  it.each([
    ['Bactrim DS', 'Sulfa drugs'],
    ['Keflex 500 mg', 'Cephalexin'],
    ['Flucloxacillin 500 mg', 'Amoxicillin'],
    ['Quuxamab 5 mg', 'quuxamab'],
  ])('stops the dose of "%s" when it is to "%s"', (name, subject) => {
    expect(entry('a', taken('a', name), allergy(subject))).toMatchObject({
      flags: ['allergy-match'],
      doses: [],
      warnings: [expect.stringContaining(`“${subject}”`)],
    });
  });

  it.each([
    ['to something else', allergy('Shellfish')],
    [
      'that is resolved',
      allergy('Ramipril', { clinicalStatus: { coding: [{ code: 'resolved' }] } }),
    ],
    [
      'that is refuted',
      allergy('Ramipril', { verificationStatus: { coding: [{ code: 'refuted' }] } }),
    ],
    ['of someone else', allergy('Ramipril', { patient: to('Patient/other') })],
  ])('%s changes nothing', (_, resource) => {
    expect(entryOf(taken('a', 'Ramipril 5 mg'), resource)).toMatchObject(DOSED);
  });
});

describe('a record of stopping', () => {
  const stopped = {
    status: 'stopped',
    authoredOn: '2025-03-01',
    statusReason: { text: 'Nosebleeds' },
  };

  it.each(['Warfarin 5 mg', 'Jantoven 5 mg', 'Warfarin 2 mg'])(
    'in a newer order for "%s" is a conflict, with its reason',
    (name) => {
      expect(entry('a', taken('a', 'Warfarin 5 mg'), taken('b', name, stopped))).toMatchObject({
        flags: ['conflict'],
        doses: [],
        warnings: [expect.stringMatching(/1 March 2025.*“Nosebleeds”/)],
      });
    },
  );

  it.each([
    ['cancelled', { status: 'cancelled' }],
    ['completed', { status: 'completed' }],
    ['for a hospital stay', inpatient],
    ['stopped as a duplicate', { statusReason: { text: 'Duplicate order' } }],
    ['older', { authoredOn: '2024-03-01' }],
  ])('is none where the other order is %s', (_, fields) => {
    expect(
      entry(
        'a',
        taken('a', 'Warfarin 5 mg'),
        taken('b', 'Warfarin 5 mg', { ...stopped, ...fields }),
      ),
    ).toMatchObject(DOSED);
  });

  it.each([
    ['Xarelto', '2025-03-01', ['conflict']],
    ['Xarelto', '2024-03-01', []],
    ['Xarelto 15 mg', '2025-03-01', []],
  ])('in a report on "%s" of %s gives %j', (name, dateAsserted, flags) => {
    expect(
      entry(
        'a',
        taken('a', 'Rivaroxaban 20 mg'),
        report('b', { ...named(name), status: 'stopped', dateAsserted }),
      ).flags,
    ).toEqual(flags);
  });

  it('is never a completed statement, unless that runs on', () => {
    expect(
      entryOf(
        taken('a', 'Ramipril 5 mg tablet'),
        report('b', { status: 'completed', dateAsserted: '2025-03-01' }),
      ),
    ).toMatchObject(DOSED);
    expect(
      entryOf(report('b', { status: 'completed', effectivePeriod: { end: '2025-09-01' } })),
    ).toMatchObject({ list: 'review', flags: ['conflict'] });
  });
});

it.each([
  [{}, ['usually-weekly']],
  [{ dayOfWeek: ['mon', 'tue', 'wed', 'thu', 'fri'] }, ['usually-weekly']],
  [{ dayOfWeek: ['tue'] }, []],
  [{ frequency: 1, period: 7, periodUnit: 'd' }, []],
])('methotrexate in the morning, with %j, gets %j', (repeat, flags) => {
  expect(entryOf(taken('a', 'Lantarel 10 mg', mornings(1, repeat))).flags).toEqual(flags);
});

it.each([
  'No known medications',
  'Keine Medikamente',
  'Aucun traitement en cours.',
  'SIN MEDICACIÓN',
])('"%s" is a notice', (text) => {
  expect(listsOf(report('a', named(text)))).toMatchObject({
    entries: [],
    leftOut: ['a no-medication'],
    notices: [{ cause: 'none-known' }],
  });
});

it('a patient who has died has no doses, and a notice says why', () => {
  expect(
    listsOf(taken('a', 'Ramipril'), { resourceType: 'Patient', id: 'pat', deceasedBoolean: true }),
  ).toMatchObject({ entries: [{ doses: [] }], notices: [{ code: 'deceased' }] });
});

it.each([
  ['Zorblat', 'Zorblat (Ramipril 5 mg)'],
  ['Ramipril', 'Ramipril 5 mg'],
  ['Zorblat 5', 'Zorblat 5'],
])('"%s" with an ingredient is named "%s"', (text, name) => {
  const ingredient = [
    {
      itemCodeableConcept: { text: 'Ramipril' },
      strength: { numerator: { value: 5, unit: 'mg' }, denominator: { value: 1, unit: 'tablet' } },
    },
  ];
  expect(
    entryOf(
      order('a', { medicationReference: to('Medication/m') }),
      medication('m', text, { ingredient }),
    ),
  ).toMatchObject({ name, substances: ['ramipril'] });
});

it.each(LANGUAGES)('every warning names its subject in %s', async (language) => {
  const chart = chartOf(
    taken('a', 'Trexall 5 mg'),
    taken('b', 'Metoject 5 mg'),
    ban('Methotrexat'),
    allergy('MTX'),
    allergy('Trexall'),
  );
  const medicine = listMedicines(chart, { today: TODAY }).medicines.find(({ key }) =>
    key.endsWith('/a'),
  )!;
  const texts = Object.fromEntries(
    flagLinesOf(medicine, await loadCatalogue(language)).map(({ flag, text }) => [flag, text]),
  );
  expect(texts).toEqual({
    'allergy-match': expect.stringMatching(/Trexall|MTX/),
    conflict: expect.stringContaining('Methotrexat'),
    'usually-weekly': expect.stringMatching(/m[eé]th?otrexat/i),
    'possible-duplicate': expect.stringContaining('Metoject 5 mg'),
  });
});
