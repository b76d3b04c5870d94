/** A substance that several medicines hold. */
import { describe, expect, it } from 'vitest';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { findingsAhead } from '../../../src/medications/last-look/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { flagLinesOf } from '../../../src/medications/wording/index.ts';
import { entriesOf, named, order, to, TODAY } from '../charts.ts';
import { dosageOf, faultsOf, medicineOf, medicinesOf, ordered, warningsOf } from './orders.ts';

const plain = (short: string, fields = {}) =>
  ordered('a', 'Paracetamol 500mg tablets', short, fields);
const combined = (short: string, fields = {}) =>
  ordered('b', 'Co-codamol 30mg/500mg tablets', short, fields);
const faults = (...resources: unknown[]) =>
  medicinesOf(...resources).map((one) => faultsOf(one).join());
const BOTH = ['over-together', 'over-together'];

describe('regular medicines', () => {
  it('that pass a ceiling together have no dose, and each names the other', () => {
    const [codamol, paracetamol] = entriesOf(
      plain('2 tablet, at MORN NOON EVE'),
      combined('2 tablet, 2/d'),
    );
    expect(paracetamol).toMatchObject({ flags: ['unusual-dose', 'shares-substance'], doses: [] });
    expect(paracetamol!.warnings[0]).toMatch(
      /^Together with “Co-codamol.* paracetamol for one day/,
    );
    expect(codamol!.warnings[0]).toContain('“Paracetamol 500mg tablets”');
    expect(codamol!.worded).toEqual(['(amount to be checked) twice a day']);
  });

  it('rest their finding on both', () =>
    expect(
      medicineOf('a', plain('2 tablet, 4/d'), combined('1 tablet, 1/d')).findings[0],
    ).toMatchObject({
      records: [{ key: 'MedicationRequest/a' }],
      against: [{ key: 'MedicationRequest/b' }],
      facts: ['paracetamol'],
    }));

  it.each([
    ['reach the ceiling', '2 tablet, 2/d', {}],
    ['is as needed', '2 tablet, 4/d, prn', {}],
    ['is paused', '2 tablet, 4/d', { status: 'on-hold' }],
    ['is past', '2 tablet, 4/d', { status: 'completed' }],
    ['has no amount', '?, 4/d', {}],
    ['is someone else’s', '2 tablet, 4/d', { subject: to('Patient/other') }],
  ])('keep their dose where the other %s', (_, short, fields) =>
    expect(faults(plain('2 tablet, 2/d'), combined(short, fields))).toEqual(['', '']),
  );

  it('keep their dose beside one that fails by itself', () =>
    expect(faults(plain('2 tablet, 2/d'), combined('3 tablet, 4/d'))).toEqual([
      'over-ceiling',
      '',
    ]));

  it('are added up from three, and one that adds nothing is left alone', () => {
    const third = (short: string) =>
      ordered('c', 'Tramadol/paracetamol 37.5 mg/325 mg tablet', short);
    const two = [plain('2 tablet, 2/d'), combined('2 tablet, 2/d')];
    expect(faults(...two, third('1 tablet, 1/d'))).toEqual([...BOTH, 'over-together']);
    expect(faults(plain('2 tablet, 3/d'), two[1], third('1 tablet, prn'))).toEqual([...BOTH, '']);
  });

  it('are added up across routes, but not with a gel', () => {
    const tablets = ordered('a', 'Diclofenac 50 mg tablet', '1 tablet, 3/d');
    expect(
      faults(tablets, ordered('b', 'Diclofenac 100 mg suppository', '1 suppository, 1/d')),
    ).toEqual(BOTH);
    expect(faults(tablets, ordered('b', 'Diclofenac gel', '4 g, 4/d'))).toEqual(['', '']);
  });

  it.each([
    ['every 4 to 6 hours', '1 tablet, 1/4-6h', BOTH],
    ['every other day', '1 tablet, 1/2d', BOTH],
    ['with no rhythm', '1 tablet', ['', '']],
    ['in a taper with no start', '2 tablet, 1/d, for 3 d, step 1; 1 tablet, 1/d, step 2', ['', '']],
  ])('count a dose %s as far as it is sure', (_, short, expected) =>
    expect(faults(plain('2 tablet, 4/d'), combined(short))).toEqual(expected),
  );

  it('are added up by each dose’s own route', () => {
    const both = ordered('a', 'Sumatriptan', '6 mg, at MORN, subcutaneous; 50 mg, at EVE, oral');
    expect(
      faults(both, ordered('b', 'Sumatriptan/naproxen 85 mg/500 mg tablet', '1 tablet, 1/d')),
    ).toEqual(['', '']);
  });
});

