import { describe, expect, it } from 'vitest';
import { allergy, between, mornings } from '../charts.ts';
import { medicineOf, warningsOf } from '../last-look/orders.ts';
import { isDue, kindsOn, says, taken } from '../lists/warned.ts';

/** The ids of the entries that have a dose. */
const due = (...chart: { id?: string | undefined }[]) =>
  chart.flatMap(({ id }) => (id && isDue(id, ...chart) ? id : [])).join();

describe('one product under two names', () => {
  it.each([
    ['Eliquis 5 mg tablet', 'Apixaban 5 mg tablet'],
    ['Paracetamol 0.5 g tablet', 'Tylenol 500 mg tablet'],
    ['Toprol XL 50 mg', 'Metoprolol succinate 50 mg'],
    ['Ambien 5 mg', 'Zolpidem 5 mg'],
    ['Coreg 25 mg', 'Carvedilol 25 mg'],
    ['Glucophage 500 mg', 'Metformin 500 mg'],
    ['Keppra 500 mg tablet', 'Levetiracetam 500 mg tablet'],
    ['Lamictal 100 mg', 'Lamotrigine 100 mg'],
    ['Lopressor 50 mg', 'Metoprolol tartrate 50 mg'],
    ['Prograf 1 mg', 'Tacrolimus 1 mg'],
    ['Seroquel 25 mg', 'Quetiapine 25 mg'],
    ['Sinemet 25-100 mg', 'Carbidopa-levodopa 25-100 mg'],
    ['Tegretol 200 mg', 'Carbamazepine 200 mg'],
    ['Topamax 50 mg', 'Topiramate 50 mg'],
    ['Ultram 50 mg', 'Tramadol 50 mg'],
    ['Xanax 0.5 mg', 'Alprazolam 0.5 mg'],
  ])('%s and %s are due once, on the newer', (one, other) => {
    expect(due(taken('a', one), taken('b', other))).toBe('a');
    expect(due(taken('a', other), taken('b', one))).toBe('a');
  });

  it('says on both that they are one, and keeps the flag', () => {
    const chart = [taken('a', 'Eliquis 5 mg'), taken('b', 'Apixaban 5 mg')];
    const [newer, older] = ['a', 'b'].map((id) => medicineOf(id, ...chart));
    expect([newer!.flags, older!.flags]).toEqual([['possible-duplicate'], ['possible-duplicate']]);
    expect(warningsOf(newer!)).toEqual([expect.stringMatching(/“Apixaban 5 mg”.*not take both/)]);
    expect(warningsOf(older!)).toEqual([expect.stringMatching(/“Eliquis 5 mg”.*not take both\.$/)]);
  });

  it('is due on the older where only that says at what times', () => {
    const newer = taken('a', 'Eliquis 5 mg tablet', says('Take 5 mg twice a day'));
    const older = taken('b', 'Apixaban 5 mg tablet', mornings(1, { when: ['MORN', 'EVE'] }));
    expect(due(newer, older)).toBe('b');
  });

  it('is due on the same entry whatever the ids, where neither has a date', () => {
    const pair = (one: string, other: string) => [
      taken('a', one, { authoredOn: undefined }),
      taken('b', other, { authoredOn: undefined }),
    ];
    expect(due(...pair('Eliquis 5 mg', 'Apixaban 5 mg'))).toBe('b');
    expect(due(...pair('Apixaban 5 mg', 'Eliquis 5 mg'))).toBe('a');
  });

  it('is due beside a warning that withholds nothing', () =>
    expect(
      due(taken('a', 'Eliquis 5 mg'), taken('b', 'Apixaban 5 mg'), taken('c', 'Ibuprofen')),
    ).toBe('a,c'));

  it('is due once under three names', () =>
    expect(
      due(taken('a', 'Warfarin 5 mg'), taken('b', 'Coumadin 5 mg'), taken('c', 'Jantoven 5 mg')),
    ).toBe('a'));

  it('is due although one entry ends soon', () =>
    expect(
      due(
        taken('a', 'Eliquis 5 mg', mornings(1)),
        taken('b', 'Apixaban 5 mg', between('2025-01-01', '2025-03-14')),
      ),
    ).toBe('a'));

  it('counts once towards a ceiling', () => {
    const full = says('Take 2 tablets four times a day');
    const chart = [
      taken('a', 'Tylenol 500 mg tablet', full),
      taken('b', 'Paracetamol 500 mg tablet', full),
    ];
    expect(kindsOn('a', ...chart)).toBe('due-once');
  });
});

