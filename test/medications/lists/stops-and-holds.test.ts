/** How far a stop or a hold in one entry reaches into others. */
import { describe, expect, it } from 'vitest';
import { between, named, report } from '../charts.ts';
import { medicineOf, warningsOf } from '../last-look/orders.ts';
import { kindsOn, MIDDLE, NEW, OLD, says, taken } from './warned.ts';

const told = (id: string, name: string, dateAsserted: string, fields = {}) =>
  report(id, { ...named(name), dateAsserted, ...fields });
const ordered = (name: string, authoredOn: string) => taken('a', name, { authoredOn });
const stop = (name: string, reason?: string, fields = {}) =>
  taken('x', name, {
    status: 'stopped',
    authoredOn: MIDDLE,
    statusReason: reason && { text: reason },
    ...fields,
  });
const hold = (name: string, fields = {}) => stop(name, undefined, { status: 'on-hold', ...fields });
const found = (...chart: unknown[]) => /stopped|held/.exec(kindsOn('a', ...chart))?.[0] ?? '';
const STOPPED_LATER = { authoredOn: '2024-06-01', statusChanged: MIDDLE };

describe('a report', () => {
  it.each([
    ['a later stop', stop('Warfarin 5 mg'), 'stopped'],
    ['a later stop of another strength', stop('Warfarin 2 mg'), 'stopped'],
    ['an older order, stopped since', stop('Warfarin 5 mg', 'Switch', STOPPED_LATER), 'stopped'],
    ['another strength, stopped since', stop('Warfarin 2 mg', 'Switch', STOPPED_LATER), ''],
    ['a later report of stopping', told('x', 'Warfarin', NEW, { status: 'stopped' }), 'stopped'],
    ['a later hold', hold('Warfarin'), 'held'],
    [
      'an older stop with no harm',
      stop('Warfarin 5 mg', 'Switch', { authoredOn: '2024-06-01' }),
      '',
    ],
    ['an older stop', stop('Warfarin 5 mg', 'Bleed', { authoredOn: '2024-06-01' }), ''],
  ])('beside %s', (_, other, kind) =>
    expect(found(told('a', 'Coumadin 5 mg', OLD), other)).toBe(kind),
  );
});

it('a report with no date is not taken for later than a stop', () =>
  expect(found(report('a', named('Coumadin 5 mg')), stop('Warfarin 5 mg'))).toBe('stopped'));

describe('a stop for a harm', () => {
  const UNDATED = { authoredOn: undefined };
  const bleed = (name: string, fields = {}) => stop(name, 'GI bleed', fields);
  const warfarin = (fields: object) =>
    taken('a', 'Warfarin 5 mg tablet', { authoredOn: OLD, ...fields });

  it.each([
    ['an order with no date', [warfarin(UNDATED), bleed('Coumadin 5 mg')], 'stopped'],
    ['the same, in one entry', [warfarin(UNDATED), bleed('Warfarin 5 mg tablet')], 'stopped'],
    ['an order of that year', [warfarin({ authoredOn: '2025' }), bleed('Coumadin')], 'stopped'],
    ['any order, with no date itself', [warfarin({}), bleed('Coumadin', UNDATED)], 'stopped'],
    ['an order written while it ran', [warfarin({}), bleed('Coumadin', STOPPED_LATER)], 'stopped'],
    [
      'an order, as a cancellation',
      [warfarin({}), bleed('Coumadin', { status: 'cancelled' })],
      'stopped',
    ],
    [
      'an order, as a report',
      [
        warfarin({}),
        told('x', 'Coumadin', NEW, { status: 'not-taken', statusReason: [{ text: 'Bleed' }] }),
      ],
      'stopped',
    ],
    [
      'an order written before its period ended',
      [
        warfarin({}),
        bleed('Coumadin', { authoredOn: '2024-06-01', ...between('2024-06-01', MIDDLE) }),
      ],
      'stopped',
    ],
    [
      'no order written during a pause',
      [
        warfarin({ authoredOn: NEW }),
        bleed('Coumadin 2 mg', { status: 'on-hold', ...between(MIDDLE, '2025-12-01') }),
      ],
      '',
    ],
    ['an entry that is paused', [warfarin({ status: 'on-hold' }), bleed('Coumadin')], 'stopped'],
    ['another route', [warfarin({}), bleed('Warfarin injection')], 'stopped'],
    [
      'another strength, as a hold',
      [warfarin({}), bleed('Coumadin 2 mg', { status: 'on-hold' })],
      'held',
    ],
    ['no order of the same day', [warfarin({ authoredOn: MIDDLE }), bleed('Coumadin 2 mg')], ''],
    ['no later order', [warfarin({ authoredOn: NEW }), bleed('Warfarin 5 mg tablet')], ''],
    [
      'no tablet, where it was a gel',
      [ordered('Diclofenac tablet', OLD), bleed('Diclofenac gel')],
      '',
    ],
    [
      'nothing, once it was ordered again',
      [warfarin(UNDATED), bleed('Coumadin'), taken('y', 'Coumadin', { authoredOn: NEW })],
      '',
    ],
  ])('reaches %s', (_, chart, kind) => expect(found(...chart)).toBe(kind));

  it.each(['Side effects', 'Acute kidney injury', 'Nebenwirkung', 'Effet indésirable', 'Sangrado'])(
    'is known by "%s"',
    (reason) => expect(found(warfarin(UNDATED), stop('Coumadin', reason))).toBe('stopped'),
  );

  it('is said once where its entry is in conflict already', () =>
    expect(kindsOn('a', warfarin({}), bleed('Warfarin 5 mg tablet'))).toBe('stopped'));

  it('is not assumed of another reason', () =>
    expect(found(warfarin(UNDATED), stop('Coumadin', 'Moved away'))).toBe(''));
});

