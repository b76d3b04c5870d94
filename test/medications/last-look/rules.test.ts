/** The rules that need only one order. */
import { describe, expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { directionsOf } from '../../../src/medications/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import {
  coded,
  entryOf,
  medication,
  mornings,
  order,
  report,
  named,
  to,
  TODAY,
} from '../charts.ts';
import { dosageOf, faultsOf, medicineOf, ordered, verdictOn, warningsOf } from './orders.ts';

/** Each line is a product, its directions and the verdict. */
function check(table: string) {
  const rows = table.trim().split(/\n\s*/);
  it.each(rows)('%s', (row) => {
    const [name = '', short = '', verdict] = row.split(' | ');
    expect(verdictOn(name, short)).toBe(verdict);
  });
}

const INPATIENT = {
  category: [
    coded('http://terminology.hl7.org/CodeSystem/medicationrequest-category', 'inpatient'),
  ],
};

describe('a number with no unit', () =>
  check(`
    Sertraline 50 mg tablet | 50, 1/d | no-unit
    Sertraline 50 mg tablet | 2, 1/d | passes
    Sertraline 50 mg tablet | 0.01, 1/d | no-unit
    Bisoprolol 2.5 mg tablet | 2.5, 1/d | no-unit
    Amlodipine 5 mg / valsartan 160 mg tablet | 5, 1/d | no-unit
    Loperamide 2 mg capsule | 2, 1/d | passes
    Prednisolone 5 mg tablet | 12, 1/d | passes
    Prednisolone | 12, 1/d | no-unit
    Prednisolone | 8, 1/d | passes
    Insulin glargine 100 unit/mL pen | 4, 1/d | no-unit
    Amoxicillin 250 mg/5 mL oral suspension | 5, 3/d | no-unit
    Timolol 5 mg/mL eye drops | 1, 2/d, oral | passes
    Timolol 5 mg/mL | 1, 2/d | passes
    Colecalciferol 100000 IU/2 mL oral solution ampoule | 1, 1/mo | passes
    Ibuprofen 200 mg/10 mL oral suspension sachet | 1, 3/d | passes
    Insulin glargine 100 unit/mL pen | 0, 1/d | passes
    Insulin glargine 100 unit/mL pen | 4 clicks, 1/d | passes
    Insulin glargine 100 unit/mL pen | 1 pen, 1/d | wrong-unit
    Insulin glargine 100 unit/mL pen | 1 unit, 1/d | passes
    Dulaglutide 1.5 mg pen | 1 pen, 1/wk | passes
  `));

describe('a unit', () => {
  const FITS = {
    'Insulin glargine 100 unit/mL pen': 'mL units',
    'Zorblat tablet': 'tablet capsule mcg mg g units vial',
    'Zorblat 1 mg/mL': 'teaspoon tablespoon mL L drop puff spray mcg mg g units vial',
    'Zorblat patch': 'patch spray L mcg mg g units vial',
    'Zorblat inhaler': 'capsule mL L drop puff spray mcg mg g units vial',
    'Zorblat injection': 'mL L drop spray mcg mg g units vial',
    'Zorblat eye drops': 'mL L drop spray mcg mg g units vial',
  };
  const UNITS = 'tablet capsule teaspoon tablespoon mL L drop puff spray patch mcg mg g units vial';

  it.each(Object.entries(FITS))('fits %s', (name, fitting) => {
    const fits = UNITS.split(' ').filter(
      (unit) => verdictOn(name, `1 ${unit}, 1/d`) !== 'wrong-unit',
    );
    const unjudged = name.startsWith('Insulin') ? ['L', 'spray'] : [];
    expect(fits.sort()).toEqual([...fitting.split(' '), ...unjudged].sort());
  });

  check(`
    Zorblat | 1 patch, 1/d | passes
    Zorblat capsule | 5 mL, 1/d | wrong-unit
    Zorblat caplet | 5 mL, 1/d | wrong-unit
    Zorblat oral | 5 mL, 1/d | passes
    Co-amoxiclav | 5 mL, 3/d | passes
    Tiotropium 18 mcg inhalation capsule | 2 puff, 1/d | passes
    Estradiol vaginal tablet | 1 mL, 1/d | passes
    Zorblat rectal capsule | 1 mL, 1/d | passes
    Regular insulin inhalation powder | 1 puff, 3/d | passes
    Insulin glargine / lixisenatide pen | 20 mg, 1/d | wrong-unit
    Metformin 500 mg tablet | 1 unit, 2/d | passes
    Metformin 500 mg tablet | 20 units, 2/d | too-much
    Metformin 500 mg | 20 units, 2/d | passes
    Vitamin E 10 units capsule | 20 units, 1/d | passes
    Vitamin D 25 mcg tablet | 100 units, 1/d | passes
  `);

  it('is held against the form of a Medication', () => {
    const drug = medication('m', 'Zorblat', { form: { text: 'Tablet' } });
    const request = order('a', {
      medicationReference: to('Medication/m'),
      dosageInstruction: [dosageOf('5 mL, 1/d')],
    });
    expect(faultsOf(medicineOf('a', request, drug))).toEqual(['wrong-unit']);
  });
});

