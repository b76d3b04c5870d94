/** Two medicines of one class, and how any rule on a pair is applied. The interactions' rows have their own test. */
import { describe, expect, it } from 'vitest';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { flagLinesOf } from '../../../src/medications/wording/index.ts';
import { between, chartOf, coded, named, TODAY } from '../charts.ts';
import { medicineOf, medicinesOf } from '../last-look/orders.ts';
import { ATC, isDue, kindsOn, MIDDLE, NEW, says, taken } from './warned.ts';

const CLINIC = {
  category: [
    coded('http://terminology.hl7.org/CodeSystem/medicationrequest-category', 'inpatient'),
  ],
};
const PAIR_FLAGS = ['same-class', 'interaction'];

/** The finding on `a`, with its harm. */
const found = (one: string, other: string, own = {}, theirs = {}) =>
  medicineOf('a', taken('a', one, own), taken('b', other, theirs))
    .findings.filter(({ flag }) => PAIR_FLAGS.includes(flag!))
    .map(({ kind, about }) => `${kind} ${about?.harm}`)
    .join();

describe('two of one class', () => {
  it.each([
    ['Apixaban 5 mg', 'Warfarin 5 mg', 'never-together bleeding'],
    ['Xarelto 20 mg', 'Pradaxa 150 mg', 'never-together bleeding'],
    ['Marcumar 3 mg', 'Sintrom 4 mg', 'never-together bleeding'],
    ['Lantus', 'Tresiba', 'never-together sugar'],
    ['Levemir', 'Insulin icodec', 'never-together sugar'],
    ['Humulin N', 'Toujeo', 'never-together sugar'],
    ['Entresto 49/51 mg', 'Ramipril 5 mg', 'never-together swelling'],
    ['Lisinopril 10 mg', 'Ramipril 5 mg', 'same-job kidneys'],
    ['Lisinopril 10 mg', 'Losartan 50 mg', 'same-job kidneys'],
    ['Entresto 49/51 mg', 'Candesartan 8 mg', 'same-job kidneys'],
    ['Naproxen 250 mg', 'Advil 200 mg', 'same-job bleeding'],
    ['Omeprazole 20 mg', 'Esomeprazole 20 mg', 'same-job sideEffects'],
    ['Sertraline 50 mg', 'Fluoxetine 20 mg', 'same-job serotonin'],
    ['Atorvastatin 20 mg', 'Crestor 10 mg', 'same-job muscles'],
    ['Enoxaparin', 'Dalteparin', 'same-job bleeding'],
    ['Enoxaparin', 'Fondaparinux', 'same-job bleeding'],
    ['Enoxaparin', 'Heparin flush', ''],
    ['Lantus', 'NovoRapid', ''],
    ['Aspirin 81 mg', 'Clopidogrel 75 mg', ''],
    ['Lisinopril 10 mg', 'Lisinopril-HCTZ 20-25 mg', ''],
  ])('%s and %s: "%s"', (one, other, expected) => {
    expect(found(one, other)).toBe(expected);
    expect(found(other, one)).toBe(expected);
  });

  it('lose both doses only where they are never meant together', () => {
    const dues = (one: string, other: string) =>
      ['a', 'b'].map((id) => isDue(id, taken('a', one), taken('b', other)));
    expect(dues('Apixaban 5 mg', 'Warfarin 5 mg')).toEqual([false, false]);
    expect(dues('Omeprazole 20 mg', 'Pantoprazole 40 mg')).toEqual([true, true]);
    expect(dues('Ibuprofen 400 mg', 'Warfarin 5 mg')).toEqual([true, true]);
  });

  it.each([
    ['is paused', { status: 'on-hold' }, ''],
    ['was stopped', { status: 'stopped' }, ''],
    ['has no status', { status: 'unknown' }, 'maybe-together bleeding'],
    ['starts next week', between('2025-03-18'), 'maybe-together bleeding'],
    ['is given by a clinic', CLINIC, 'maybe-together bleeding'],
  ])('where the other anticoagulant %s', (_, fields, expected) =>
    expect(found('Apixaban 5 mg', 'Warfarin 5 mg', {}, fields)).toBe(expected),
  );

  it('leave the dose of the anticoagulant that replaced a stopped one', () => {
    const stop = taken('c', 'Coumadin 2 mg', { status: 'stopped', authoredOn: MIDDLE });
    const chart = [taken('a', 'Apixaban 5 mg'), taken('b', 'Warfarin 5 mg'), stop];
    expect([isDue('a', ...chart), kindsOn('a', ...chart)]).toEqual([true, 'maybe-together']);
    expect(isDue('b', ...chart)).toBe(false);
  });

  it('leave the dose of a recent one beside one that is years old', () => {
    const chart = [
      taken('a', 'Apixaban 5 mg'),
      taken('b', 'Warfarin 5 mg', { authoredOn: '2019-01-01' }),
    ];
    expect(['a', 'b'].map((id) => isDue(id, ...chart))).toEqual([true, false]);
  });

  it('pass where one ends before the other starts', () => {
    const [ending, starting] = [between('2025-01-01', '2025-03-17'), between('2025-03-18')];
    expect(found('Apixaban 5 mg', 'Warfarin 5 mg', ending, starting)).toBe('');
    expect(found('Apixaban 5 mg', 'Warfarin 5 mg', starting, ending)).toBe('');
  });

  it('are left to a clinic that gives one, unless they can do harm', () => {
    expect(found('Omeprazole 20 mg', 'Pantoprazole 40 mg', {}, CLINIC)).toBe('');
    expect(found('Ibuprofen 400 mg', 'Warfarin 5 mg', CLINIC)).toBe('interaction bleeding');
    expect(found('Ibuprofen 400 mg', 'Warfarin 5 mg', CLINIC, CLINIC)).toBe('');
    expect(found('Apixaban 5 mg', 'Warfarin 5 mg', CLINIC, CLINIC)).toBe('');
  });
});