describe('neither is due', () => {
  it.each([
    ['another strength', 'Eliquis 5 mg', 'Apixaban 2.5 mg'],
    ['no strength', 'Eliquis', 'Apixaban'],
    ['another release', 'Metformin 500 mg', 'Glucophage XR 500 mg'],
    ['a brand whose release is unknown', 'Oxycodone 10 mg', 'OxyContin 10 mg'],
    ['two brands whose release is unknown', 'OxyContin 10 mg', 'OxyNorm 10 mg'],
    ['two brands of an insulin', 'Fiasp 100 units/mL', 'NovoRapid 100 units/mL'],
    ['two brands of ciclosporin', 'Neoral 50 mg', 'Sandimmune 50 mg'],
    ['an unknown substance', 'Zorbamide 5 mg tablet', 'Zorbamide 5 mg tabs'],
    ['an unknown word', 'Eliquis Zorb 5 mg', 'Apixaban 5 mg'],
    ['another kind of one vitamin', 'Colecalciferol 1000 IU', 'Ergocalciferol 1000 IU'],
  ])('with %s', (_, one, other) => expect(due(taken('a', one), taken('b', other))).toBe(''));

  it.each([
    ['another amount', says('Take two every morning')],
    ['another time', says('Take one every evening')],
    ['a further dose', says('Take one twice a day')],
    ['directions that agree only today', says('Take one every Tuesday morning')],
    [
      'a further dose as needed',
      { dosageInstruction: [...mornings(1).dosageInstruction, { asNeededBoolean: true }] },
    ],
    ['directions that cannot be read', says('As the clinic says')],
    ['no directions', { dosageInstruction: [] }],
    ['a note that may stop it', { note: [{ text: 'Stop before surgery' }] }],
    ['a pause', { status: 'on-hold' }],
  ])('where the older has %s', (_, fields) =>
    expect(due(taken('a', 'Eliquis 5 mg'), taken('b', 'Apixaban 5 mg', fields))).toBe(''),
  );

  it.each([
    'Bupropion',
    'Diltiazem',
    'Lithium',
    'Mesalazine',
    'Methylphenidate',
    'Morphine',
    'Nifedipine',
    'Tacrolimus',
  ])('for two slow forms of %s', (name) =>
    expect(due(taken('a', `${name} SR 10 mg`), taken('b', `${name} XL 10 mg`))).toBe(''),
  );

  it.each([
    ['Humalog', 'Lyumjev', ''],
    ['Humulin N', 'Insulatard', ''],
    ['Humalog Mix', 'Insulin lispro / insulin lispro protamine', ''],
    ['NovoMix', 'Insulin aspart / insulin aspart protamine', ''],
    ['Humalog', 'Insulin lispro', 'a'],
  ])('for the insulins %s and %s, unless they are one: "%s"', (one, other, ids) => {
    const insulin = (id: string, name: string) =>
      taken(id, `${name} 100 units/mL`, says('Inject 10 units every morning'));
    expect(due(insulin('a', one), insulin('b', other))).toBe(ids);
  });

  it('for one eye and for both', () => {
    const drops = (id: string, name: string, eye: string) =>
      taken(id, `${name} 0.005% eye drops`, says(`1 drop in ${eye} at bedtime`));
    const newer = drops('a', 'Xalatan', 'the left eye');
    expect(due(newer, drops('b', 'Latanoprost', 'the left eye'))).toBe('a');
    expect(due(newer, drops('b', 'Latanoprost', 'both eyes'))).toBe('');
  });

  it('beside a third entry of another strength', () =>
    expect(
      due(
        taken('a', 'Warfarin 5 mg'),
        taken('b', 'Coumadin 5 mg'),
        taken('c', 'Jantoven 2 mg', { authoredOn: '2024-12-01' }),
      ),
    ).toBe(''));

  it('where only one of them doubles a third', () => {
    const sameDay = taken('c', 'Jantoven 2 mg', { authoredOn: '2025-01-01' });
    expect(due(taken('a', 'Warfarin 5 mg'), taken('b', 'Coumadin 5 mg'), sameDay)).toBe('');
  });

  it('where the newer is not due today, and the older cannot be read', () => {
    const chart = [
      taken('a', 'Eliquis 5 mg', says('One every Friday')),
      taken('b', 'Apixaban 5 mg', says('As told')),
    ];
    expect(kindsOn('a', ...chart)).toBe('duplicate');
  });

  it('beside an allergy', () =>
    expect(due(taken('a', 'Eliquis 5 mg'), taken('b', 'Apixaban 5 mg'), allergy('Apixaban'))).toBe(
      '',
    ));
});