describe('the size of a dose', () => {
  it.each([
    ['Zorblat', 'tablet', 0.125, 20],
    ['Quinine', 'tablet', 0.125, 9],
    ['Quinine', 'capsule', 0.125, 9],
    ['Quinine', 'piece', 0.125, 9],
    ['Quinine', 'lozenge', 0.125, 9],
    ['Quinine', 'sachet', 0.125, 8],
    ['Quinine', 'suppository', 0.125, 4],
    ['Quinine', 'pessary', 0.125, 4],
    ['Quinine', 'patch', 0.125, 4],
    ['Quinine', 'puff', 0.5, 8],
    ['Quinine', 'spray', 0.5, 8],
    ['Zorblat', 'spray', 0.5, 20],
    ['Quinine', 'drop', 0.5, 200],
    ['Quinine oral', 'drop', 0.5, 200],
    ['Quinine eye', 'drop', 0.5, 6],
    ['Quinine ear', 'drop', 0.5, 12],
    ['Quinine nasal', 'drop', 0.5, 12],
    ['Quinine nasal', 'spray', 0.5, 8],
    ['Quinine', 'ampoule', 0.01, 8],
    ['Quinine', 'vial', 0.01, 8],
    ['Quinine', 'syringe', 0.01, 8],
    ['Quinine', 'bottle', 0.01, 8],
    ['Quinine', 'bag', 0.01, 8],
    ['Zorblat', 'vial', 0.01, 20],
    ['Quinine', 'application', 0.125, 8],
    ['Quinine', 'dose', 0.125, 8],
    ['Quinine 1 g', 'scoop', 0.01, 400],
    ['Quinine 1 mg/mL', 'mL', 0.05, 60],
    ['Quinine 1 mg/mL oral', 'mg', 0.05, 60],
    ['Quinine 10 mg/5 mL', 'mg', 0.1, 120],
    ['Quinine 1 mg/mL', 'teaspoon', 0.01, 12],
    ['Quinine 1 mg/mL', 'tablespoon', 0.004, 4],
    ['Quinine 1 mg/mL inhalation', 'mL', 0.05, 60],
    ['Zorblat 1 mg/mL', 'mL', 0.05, 250],
    ['Paracetamol syrup', 'mL', 0.05, 60],
    ['Paracetamol', 'mL', 0.05, 4000],
    ['Zorblat syrup', 'mL', 0.05, 4000],
    ['Zorblat', 'L', 0.00005, 4],
    ['Quinine 1 mg/mL injection', 'mL', 0.05, 4000],
    ['Insulin glargine', 'mL', 0.001, 2.5],
    ['Quinine 200 mg tablet', 'mg', 25, 1800],
    ['Quinine 200 mg tablet', 'g', 0.025, 1.8],
    ['Quinine 200 mg tablet', 'mcg', 25_000, 1_800_000],
    ['Quinine 1 mcg tablet', 'ng', 125, 9000],
    ['Quinine 1 g tablet', 'kg', 0.000125, 0.009],
    ['Quinine 1000000 IU tablet', 'million IU', 0.125, 9],
    ['Quinine 1 mmol tablet', 'mEq', 0.125, 9],
    ['Quinine cream', 'g', 0.1, 120],
    ['Quinine 1 mg', 'mg', 0.004, 200],
    ['Magnesium 500 mg tablet', 'mg', 3.125, 4500],
    ['Magnesium 500 mg tablet', 'tablet', 0.125, 9],
  ])('of %s in %s is from %d to %d', (name, unit, least, most) => {
    const verdicts = [least * 0.7, least, most, most * 1.05].map((value) =>
      verdictOn(name, `${value.toFixed(8)} ${unit}, 1/d`),
    );
    expect(verdicts).toEqual(['too-little', 'passes', 'passes', 'too-much']);
  });

  check(`
    Metformin 500 mg tablet | 500 tablet, 1/d | too-much
    Levetiracetam 750 mg tablet | 1 mg, 2/d | too-little
    Quinine tablet | 1-20 tablet, 1/d | too-much
    Quinine tablet | 0-20 tablet, 1/d | too-much
    Quinine tablet | 20 tablet, prn | too-much
    Quinine tablet | 1 tablet, 1/d, for 3 d, step 1; 20 tablet, 1/d, step 2 | too-much
    Quinine 1 mg/mL | 50 mL, 1/d, subcutaneous | passes
    Quinine 1 mg/mL | 55 mL, 1/d, subcutaneous | too-much
    Zorblat 1 mg/mL | 600 mL, 1/d, subcutaneous | passes
    Zorblat 1 mg/mL | 650 mL, 1/d, subcutaneous | too-much
    Quinine 1 mg/mL | 500 mL, 1/d, intravenous | passes
    Quinine 1 mg/mL | 500 mL, 1/d, rectal | passes
    Insulin aspart 1 unit/mL | 100 mL, 1/d, intravenous | passes
    Quinine | 120 g, 1/d | passes
    Quinine | 500 g, 1/d | too-much
    Quinine | 5000 kcal, 1/d | passes
    Quinine 200 mg tablet | 5000 mg/kg, 1/d | passes
    Quinine 200 mg tablet | 5000 mg/dose, 1/d | too-much
    Quinine 200 mg tablet | 5000 mg/kg/dose, 1/d | passes
    Quinine 200 mg tablet | 5000 mg/5 mL, 1/d | passes
    Quinine 3,125 mg tablet | 3125 mg, 1/d | passes
    Quinine 1,125 mg (1 g) tablet | 1 mg, 1/d | passes
    Quinine 0 mg tablet | 200 mg, 1/d | passes
    Quinine 200 tablets | 1 mg, 1/d | passes
    Zorblat syrup 100 mL | 500 mL, 1/d | passes
    Co-amoxiclav 875 mg/125 mg tablet | 125 mg, 2/d | passes
    Zorblat/Quuxamab 10 mg/10 mg tablet | 400 mg, 1/d | passes
    Zorblat/Quuxamab 10 mg/10 mg tablet | 420 mg, 1/d | too-much
    Zorblat/Quuxamab 10 mg/400 IU tablet | 210 mg, 1/d | too-much
    Quinine 10 mg (8 mg) tablet | 100 mg, 1/d | too-much
    Zorblat 10 mg tablet | 200 mg, 1/d | passes
    Estradiol 0.1 mg/mL vaginal cream | 2 g, 1/d | passes
    Quinine 1 mg/mL oral | 1 g, 1/d | too-much
    Quinine 1 mg injection | 1 g, 1/d | too-much
    Quinine 1 mg | 1 g, 1/d | too-much
    Testosterone 0.01 mg gel | 50 mg, 1/d | passes
    Quinine 1 mg (2%) | 1 g, 1/d | passes
    Quinine 1 mg/g | 1 g, 1/d | passes
    Calcium carbonate 1250 mg / colecalciferol 10 mcg tablet | 100 mg, 1/d | passes
    Magnesium 500 mg / quinine 500 mg tablet | 30 mg, 1/d | passes
    Prednisolone / quinine | 20 tablet, 1/d | passes
  `);

  describe('that no strength vouches for', () =>
    check(`
      Metformin | 500 mcg, 2/d | too-little
      Metformin | 3.4 mg, 2/d, oral | too-little
      Metformin | 4 mg, 2/d | passes
      Metformin 10 mg/mL | 2 mg, 2/d | passes
      Prednisone | 0.5 mg, 1/d | passes
      Prednisone | 0.4 mg, 1/d | too-little
      Prednisone 0.1 mg tablet | 1 tablet, 1/d | passes
      Prednisone tablet | 0.1 mg, 1/d | too-little
      Prednisone eye drops | 0.1 mg, 1/d | passes
      Prednisone | 0.1 mg, 1/d, intravenous | passes
      Methadone 1 mg/mL | 0.07 mL, 1/d | too-little
      Insulin aspart 100 unit/mL | 0.1 units, 1/d, subcutaneous | too-little
      Methotrexate | 0.1 mg, 1/wk | passes
      Insulin glargine / lixisenatide | 0.1 units, 1/d | too-little
      Morphine 0.01 mg/mL / quinine 1 mg/mL | 1 mL, 1/d | too-little
      Morphine 0.01 mg/mL / paracetamol 10 mg/mL | 1 mL, 1/d | too-little
    `));
});

