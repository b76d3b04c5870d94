import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { shownDirections } from '../../../web/components/shown-directions.ts';
import { chartOf, morningDose, order, TODAY } from '../../medications/charts.ts';

/** Ours end in a star, and what is stressed is in brackets. */
function shown(...dosageInstruction: object[]) {
  const { records } = chartOf(order('a', { dosageInstruction }));
  const { lines, cautions } = shownDirections(records, en, { today: TODAY });
  const texts = lines.map(({ stretches, ours, step }) => {
    const text = stretches.map((one) => (one.stressed ? `[${one.text}]` : one.text)).join('');
    return `${step?.isNow ? 'now: ' : ''}${text}${ours ? '*' : ''}`;
  });
  return [...texts, ...cautions].map((text) => text.replace(/\s/g, ' '));
}

test('words that agree with the structure stand alone', () => {
  expect(shown(morningDose(1, {}, { text: 'One tablet each morning' }))).toEqual([
    'One tablet each morning',
  ]);
});

test('ours stand where there are no words, and beside words that say less', () => {
  expect(shown(morningDose(1))).toEqual(['1 tablet in the morning*']);
  expect(shown(morningDose(1, {}, { text: 'With water' }))).toEqual([
    'With water',
    '1 tablet in the morning*',
  ]);
});

test('words that disagree are not answered with ours', () => {
  expect(shown(morningDose(1, {}, { text: 'Two tablets each morning' }))).toEqual([
    'Two tablets each morning',
  ]);
});

test('a caution that the words hold is stressed there, and not repeated', () => {
  const text = 'One tablet each morning as needed';
  expect(shown(morningDose(1, {}, { text, asNeededBoolean: true }))).toEqual([
    'One tablet each morning [as needed]',
  ]);
});

test('a taper marks the step of today', () => {
  const step = (value: number, start: string, end: string) =>
    morningDose(value, { boundsPeriod: { start, end } });
  const lines = shown(
    step(3, '2025-03-05', '2025-03-09'),
    step(2, '2025-03-10', '2025-03-14'),
    step(1, '2025-03-15', '2025-03-19'),
  );
  expect(lines).toHaveLength(3);
  expect(lines.filter((line) => line.startsWith('now'))).toEqual([
    expect.stringMatching(/^now: 2 tablets/),
  ]);
});

test('a label that opens the whole order is said once', () => {
  const patientInstruction = 'One tablet each morning as needed.';
  const text = `${patientInstruction}, Normal`;
  expect(shown(morningDose(1, {}, { text, patientInstruction, asNeededBoolean: true }))).toEqual([
    'One tablet each morning [as needed]., Normal',
  ]);
});

test('a caution that our sentence holds is stressed there, and not repeated', () => {
  const maxDosePerAdministration = { value: 2, unit: 'tablet' };
  const weekly = { frequency: 1, period: 1, periodUnit: 'wk' };
  expect(
    shown(morningDose(1, weekly, { asNeededBoolean: true, maxDosePerAdministration })),
  ).toEqual([
    '1 tablet [once a week] in the morning, [only when needed]*',
    '[No more than 2 tablets at a time]*',
  ]);
});

test.each(LANGUAGES)(
  'a dated step in %s does not open with "Then", and an undated one does',
  async (language) => {
    const catalogue = await loadCatalogue(language);
    const step = (value: number, start: string, end: string) =>
      morningDose(value, { boundsPeriod: { start, end } });
    const dosageInstruction = [
      step(2, '2025-03-05', '2025-03-09'),
      step(1, '2025-03-10', '2025-03-14'),
    ];
    const { records } = chartOf(order('a', { dosageInstruction }));
    const [dated, undated] = [TODAY, undefined].map((today) =>
      shownDirections(records, catalogue, { today }).lines[1]?.stretches[0]?.text.toLowerCase(),
    );
    expect(undated).toBe(`${catalogue.dosage.links.then} ${dated}`);
  },
);
