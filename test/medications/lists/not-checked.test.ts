import { expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { listAllergies, listMedicines } from '../../../src/medications/index.ts';
import { checkNotesOf } from '../../../src/medications/wording/index.ts';
import { allergy, chartOf, named, RXNORM, TODAY } from '../charts.ts';
import { ATC, isDue, kindsOn, taken } from './warned.ts';

it.each([
  ['an unknown name', named('Zorblatinib 10 mg tablet')],
  ['an unknown ingredient', named('Ramipril / zorbamide 5/10 mg')],
  ['a brand beside an unknown word', named('Advil Zorb')],
  ['an ATC code that the table lacks', named('Zorbex', ATC, 'L01EX99')],
  ['the code of what may be one ingredient', named('Zorbex', RXNORM, '723')],
  ['an unknown medicine in a device', named('Zorbamab 40 mg pen with needle')],
])('%s is not checked, and keeps its dose', (_, fields) => {
  expect(kindsOn('a', taken('a', '', fields))).toBe('not-checked');
  expect(isDue('a', taken('a', '', fields))).toBe(true);
});

it.each([
  ['a known name', named('Ramipril 5 mg tablet')],
  ['a name with its class', named('Omeprazole PPI')],
  ['a known ATC code', named('Zorbex', ATC, 'J01CA04')],
  ['test strips', named('Zorbex blood glucose test strips')],
  ['needles', named('Zorbex pen needles 4 mm')],
  ['a past medicine', { ...named('Zorblatinib'), status: 'stopped' }],
])('%s is not marked', (_, fields) => expect(kindsOn('a', taken('a', '', fields))).toBe(''));

it.each([
  ['is unknown', named('Zorbamycin'), 'not-checked'],
  ['has an unknown code', named('Zorbamycin', RXNORM, '999001'), 'not-checked'],
  ['has a known code', named('Zorbamycin', ATC, 'J01C'), ''],
  ['is over', { ...named('Zorbamycin'), status: 'stopped' }, ''],
])('a prohibition that %s', (_, fields, kinds) =>
  expect(kindsOn('a', taken('a', '', { doNotPerform: true, ...fields }))).toBe(kinds),
);

it('one record that the table knows is enough for its entry', () => {
  const both = ['Zorbex', 'Ramipril'].map((name, index) =>
    taken(index ? 'b' : 'a', '', named(name, RXNORM, '999001')),
  );
  expect(kindsOn('a', ...both)).toBe('');
});

function notesOn(interactions: boolean, ...resources: unknown[]) {
  const chart = chartOf(...resources);
  const { medicines } = listMedicines(chart, { today: TODAY, interactions });
  const allergies = listAllergies(chart, 'Patient/pat').listed;
  return checkNotesOf({ medicines, allergies, interactions }, en);
}

it('one note names all that was not checked', () => {
  const chart = [taken('a', 'Zorblatinib'), taken('b', 'Quuxamab'), taken('c', 'Ramipril')];
  const bans = ['Ibuprofin', 'NSAIDs'].map((name) => taken(name, name, { doNotPerform: true }));
  expect(notesOn(true, ...chart, ...bans, allergy('Frobamycin'), allergy('Peanut'))).toEqual([
    expect.stringMatching(
      /check them: Quuxamab; Zorblatinib\. .*warnings: Frobamycin; Ibuprofin\. Show/,
    ),
  ]);
});

it('nothing is said of a list that raised nothing, least of all that it is safe', () =>
  expect(notesOn(true, taken('a', 'Ramipril'), allergy('Penicillin'))).toEqual([]));

it('a list says when interactions are off', () =>
  expect(notesOn(false, taken('a', 'Ramipril'))).toEqual([
    expect.stringContaining('does not check here how your medicines affect each other'),
  ]));

it('a warning from the rules says who wrote them', () =>
  expect(notesOn(true, taken('a', 'Ibuprofen'), taken('b', 'Warfarin'))).toEqual([
    expect.stringContaining('No clinician has checked them'),
  ]));