describe('a day’s total', () => {
  check(`
    Levothyroxine | 100 mg, 1/d | over-ceiling
    Levothyroxine 100 mg tablet | 1 tablet, 1/d | over-ceiling
    Paracetamol 500 mg tablet | 2 tablet, 4/d | passes
    Paracetamol 500 mg tablet | 3 tablet, 4/d | over-ceiling
    Paracetamol 500 mg capsule | 3 capsule, 4/d | over-ceiling
    Paracetamol 500 mg | 3, 4/d | over-ceiling
    Paracetamol 500 mg | 3 piece, 4/d | over-ceiling
    Paracetamol 500 mg | 3 lozenge, 4/d | over-ceiling
    Paracetamol 500 mg | 3 sachet, 4/d | over-ceiling
    Paracetamol 500 mg | 3 suppository, 4/d, rectal | over-ceiling
    Paracetamol 500 mg | 3 ampoule, 4/d | over-ceiling
    Paracetamol 500 mg | 3 vial, 4/d | over-ceiling
    Enoxaparin 150 mg | 3 syringe, 1/d | over-ceiling
    Paracetamol 500 mg tablet | 3 units, 4/d | over-ceiling
    Paracetamol 500 mg | 3 dose, 4/d | passes
    Paracetamol 500 mg/5 mL | 3 bottle, 4/d | passes
    Paracetamol 500 mg/5 mL | 3 sachet, 4/d | passes
    Paracetamol 500 mg | 30 mL, 4/d | passes
    Paracetamol 250 mg/5 mL | 20 mL, 4/d | passes
    Paracetamol 250 mg/5 mL | 25 mL, 4/d | over-ceiling
    Paracetamol 1% | 2 g, 4/d | passes
    Paracetamol 1% | 2000 mg, 4/d | over-ceiling
    Paracetamol 10 mg/g | 2 g, 4/d | passes
    Paracetamol | 1334 mg, 3/d | passes
    Paracetamol | 1350 mg, 3/d | over-ceiling
    Paracetamol | 1 g, 1/4h | over-ceiling
    Paracetamol | 1 g, 1/4-6h | passes
    Paracetamol | 1 g, 1/5h | passes
    Paracetamol | 1 g, 4-6/d | passes
    Paracetamol | 1-2 g, 4/d | passes
    Paracetamol | 1-5 g, 1/d | over-ceiling
    Paracetamol | 1 g, 1/4h, prn | passes
    Paracetamol | 5 g, prn | over-ceiling
    Paracetamol | 5 g, 1/wk | over-ceiling
    Paracetamol | 3 g, 3/wk | passes
    Paracetamol | 1 g, 1/4h, x4 | passes
    Paracetamol | 1 g, 1/2h, for 8 h | passes
    Paracetamol | 1 g, 1/2h, for 12 h | over-ceiling
    Paracetamol | 1 g, 4/d, for 5 d | passes
    Paracetamol | 200 mg, 1/1h | over-ceiling
    Paracetamol | 200 mg, 1/30min | passes
    Paracetamol | 2 g, at MORN NOON EVE | over-ceiling
    Paracetamol | 2 g, at MORN; 3 g, at EVE | over-ceiling
    Paracetamol | 2 g, at MORN; 2 g, at EVE | passes
    Paracetamol | 2 g, at MORN, 1/d; 3 g, at EVE, 1/d | over-ceiling
    Paracetamol | 2 g, at MORN; 3 g, at EVE, prn | passes
    Paracetamol | 2 g, at MORN; 3 g, at EVE; 1 g, prn | over-ceiling
    Paracetamol | 2 g, at MORN; 3 g, at MORN | passes
    Paracetamol | 2 g, at MORN; 2 g, at EVE; 2 g, at EVE | passes
    Paracetamol | 2 g, at MORN, on mon; 3 g, at EVE, on tue | passes
    Paracetamol | 2 g, at MORN, on sun; 3 g, at EVE | over-ceiling
    Paracetamol | 2 g, at MORN, on sun, 1/wk; 3 g, at EVE | over-ceiling
    Paracetamol | 2 g, at MORN, 1/2d; 3 g, at EVE, 1/2d | over-ceiling
    Paracetamol | 2 g, at MORN, 1/2d, from 2025-03-01; 3 g, at EVE, 1/2d, from 2025-03-02 | passes
    Paracetamol | 2 g, at MORN, 1/d, from 2025-03-01; 3 g, at EVE, 1/2d, from 2025-03-02 | over-ceiling
    Paracetamol | 2 g, at MORN, 1/wk, on mon, from 2025-03-01; 3 g, at EVE, 1/wk, on mon | over-ceiling
    Paracetamol | 2 g, at MORN, for 2 d, step 1; 3 g, at EVE, step 2 | passes
    Insulin glargine 100 unit/mL | 250 units, 2/d | over-ceiling
    Insulin lispro protamine / insulin lispro | 600 units, 1/d | over-ceiling
    Colecalciferol | 20 mg, 1/mo | over-ceiling
    Colecalciferol | 1000000 IU, 1/mo | over-ceiling
    Ferrous sulfate 900 mg (180 mg iron) tablet | 1 tablet, 3/d | passes
  `);

  describe('depends on the way', () =>
    check(`
      Sumatriptan | 100 mg, 1/d | passes
      Sumatriptan | 100 mg, 1/d, oral | passes
      Sumatriptan | 100 mg, 1/d, subcutaneous | over-ceiling
      Sumatriptan injection | 100 mg, 1/d | over-ceiling
      Sumatriptan 100 mg | 1 syringe, 1/d | over-ceiling
      Sumatriptan | 400 mg, 1/d | over-ceiling
      Sumatriptan | 400 mg, 1/d, nasal | passes
      Sumatriptan | 400 mg, 1/d, intravenous | passes
      Methotrexate 100 mg | 1 tablet, 1/wk | over-ceiling
      Methotrexate 100 mg | 1 capsule, 1/wk | over-ceiling
      Methotrexate 100 mg | 1, 1/wk | passes
      Methotrexate 100 mg tablet C-IV | 100 mg, 1/wk | over-ceiling
      Salbutamol inhaler | 100 mg, 1/d, oral | passes
      Paracetamol patch | 5 g, 1/d, oral | passes
    `));

  describe('of a combination', () =>
    check(`
      Co-codamol 30mg/500mg tablets | 2 tablet, 4/d | passes
      Co-codamol 30mg/500mg tablets | 3 tablet, 4/d | over-ceiling
      Co-codamol 500/30 tablets | 3 tablet, 4/d | over-ceiling
      Co-codamol 500/30 tablets | 2 tablet, 4/d | passes
      Co-codamol 30mg/500mg tablets | 60 mg, 4/d | passes
      Co-codamol 30mg/500mg tablets | 1000 mg, 4/d | passes
      Co-codamol 30mg/500mg tablets | 1500 mg, 4/d | over-ceiling
      Co-codamol 500mg tablets | 2 tablet, 4/d | passes
      Co-codamol | 1000 mg, 4/d | passes
      Codeine 500 mg / paracetamol 30 mg tablet | 1 tablet, 1/d | over-ceiling
      Paracetamol 30 mg / codeine 500 mg tablet | 1 tablet, 1/d | over-ceiling
      Codeine 30 mg / paracetamol 500 mg tablet | 2 tablet, 4/d | passes
      Codeine 30 mg / 500 mg paracetamol tablet | 3 tablet, 4/d | over-ceiling
      Paracetamol/codeine 120 mg-12 mg/5 mL | 45 mL, 4/d | over-ceiling
      Paracetamol/codeine 120 mg-12 mg/5 mL | 15 mL, 4/d | passes
      Paracetamol/codeine 250 mg-1 mg/5 mL | 25 mL, 4/d | over-ceiling
      Codeine/quinine 500 mg/30 mg tablet | 1 tablet, 4/d | passes
      Codeine/quinine 500 mg/100 mg tablet | 1 tablet, 4/d | over-ceiling
      Zorblatol 500 mg + caffeine tablet | 1 tablet, 4/d | passes
      Zorblatol + caffeine | 500 mg, 4/d | passes
    `));

  it('takes strengths from the ingredients', () => {
    const part = (text: string, value: number) => ({
      itemCodeableConcept: { text },
      strength: { numerator: { value, unit: 'mg' }, denominator: { value: 1, unit: 'tablet' } },
    });
    const drug = medication('m', 'Zorblat', {
      ingredient: [part('Paracetamol', 500), part('Codeine', 8)],
    });
    const faults = (short: string) =>
      faultsOf(
        medicineOf(
          'a',
          order('a', {
            medicationReference: to('Medication/m'),
            dosageInstruction: [dosageOf(short)],
          }),
          drug,
        ),
      );
    expect([faults('2 tablet, 4/d'), faults('3 tablet, 4/d')]).toEqual([[], ['over-ceiling']]);
  });

  it('is not judged where a clinic gives it, though its count is', () => {
    expect(verdictOn('Methotrexate', '5 g, 1/wk', INPATIENT)).toBe('passes');
    expect(verdictOn('Alendronate 70 mg tablet', '1 tablet, 1/d', INPATIENT)).toBe('passes');
    expect(verdictOn('Metformin 500 mg tablet', '500 tablet, 1/d', INPATIENT)).toBe('too-much');
  });

  it('leaves out doses on dates of their own', () => {
    const on = (short: string, date: string) => {
      const { timing, ...rest } = dosageOf(short) as { timing: object };
      return { ...rest, timing: { ...timing, event: [date] } };
    };
    const dosageInstruction = [on('3 g, at MORN', '2025-03-12'), on('3 g, at EVE', '2025-03-14')];
    expect(verdictOn('Paracetamol', '?', { dosageInstruction })).toBe('passes');
  });
});

