import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import type { Fetched } from '../../../web/connection/fetched.ts';
import { gapsOf, isQuiet, meansMissing } from '../../../web/state/notices.ts';

const PARTS = [
  'Patient',
  'MedicationRequest',
  'MedicationStatement',
  'Medication',
  'AllergyIntolerance',
];

function gaps(parts: object, fields = {}) {
  const complete = Object.fromEntries(PARTS.map((part) => [part, 'complete']));
  return gapsOf(
    { parts: { ...complete, MedicationDispense: 'complete', ...parts }, ...fields } as Fetched,
    en,
  );
}

test('a complete load says nothing', () => {
  expect(gaps({})).toEqual([]);
});

test('each way of losing each part is "incomplete", in words of its own', () => {
  const lines = PARTS.flatMap((part) =>
    ['partial', 'failed', 'denied', 'not-granted'].flatMap((state) => gaps({ [part]: state })),
  );
  expect(lines.map(({ code }) => code)).toEqual(Array(20).fill('incomplete'));
  expect(new Set(lines.map(({ text }) => text)).size).toBe(20);
});

test.each([
  ['MedicationStatement', ['not-offered']],
  ['AllergyIntolerance', []],
  ['MedicationDispense', []],
  ['MedicationRequest', ['incomplete']],
])('a server without %s gives %j', (part, codes) => {
  expect(gaps({ [part]: 'not-offered' }).map(({ code }) => code)).toEqual(codes);
});

test.each(['linkUnread', 'expired'])('%s is "incomplete"', (field) => {
  expect(gaps({}, { [field]: true })).toMatchObject([{ code: 'incomplete' }]);
});

test.each(['partial', 'failed', 'denied', 'not-granted'])(
  'fills that are %s get a quiet line',
  (state) => {
    const lines = gaps({ MedicationDispense: state });
    expect(lines.map((line) => [isQuiet(line.code), meansMissing(line)])).toEqual([[true, false]]);
    expect(lines[0]!.text).toMatch(/pharmacy.*Refills/);
  },
);
