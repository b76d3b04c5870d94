import { expect, it } from 'vitest';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { TODAY } from '../charts.ts';
import { medicineOf, warningsOf } from '../last-look/orders.ts';
import { says, taken } from '../lists/warned.ts';

const UNREAD = says('As the clinic says');
const stepsOf = (...chart: unknown[]) =>
  dayPlanOf(medicineOf('a', ...chart), TODAY)
    .findings.map(({ step }) => step)
    .join();

// prettier-ignore
it.each([
  'Apixaban', 'Enoxaparin', 'Insulin glargine', 'Insulin inhalation powder', 'Brivaracetam', 'Carbamazepine',
  'Cenobamate', 'Clobazam', 'Eslicarbazepine', 'Ethosuximide', 'Lacosamide', 'Lamotrigine', 'Levetiracetam',
  'Oxcarbazepine', 'Perampanel', 'Phenobarbital', 'Phenytoin', 'Primidone', 'Rufinamide', 'Sultiame', 'Tiagabine',
  'Topiramate', 'Depakote', 'Vigabatrin', 'Zonisamide', 'Apomorphine', 'Sinemet', 'Levodopa inhalation powder',
  'Piribedil', 'Pramipexole', 'Ropinirole', 'Rotigotine topical', 'Azathioprine', 'Ciclosporin', 'Everolimus',
  'Mycophenolate', 'Sirolimus', 'Tacrolimus', 'Cortisone acetate', 'Deflazacort', 'Dexamethasone', 'Fludrocortisone',
  'Hydrocortisone tablet', 'Methylprednisolone', 'Prednisolone', 'Prednisone',
])('a withheld dose of %s is a question for today', (name) =>
  expect(stepsOf(taken('a', name, UNREAD))).toBe('ask-today'),
);

it.each(['Ramipril', 'Gabapentin', 'Hydrocortisone 1% cream', 'Prednisolone eye drops'])(
  'one of %s can wait',
  (name) => expect(stepsOf(taken('a', name, UNREAD))).toBe('follow-label'),
);

it.each([
  ['is due', {}, ''],
  ['has no directions', { dosageInstruction: [] }, 'ask-today'],
  ['is paused', { status: 'on-hold' }, 'ask-first'],
  ['may be finished', { authoredOn: '2024-01-01', ...says('One daily for 5 days') }, 'ask-first'],
])('a steroid that %s', (_, fields, step) =>
  expect(stepsOf(taken('a', 'Prednisone 5 mg', fields))).toBe(step),
);

it('one that is only planned is not yet missed', () =>
  expect(medicineOf('a', taken('a', 'Apixaban', { status: 'draft' })).mustNotBeMissed).toBe(false));

it('its warning says so once, after the reason', () => {
  const other = taken('b', 'Apixaban 5 mg', says('Take one twice a day'));
  expect(warningsOf(medicineOf('a', taken('a', 'Apixaban 5 mg'), other))).toEqual([
    expect.stringMatching(
      /^There is more than one set.*a missed dose can harm you too.*ask today\.$/,
    ),
  ]);
});