describe('a rhythm', () => {
  check(`
    Alendronate 70 mg tablet | 1 tablet, 1/d | too-often
    Alendronate 70 mg tablet | 1 tablet, at MORN | too-often
    Alendronate 70 mg tablet | 0.5 tablet, 1/d | too-often
    Alendronate 70 mg | ?, 1/d | too-often
    Alendronate 70 mg/100 mL | ?, 1/d | passes
    Alendronate 70 mg/100 mL | 100 mL, 1/d | too-often
    Alendronate 70 mg | 10 mg, 1/d | passes
    Alendronate | 70 mg, 1/d | too-often
    Alendronate 10 mg tablet | 7 tablet, 1/d | too-often
    Alendronate 10 mg tablet | 1 tablet, 1/d | passes
    Alendronate tablet | 1 tablet, 1/d | passes
    Alendronate 70 mg tablet | 1 tablet | passes
    Alendronate 70 mg tablet | 1 tablet, 1/wk | passes
    Alendronate 70 mg tablet | 1 tablet, 1/wk, at MORN | passes
    Alendronate 70 mg tablet | 1 tablet, 2/wk | too-often
    Alendronate 70 mg tablet | 1 tablet, 1/1-7d | passes
    Alendronate 70 mg tablet | 1 tablet, on mon | passes
    Alendronate 70 mg tablet | 1 tablet, on mon thu | too-often
    Alendronate 70 mg tablet | 1 tablet, 2/2wk, on mon thu | passes
    Alendronate 70 mg tablet | 1 tablet, 1/d, prn | passes
    Alendronate 70 mg tablet | 1 tablet, 1/wk, for 4 wk, step 1; 1 tablet, 1/d, step 2 | too-often
    Risedronate 35 mg tablet | 1 tablet, 1/wk | passes
    Risedronate 150 mg tablet | 1 tablet, 1/wk | too-often
    Risedronate 150 mg tablet | 1 tablet, 1/mo | passes
    Adalimumab | 80 mg, 1/d, for 2 d | passes
    Adalimumab | 80 mg, 1/d, x2 | passes
    Adalimumab | 80 mg, 1/d, for 3 d | too-often
    Adalimumab | 80 mg, 1/d, x3 | too-often
    Fentanyl patch | 1 patch, 1/d | too-often
    Fentanyl patch | 1 patch, 1/48h | passes
    Fentanyl | 1 patch, 1/d, topical | too-often
    Fentanyl 25 mcg/hr | 1, 1/d, topical | too-often
    Fentanyl 0.6 mg / 24 h | 1, 1/d | too-often
    Fentanyl 100 mcg/dose | 1, 1/d | passes
    Durogesic 25 | 1, 1/d | too-often
    Fentanyl 200 mcg lozenge | 1, 4/d | passes
    Ozempic | 2 mg, 1/d | too-often
    Semaglutide | 2 mg, 1/d, subcutaneous | too-often
    Semaglutide | 1 mg, 1/d | too-often
    Semaglutide | 7 mg, 1/d | passes
    Semaglutide 1 mg tablet | 1 tablet, 1/d | passes
  `);

  const patch = (more: object, repeat = {}) =>
    verdictOn('Fentanyl patch', '?', {
      dosageInstruction: [{ timing: { repeat: { when: ['MORN'], ...repeat } }, ...more }],
    });

  it('is not that of the time of day, where a rate or a duration spans days', () => {
    const rateRatio = { numerator: { value: 1 }, denominator: { value: 72, unit: 'h' } };
    expect(patch({ doseAndRate: [{ rateRatio }] })).toBe('passes');
    expect(patch({}, { duration: 72, durationUnit: 'h' })).toBe('passes');
    expect(patch({}, { duration: 24, durationUnit: 'h' })).toBe('too-often');
  });

  it('is not judged on set dates, or where the words say otherwise', () => {
    expect(patch({ timing: { event: [TODAY], repeat: { when: ['MORN'] } } })).toBe('passes');
    expect(
      patch({ text: 'Apply 1 patch every 72 hours' }, { frequency: 1, period: 1, periodUnit: 'd' }),
    ).toBe('passes');
  });

  it('goes by the verb, where no route is given', () => {
    const dosageInstruction = [dosageOf('2 mg, 1/d', 1, { method: { text: 'Inject' } })];
    expect(verdictOn('Semaglutide', '?', { dosageInstruction })).toBe('too-often');
  });
});