describe('a hold', () => {
  it.each([
    ['with no strength', hold('Apixaban'), 'held'],
    ['of the same product', hold('Apixaban 5 mg'), 'held'],
    ['that is only reported', told('x', 'Apixaban', NEW, { status: 'on-hold' }), 'held'],
    ['of an older order, made since', hold('Apixaban', STOPPED_LATER), 'held'],
    ['of another strength', hold('Apixaban 2.5 mg'), ''],
    ['from before the order', hold('Apixaban', { authoredOn: '2024-06-01' }), ''],
  ])('%s', (_, other, kind) => expect(found(ordered('Eliquis 5 mg', OLD), other)).toBe(kind));

  it('says nothing against an entry that is paused too', () =>
    expect(found({ ...ordered('Eliquis 5 mg', OLD), status: 'on-hold' }, hold('Apixaban'))).toBe(
      '',
    ));

  it('is not called a stop', () =>
    expect(warningsOf(medicineOf('a', ordered('Eliquis 5 mg', OLD), hold('Apixaban')))[0]).toMatch(
      /“Apixaban” is paused/,
    ));
});

describe('a stop of one ingredient', () => {
  const COMBINATION = 'Lisinopril-hydrochlorothiazide 20-25 mg';

  it.each([
    ['Angioedema', OLD, 'stopped'],
    ['Dose change after angioedema', OLD, 'stopped'],
    ['Angioedema', MIDDLE, ''],
    ['Angioedema', NEW, ''],
    [undefined, OLD, ''],
    ['Duplicate', OLD, ''],
    ['Therapy completed', OLD, ''],
    ['Dose adjustment', OLD, ''],
    ['Change in therapy', OLD, ''],
    ['No longer needed', OLD, ''],
    ['Cost of medication', OLD, ''],
    ['Dosisänderung', OLD, ''],
    ['Fin du traitement', OLD, ''],
    ['Cambio de dosis', OLD, ''],
    ['Changed to combination tablet', OLD, ''],
    ['Med list cleanup', OLD, ''],
    ['Not covered by insurance', OLD, ''],
    ['Umstellung', OLD, ''],
    ['Felt odd', OLD, 'stopped'],
    ['Felt odd', MIDDLE, ''],
  ])('for "%s", beside a combination of %s: "%s"', (reason, day, kind) =>
    expect(found(ordered(COMBINATION, day), stop('Lisinopril 10 mg', reason))).toBe(kind),
  );

  it('does not reach another combination that only overlaps', () =>
    expect(found(ordered(COMBINATION, OLD), stop('Losartan-HCTZ 50-12.5 mg', 'Dizzy'))).toBe(''));
});

describe('two schedules of a weekly substance', () => {
  const weekly = (id: string, name: string, day: string, fields = {}) =>
    taken(id, name, { ...says(`One every ${day}`), ...fields });
  const kinds = (name: string, day: string, fields = {}) =>
    kindsOn(
      'a',
      weekly('a', 'Methotrexate 10 mg tablet', 'Monday'),
      weekly('b', name, day, fields),
    );

  it.each([
    ['on two days', 'Trexall 5 mg tablet', 'Friday', {}, 'duplicate'],
    ['by two routes', 'Methotrexate 15 mg injection', 'Monday', {}, 'duplicate'],
    [
      'on two days, ordered together',
      'Trexall 5 mg tablet',
      'Friday',
      { authoredOn: NEW },
      'duplicate',
    ],
    [
      'on one day, ordered together',
      'Trexall 5 mg tablet',
      'Monday',
      { authoredOn: NEW },
      'shared',
    ],
    ['of which one is paused', 'Trexall 5 mg tablet', 'Friday', { status: 'on-hold' }, 'shared'],
  ])('%s', (_, name, day, fields, kind) => expect(kinds(name, day, fields)).toBe(kind));
});

it.each([
  ['Alendronate 70 mg', 'One every Monday', 'Fosamax 70 mg', 'One every Friday'],
  ['Ozempic 1 mg injection', 'Inject 1 mg every Monday', 'Rybelsus 7 mg tablet', 'One daily'],
  ['Methotrexate 2.5 mg', '6 tablets every Monday', 'Trexall 15 mg', '1 tablet every Monday'],
  ['Eliquis 5 mg', 'One twice daily', 'Apixaban 2.5 mg', 'One twice daily'],
])('%s, "%s", doubles %s, "%s", even from one day', (name, words, other, otherWords) => {
  const both = [
    taken('a', name, says(words)),
    taken('b', other, { authoredOn: NEW, ...says(otherWords) }),
  ];
  expect(kindsOn('a', ...both)).toBe('duplicate');
});
