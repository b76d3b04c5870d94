/** How far a stop or a hold in one entry reaches into others. */
import { describe, expect, it } from 'vitest';
import { named, report } from '../charts.ts';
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
    ['an older order, stopped since', stop('Warfarin 5 mg', 'Bleed', STOPPED_LATER), 'stopped'],
    ['another strength, stopped since', stop('Warfarin 2 mg', 'Bleed', STOPPED_LATER), ''],
    ['a later report of stopping', told('x', 'Warfarin', NEW, { status: 'stopped' }), 'stopped'],
    ['a later hold', hold('Warfarin'), 'held'],
    ['an older stop', stop('Warfarin 5 mg', 'Bleed', { authoredOn: '2024-06-01' }), ''],
  ])('beside %s', (_, other, kind) =>
    expect(found(told('a', 'Coumadin 5 mg', OLD), other)).toBe(kind),
  );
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