describe('the order’s own maximum', () => {
  check(`
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 300 mg in 1 d | over-maximum
    Tramadol 50 mg tablet | 2 tablet, 3/d, max 300 mg in 1 d | passes
    Tramadol 50 mg tablet | 100 mg, 4/d, max 6 tablet in 24 h | over-maximum
    Tramadol 50 mg tablet | 100 mg, 3/d, max 6 tablet in 24 h | passes
    Tramadol | 100 mg, 4/d, max 0.3 g in 1 d | over-maximum
    Tramadol | 100 mg, 3/d, max 0.3 g in 1 d | passes
    Tramadol | 2 tablet, 4/d, max 300 mg in 1 d | passes
    Tramadol 50 mg/mL | 2 mL, 4/d, max 300 mg in 1 d | over-maximum
    Tramadol 50 mg/mL | 2 mL, 4/d, max 1 vial in 1 d | passes
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 4 in 1 d | passes
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 2 mg/kg in 1 d | passes
    Tramadol 50 mg tablet | ?, 4/d, max 300 mg in 1 d | passes
    Tramadol 50 mg tablet | 2 tablet, 1/4h, prn, max 300 mg in 1 d | passes
    Tramadol 50 mg tablet | 2 tablet, prn, max 75 mg in 1 d | over-maximum
    Tramadol 50 mg tablet | 2 tablet, prn, max 100 mg in 1 wk | passes
    Tramadol 50 mg tablet | 2 tablet, 1/d, max 600 mg in 1 wk | over-maximum
    Tramadol 50 mg tablet | 2 tablet, 1/d, max 700 mg in 1 wk | passes
    Tramadol 50 mg tablet | 2 tablet, 1/d, for 3 d, max 300 mg in 1 wk | passes
    Tramadol 50 mg tablet | 2 tablet, 1/d, x3, max 300 mg in 1 wk | passes
    Tramadol 50 mg tablet | 2 tablet, on mon, max 100 mg in 1 wk | passes
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 100 mg in 6 h | passes
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 75 mg in 6 h | over-maximum
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 75 mg | over-maximum
    Tramadol 50 mg tablet | 2 tablet, 4/d, max 100 mg | passes
    Tramadol 50 mg tablet | 1 tablet, at MORN, max 50 mg; 2 tablet, at EVE | passes
    Tramadol 50 mg tablet | 1 tablet, at MORN, max 50 mg in 6 h; 2 tablet, at EVE | passes
    Tramadol 50 mg tablet | 1 tablet, at MORN, max 100 mg in 1 d; 2 tablet, at EVE | over-maximum
    Co-codamol 30mg/500mg tablets | 2 tablet, 4/d, max 3000 mg in 1 d | over-maximum
    Co-codamol 30mg/500mg tablets | 2 tablet, 4/d, max 240 mg in 1 d | passes
    Co-codamol 30mg/500mg tablets | 1000 mg, 4/d, max 240 mg in 1 d | passes
    Co-codamol 30mg/500mg tablets | 2 tablet, 4/d, max 6 tablet in 1 d | over-maximum
    Salbutamol inhaler | 4 puff, prn, max 2 puff in 1 d | over-maximum
    Salbutamol inhaler | 2 puff, 2/d, max 4 puff in 1 d | passes
  `);

  it('keeps its released code for the day', () => {
    const medicine = medicineOf(
      'a',
      ordered('a', 'Tramadol 50 mg tablet', '2 tablet, 4/d, max 6 tablet in 1 d'),
    );
    expect(dayPlanOf(medicine, TODAY)).toMatchObject({ why: 'over-limit', untimed: [] });
  });
});