describe('a rule on a pair', () => {
  it.each([
    ['a brand beside an unknown word', 'Advil Zorbgels', {}],
    ['a brand with a further ingredient', 'Advil Sinus', {}],
    ['a combination', 'Vimovo', {}],
    ['the ATC code of a substance', '', named('Zorbex', ATC, 'M01AE01')],
    ['an ATC code under a class', '', named('Zorbex', ATC, 'M01AB99')],
    ['one as needed', 'Ibuprofen 200 mg', says('Take one as needed')],
    ['a gel for the mouth', 'Miconazole 20 mg/g oromucosal gel', {}],
    ['a French capsule', 'CELECOXIB 200 mg Gél', {}],
    ['a percentage that is swallowed', 'Ibuprofeno 4%', says('5 ml cada 8 horas')],
    ['a percentage of a liquid', 'Ibuprofen 100 mg/5 mL (2%)', {}],
    ['a percentage in tablets', 'Ibuprofen 5%', says('One tablet every morning')],
    ['a percentage in capsules', 'Ibuprofen 5%', says('One capsule every morning')],
    ['a percentage by mouth', 'Ibuprofen 2% oral suspension', {}],
    ['drops with no site', 'Ibuprofen', says('10 drops every morning')],
    ['a suppository', 'Diclofenac 100 mg suppository', {}],
    ['a nasal spray for the whole body', 'Ketorolac nasal spray', {}],
  ])('counts %s', (_, name, fields) =>
    expect(found(name, 'Warfarin 5 mg', fields)).toBe('interaction bleeding'),
  );

  it.each([
    'Diclofenac 1% gel',
    'Diclofenac 1%',
    'Diclofenac gel',
    'Diclofenac 10 mg/g gel',
    'Diclofenac gel 100 g',
    'Diclofenac 1% gel 20 mg',
    'Ciprofloxacin inhalation powder',
    'Flurbiprofen nasal spray',
    'Ketorolac eye drops',
    'Diclofenac epolamine patch',
    'Miconazole vaginal cream',
    'Ciprofloxacin ear drops',
    'Acular',
    'Ciloxan',
    'Ciprodex',
    'Metrogel',
    'Pennsaid',
    'Solaraze',
    'Ibugel',
    'Ibuleve',
    'Nepafenac',
    'Bromfenac',
    'Etofenamate',
  ])('leaves out %s', (name) => expect(found(name, 'Warfarin 5 mg')).toBe(''));

  it.each([
    ['Restasis', 'Simvastatin 20 mg'],
    ['Protopic', 'Clarithromycin 500 mg'],
    ['Cosopt', 'Verapamil 120 mg'],
    ['Ikervis', 'Simvastatin 20 mg'],
    ['Fucithalmic', 'Simvastatin 20 mg'],
    ['Diltiazem 2% rectal ointment', 'Bisoprolol 5 mg'],
    ['Macrogol, sodium chloride and potassium chloride powder', 'Spironolactone 25 mg'],
  ])('leaves out %s beside %s', (one, other) => expect(found(one, other)).toBe(''));

  it.each([
    ['Nitroglycerin 2% ointment', 'Viagra 50 mg'],
    ['Butorphanol nasal spray', 'Naltrexone 50 mg'],
    ['Sumatriptan nasal spray', 'Phenelzine 15 mg'],
    ['Midazolam nasal spray', 'Morphine 10 mg'],
    ['Dihydroergotamine nasal spray', 'Clarithromycin 500 mg'],
    ['Desmopressin nasal spray', 'Furosemide 40 mg'],
    ['Fluticasone nasal spray', 'Ritonavir 100 mg'],
  ])('counts %s beside %s', (one, other) => expect(found(one, other)).toMatch(/^interaction/));

  it.each([
    ['Aspirin 81 mg', {}, ''],
    ['Aspirin 325 mg', {}, ''],
    ['Aspirin', {}, ''],
    ['Aspirin 81 mg', says('Take one as needed'), ''],
    ['Aspirin 500 mg', {}, 'same-job bleeding'],
    ['Aspirin', says('Take 650 mg every morning'), 'same-job bleeding'],
    ['Aspirin 325 mg', says('Take one as needed'), 'same-job bleeding'],
    ['Aspirin / caffeine', {}, 'same-job bleeding'],
    ['Aspirin / codeine', {}, 'same-job bleeding'],
    ['Aspirin / paracetamol', {}, 'same-job bleeding'],
    ['Aspirin 250 mg', says('Take one as needed'), 'same-job bleeding'],
  ])('takes %s, %j, for an NSAID or not', (name, fields, expected) =>
    expect(found(name, 'Naproxen 250 mg', fields)).toBe(expected),
  );

  it('leaves out drops whose directions name the eye', () =>
    expect(found('Ketorolac', 'Warfarin 5 mg', says('1 drop in each eye twice a day'))).toBe(''));

  it.each([
    ['a gel of a plain weight, by its route', 'Diclofenac 20 mg gel', 'Apply to the skin daily'],
    ['puffs', 'Ciprofloxacin', '2 puffs every morning'],
  ])('leaves out %s', (_, name, words) =>
    expect(found(name, 'Warfarin 5 mg', says(words))).toBe(''),
  );

  it('follows a row’s exceptions, both ways', () => {
    expect(found('Fidaxomicin 200 mg', 'Colchicine 0.5 mg')).toBe('');
    expect(found('Salmeterol inhaler', 'Ritonavir 100 mg')).toBe('interaction buildUp');
  });

  it('leaves to the check for duplicates what both medicines hold', () =>
    expect(found('Warfarin / ibuprofen', 'Warfarin 5 mg')).toBe(''));

  it('rests on the records of both, and on the harm', () =>
    expect(medicineOf('a', taken('a', 'Ibuprofen'), taken('b', 'Warfarin')).findings).toMatchObject(
      [
        {
          records: [{ key: 'MedicationRequest/a' }],
          against: [{ key: 'MedicationRequest/b' }],
          facts: ['bleeding'],
        },
      ],
    ));

  it('passes what is often meant only where one source ordered both on one day', () => {
    const sameDay = { authoredOn: NEW };
    expect(found('Clopidogrel 75 mg', 'Apixaban 5 mg')).toBe('interaction bleeding');
    expect(found('Clopidogrel 75 mg', 'Apixaban 5 mg', {}, sameDay)).toBe('');
    expect(found('Ibuprofen 400 mg', 'Apixaban 5 mg', {}, sameDay)).toBe('interaction bleeding');
  });

  it('takes aspirin for the heart for an antiplatelet', () =>
    expect(found('Aspirin 81 mg', 'Warfarin 5 mg')).toBe('interaction bleeding'));

  it('passes a course that may be finished', () => {
    const old = { authoredOn: '2024-01-01', ...says('Take one daily for 5 days') };
    expect(found('Warfarin 5 mg', 'Ibuprofen 400 mg', {}, old)).toBe('');
  });

  it('misses no medicine among more than are compared', () => {
    const many = (name: string) =>
      Array.from({ length: 40 }, (_, index) => taken(`${name}${index}`, `${name} ${index + 1} mg`));
    const medicines = medicinesOf(...many('Ibuprofen'), ...many('Warfarin'));
    expect(medicines.filter(({ flags }) => flags.includes('interaction'))).toHaveLength(80);
  });
});