describe('on another day', () => {
  const dueOn = (day: string, ...resources: unknown[]) =>
    medicinesOf(...resources).map((medicine) => {
      const { untimed, findings } = dayPlanOf(medicine, day);
      return findings[0]?.kind ?? untimed.length;
    });

  it('weekdays count as they fall', () => {
    const chart = [plain('2 tablet, 4/d'), combined('2 tablet, 2/d, on fri')];
    expect(faults(...chart)).toEqual(['', '']);
    expect(dueOn(TODAY, ...chart)).toEqual([0, 1]);
    expect(dueOn('2025-03-14', ...chart)).toEqual(BOTH);
    expect(faults(plain('2 tablet, 4/d, on mon tue'), combined('2 tablet, 4/d, on fri'))).toEqual([
      '',
      '',
    ]);
  });

  const rising = (days: number) => [
    plain('2 tablet, 3/d'),
    combined(`1 tablet, 1/d, from ${TODAY}, for ${days} d, step 1; 2 tablet, 2/d, step 2`),
  ];

  it('the steps of a taper count as they fall', () => {
    expect(dueOn('2025-03-13', ...rising(3))).toEqual([1, 1]);
    expect(dueOn('2025-03-14', ...rising(3))).toEqual(BOTH);
  });

  const totalOn = (day: string, other: unknown) =>
    medicineOf('a', plain('2 tablet, 4/d'), other).findingsOn!(day).length;

  it('a course counts from its first day to its last', () => {
    const course = combined(`1 tablet, 1/d, from ${TODAY}, for 3 d`);
    expect(['10', '11', '13', '14'].map((day) => totalOn(`2025-03-${day}`, course))).toEqual([
      0, 1, 1, 0,
    ]);
  });

  it('a dose with dates counts on those', () => {
    const dosage = { ...dosageOf('1 tablet'), timing: { event: ['2025-03-12', '2025-03-14'] } };
    const dated = combined('?', { dosageInstruction: [dosage] });
    expect(['12', '13', '14'].map((day) => totalOn(`2025-03-${day}`, dated))).toEqual([1, 0, 1]);
  });

  it('is looked for four weeks ahead', () => {
    const ahead = (...chart: unknown[]) =>
      findingsAhead(medicineOf('a', ...chart), TODAY).map(({ kind }) => kind);
    expect([1, 28, 29].map((days) => ahead(...rising(days)))).toEqual([
      ['over-together'],
      ['over-together'],
      [],
    ]);
    expect(ahead(plain('2 tablet, 4/d'))).toEqual([]);
  });
});

describe('the sentence on a shared substance', () => {
  const CEILING = 'the limit for one day (paracetamol: 4 g)';
  const names = (...chart: unknown[]) =>
    warningsOf(medicineOf('a', ...chart))
      .join()
      .includes(CEILING);

  it.each([
    ['2 tablet, 4/d', '1 tablet, 1/d, prn', true],
    ['2 tablet, 2/d', '2 tablet, 2/d, prn', false],
    ['2 tablet, 2/d', '1-3 tablet, 2/d, prn', true],
    ['2 tablet, 2/d', '2 tablet, 2-3/d, prn', true],
    ['2 tablet, 2/d', '1 tablet, 1/4-6h, prn', true],
    ['2 tablet, 2/d', '1 tablet, prn', true],
    ['2 tablet, 2/d', '1 tablet, at HS, prn', false],
    ['2 tablet, 2/d', '?, 1/d, prn', true],
    ['2 tablet, 2/d', '2 tablet, prn, max 4 tablet in 1 d', false],
    ['2 tablet, 2/d', '2 tablet, prn, max 6 tablet in 1 d', true],
    ['2 tablet, 2/d', '2 tablet, prn, max 2 dose in 1 d', false],
    ['2 tablet, 2/d', '2 tablet, prn, max 4 tablet in 6 h', true],
    ['2 tablet, 2/d', '2 tablet, prn, max 4 puff in 1 d', true],
    ['2 tablet, 2/d', '1 tablet, at MORN; 2 tablet, 2/d, prn', true],
    ['2 tablet', '2 tablet, 2/d, prn', false],
    ['2 tablet, 2/d', '2 tablet, 1/4-6h', false],
  ])('gives the ceiling for %s beside %s: %s', (one, other, expected) =>
    expect(names(plain(one), combined(other))).toBe(expected),
  );

  it('gives it on both, and withholds nothing', () => {
    const entries = entriesOf(plain('2 tablet, at MORN'), combined('2 tablet, prn'));
    expect(entries).toMatchObject(
      Array(2).fill({ flags: ['shares-substance'], warnings: [expect.stringContaining(CEILING)] }),
    );
    expect(entries[1]!.doses).toEqual(['morning 2']);
  });

  it('gives it only where that substance is shared', () => {
    const medicine = medicineOf(
      'b',
      plain('2 tablet, prn'),
      combined('1 tablet, 1/d'),
      ordered('c', 'Codeine 15 mg tablet', '1 tablet, 1/d'),
    );
    expect(
      warningsOf(medicine)
        .map((text) => text.includes('limit'))
        .sort(),
    ).toEqual([false, true]);
  });

  it('gives none beside a medicine that is planned or has no directions', () => {
    expect(names(plain('2 tablet, prn'), combined('2 tablet, 4/d', { status: 'draft' }))).toBe(
      false,
    );
    expect(names(plain('1 tablet, 1/d, prn'), order('b', named('Co-codamol')))).toBe(false);
  });

  it.each([
    ['an opioid', 'Oxycodone 5 mg tablet', 'Oxycontin 20 mg tablet'],
    ['a gel', 'Ibuprofen 400 mg tablet', 'Ibuprofen 5% gel'],
  ])('gives none for %s', (_, one, other) =>
    expect(
      warningsOf(medicineOf('a', ordered('a', one, '1, prn'), ordered('b', other, '1, 2/d'))),
    ).toEqual([expect.not.stringContaining('limit')]),
  );

  it.each(LANGUAGES)('gives it in %s', async (language) => {
    const medicine = medicineOf('a', plain('2 tablet, prn'), combined('2 tablet, prn'));
    expect(flagLinesOf(medicine, await loadCatalogue(language))[0]!.text).toMatch(
      /\(parac[eé]tamol\s?: 4 g\)/i,
    );
  });
});

it('a dose over its own maximum is withheld, and both numbers stay in sight', () => {
  expect(
    entriesOf(ordered('a', 'Tramadol 50 mg tablet', '2 tablet, 4/d, max 300 mg in 1 d')),
  ).toMatchObject([
    { flags: ['unusual-dose'], worded: ['2 tablets 4 times a day', 'No more than 300 mg per day'] },
  ]);
});