describe('what fails', () => {
  const slip = (fields = {}) =>
    ordered('a', 'Metformin 500 mg tablet', '500 tablet, at MORN', fields);
  const HIDDEN = {
    flags: expect.arrayContaining(['unusual-dose']),
    worded: [expect.not.stringContaining('500')],
  };

  it('has no dose, a sentence, and no amount in our words', () => {
    expect(entryOf(slip())).toMatchObject({
      flags: ['unusual-dose'],
      doses: [],
      worded: ['(amount to be checked) in the morning'],
      warnings: [expect.stringMatching(/unusually large.*ask your pharmacist today/)],
    });
    expect(dayPlanOf(medicineOf('a', slip()), '2025-04-01').doses).toEqual([]);
  });

  it('keeps the author’s words', () => {
    const text = 'Take 3 tablets four times a day';
    const written = ordered('a', 'Paracetamol 500 mg tablet', '?', {
      dosageInstruction: [{ text }],
    });
    expect(entryOf(written)).toMatchObject({
      written: [text],
      warnings: [expect.stringContaining('large amount of paracetamol for one day')],
    });
    expect(medicineOf('a', written).findings[0]!.facts).toEqual(['paracetamol']);
  });

  it.each([
    ['paused', { status: 'on-hold' }],
    ['planned', { status: 'draft' }],
    ['in doubt', { status: 'unknown' }],
  ])('is found where the medicine is %s', (_, fields) =>
    expect(entryOf(slip(fields))).toMatchObject(HIDDEN),
  );

  it.each([
    ['past', { status: 'completed' }],
    ['not to be taken', { doNotPerform: true }],
  ])('is not looked for where the medicine is %s', (_, fields) =>
    expect(entryOf(slip(fields)).flags).toEqual([]),
  );

  it('shows no amount through any of its records, or in a caution', () => {
    const medicine = medicineOf(
      'a',
      ordered('a', 'Metformin tablet', '1 tablet, at MORN; 500 tablet, prn'),
    );
    const { lead, deciding, history } = medicine;
    for (const record of [lead, deciding[0]!, history[0]!.record])
      expect(JSON.stringify(directionsOf([record], en))).not.toContain('500');
  });

  it('leaves a pause as it is', () =>
    expect(
      entryOf(
        ordered('a', 'Metformin tablet', '500 tablet, at MORN; 0 tablet, at EVE'),
      ).worded.join(),
    ).toContain('no dose'));

  it('has one finding for its renewals, and leaves sound directions beside them', () => {
    const sound = ordered('c', 'Metformin 500 mg tablet', '1 tablet, at MORN');
    const medicine = medicineOf('a', slip(), { ...slip(), id: 'b' }, sound);
    expect(medicine.findings.filter(({ kind }) => kind === 'too-much')).toMatchObject([
      { records: { length: 2 } },
    ]);
    expect(medicine.regimens.map((one) => directionsOf(one, en).worded[0]).sort()).toEqual([
      '(amount to be checked) in the morning',
      '1 tablet in the morning',
    ]);
  });

  it('has a finding for each kind of fault', () => {
    const other = ordered('b', 'Metformin 500 mg tablet', '5 mL, at MORN');
    expect(faultsOf(medicineOf('a', slip(), other)).sort()).toEqual(['too-much', 'wrong-unit']);
  });

  it('takes its strength from the entry, where a report names none', () => {
    const reported = report('b', {
      ...named('Paracetamol'),
      basedOn: [to('MedicationRequest/a')],
      dosage: [dosageOf('3 tablet, 4/d')],
    });
    const medicine = medicineOf('a', order('a', named('Paracetamol 500 mg tablet')), reported);
    expect(faultsOf(medicine)).toEqual(['over-ceiling']);
  });

  it('names the substance in the language', () =>
    expect(warningsOf(medicineOf('a', ordered('a', 'Synthroid', '100 mg, 1/d')))[0]).toContain(
      'levothyroxine',
    ));
});

it('a medicine with no name has no dose', () =>
  expect(
    entryOf(order('a', { ...named(undefined, 'urn:codes', '1'), ...mornings(1) })),
  ).toMatchObject({ flags: ['unnamed', 'not-checked'], doses: [] }));

it('a count of one is "once only" in a sound timing alone', () => {
  const worded = (repeat: object) =>
    entryOf(order('a', mornings(1, { count: 1, ...repeat }))).worded.join();
  expect(worded({})).toContain('once only');
  expect(worded({ periodUnit: 'd' })).not.toContain('once only');
  expect(worded({ frequency: 1, period: 1, periodUnit: 'd', when: ['MORN', 'EVE'] })).not.toContain(
    'once only',
  );
});