it('turning interactions off leaves the other checks on', () => {
  const names = ['Ibuprofen 400 mg', 'Naproxen 250 mg', 'Warfarin 5 mg'];
  const chart = chartOf(...names.map((name) => taken(name, name)));
  const flags = (interactions: boolean) =>
    listMedicines(chart, { today: TODAY, interactions }).medicines.map(({ flags }) => flags.join());
  expect(flags(true)).toEqual(['same-class,interaction', 'same-class,interaction', 'interaction']);
  expect(flags(false)).toEqual(['same-class', 'same-class', '']);
});

it.each(LANGUAGES)(
  'in %s, both get one sentence that names both and the harm',
  async (language) => {
    const catalogue = await loadCatalogue(language);
    for (const [one, other, harm] of [
      ['Ibuprofen 400 mg', 'Warfarin 5 mg', 'bleeding'],
      ['Apixaban 5 mg', 'Warfarin 5 mg', 'bleeding'],
      ['Omeprazole 20 mg', 'Pantoprazole 40 mg', 'sideEffects'],
    ] as const) {
      const [first, second] = medicinesOf(taken('a', one), taken('b', other)).map(
        (medicine) => flagLinesOf(medicine, catalogue)[0]!.text,
      );
      expect(first).toBe(second);
      for (const part of [one, other, catalogue.findings.harms[harm]])
        expect(first).toContain(part);
    }
  },
);
