import { expect, it } from 'vitest';
import {
  coded,
  entriesOf,
  entryOf,
  fill,
  morningDose,
  mornings,
  named,
  order,
  report,
  SNOMED,
} from '../charts.ts';

const NICTIZ = 'http://nictiz.nl/fhir/StructureDefinition/';
const treatment = {
  url: `${NICTIZ}ext-PharmaceuticalTreatment.Identifier`,
  valueIdentifier: { system: 'urn:t', value: '1' },
};
const during = (start: string, end?: string) => ({
  extension: [treatment, { url: `${NICTIZ}ext-TimeInterval.Period`, valuePeriod: { start, end } }],
});
const agreement = (id: string, start: string, end?: string, fields = {}) =>
  order(id, { status: 'unknown', ...during(start, end), ...mornings(1), ...fields });
const stop = (code: string) => ({
  modifierExtension: [{ url: `${NICTIZ}ext-StopType`, valueCodeableConcept: coded(SNOMED, code) }],
});
const [STOPPED, PAUSED, CANCELLED] = ['410546004', '385655000', '89925002'].map(stop);
const first = agreement('a', '2025-01-06');
const kind = (code: string) => ({ category: [coded(SNOMED, code)] });

it.each([
  ['runs', [first], { list: 'active', doses: ['morning 1'] }],
  [
    'was stopped',
    [first, agreement('b', '2025-01-06', '2025-03-01', STOPPED)],
    { list: 'historical', why: 'stopped' },
  ],
  [
    'will be stopped',
    [first, agreement('b', '2025-01-06', '2025-03-20', STOPPED)],
    { list: 'active', end: '2025-03-20' },
  ],
  [
    'is paused',
    [first, agreement('b', '2025-01-06', '2025-03-01', PAUSED)],
    { list: 'active', flags: ['paused'], doses: [] },
  ],
  [
    'was resumed',
    [first, agreement('b', '2025-01-06', '2025-02-01', PAUSED), agreement('c', '2025-02-10')],
    { flags: [], doses: ['morning 1'] },
  ],
  [
    'was cancelled',
    [agreement('a', '2025-04-01'), agreement('b', '2025-04-01', '2025-04-01', CANCELLED)],
    { list: 'historical', why: 'cancelled' },
  ],
  [
    'changed its strength',
    [
      first,
      agreement('b', '2025-01-06', '2025-03-01', STOPPED),
      agreement('c', '2025-03-02', undefined, { ...named('Ramipril 10 mg'), ...mornings(2) }),
    ],
    { ids: 'a b c', name: 'Ramipril 10 mg', doses: ['morning 2'] },
  ],
  [
    'was reported before its stop',
    [
      first,
      report('r', { extension: [treatment], dateAsserted: '2025-02-01' }),
      agreement('b', '2025-01-06', '2025-03-01', STOPPED),
    ],
    { list: 'historical' },
  ],
  [
    'has a request for a supply',
    [first, order('b', { status: 'unknown', extension: [treatment], ...kind('52711000146108') })],
    { why: 'prescribed', flags: [] },
  ],
  [
    'has a dosing schedule',
    [
      agreement('a', '2025-01-06', undefined, { dosageInstruction: [{ text: 'Volgens schema' }] }),
      agreement('b', '2025-03-10', undefined, { ...kind('395067002'), ...mornings(3) }),
    ],
    { flags: [], doses: ['morning 3'] },
  ],
  [
    'has a kind of stop that is not known',
    [agreement('a', '2025-01-06', undefined, stop('1234567'))],
    { list: 'review', flags: ['not-understood'] },
  ],
  [
    'is not taken as agreed',
    [
      first,
      report('r', {
        extension: [treatment, { url: `${NICTIZ}ext-AsAgreedIndicator`, valueBoolean: false }],
        dosage: [morningDose(3)],
      }),
    ],
    { list: 'review', why: 'not-as-agreed', doses: [] },
  ],
  [
    'has only the pharmacy’s directions',
    [
      fill('f', undefined, {
        status: 'unknown',
        ...during('2025-01-06'),
        ...kind('422037009'),
        ...mornings(1),
      }),
    ],
    { list: 'active', flags: ['filled-only'], doses: [] },
  ],
])('a treatment that %s', (_, resources, expected) => {
  expect(entryOf(...resources)).toMatchObject(expected);
});

it('keeps two strengths apart while both are in use', () => {
  expect(
    entriesOf(first, agreement('b', '2025-01-06', undefined, named('Ramipril 10 mg'))).map(
      ({ ids }) => ids,
    ),
  ).toEqual(['a', 'b']);
});

it('takes a length on the period for its end', () => {
  const length = {
    url: `${NICTIZ}ext-TimeInterval.Duration`,
    valueDuration: { value: 2, code: 'wk' },
  };
  expect(
    entryOf(report('a', { effectivePeriod: { start: '2025-03-01', extension: [length] } })).end,
  ).toBe('2025-03-14');
});

it('shows a condition on the period, and gives no dose', () => {
  const condition = {
    url: `${NICTIZ}ext-PeriodOfUse.Condition`,
    valueString: 'Stop 3 dagen voor opname',
  };
  const entry = entryOf(
    report('a', {
      effectivePeriod: { start: '2025-03-01', extension: [condition] },
      dosage: [morningDose(1)],
    }),
  );
  expect(entry).toMatchObject({ written: ['Stop 3 dagen voor opname'], doses: [] });
});
