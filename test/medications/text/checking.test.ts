import { describe, expect, test } from 'vitest';
import { listMedicines } from '../../../src/medications/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { chartOf, order } from '../charts.ts';
import {
  coded,
  daily,
  days,
  dosage,
  every,
  mg,
  SNOMED,
  tablets,
  TODAY,
  ucum,
} from '../dosage/examples.ts';
import { dayOf, medicineOf, planOf, recordOf, summary } from './orders.ts';

const MORNING = daily(1, { when: ['MORN'] });
const TEN_MG = { name: 'Lisinopril 10 mg tablet' };
const saying = (text, repeat: object = MORNING, dose: object = tablets(1), more = {}) =>
  dosage(dose, repeat, { text, ...more });
const DIFFER = 'directions-differ';

describe('words beside one tablet each morning', () => {
  test.each([
    ['Take 10 mg every morning', 'morning 1 tablet'],
    ['One daily before breakfast. Keep it in a cool dry place', 'morning 1 tablet'],
    ['Lisinopril, one each morning', 'morning 1 tablet'],
    ['Take 20 mg every morning', DIFFER],
    ['1-2 tablets each morning', DIFFER],
    ['One at bedtime', DIFFER],
    ['One twice daily', DIFFER],
    ['One every 7 (seven) days', DIFFER],
    ['One weekly for the flibbers', DIFFER],
    ['One on Mondays', DIFFER],
    ['One as a single dose', DIFFER],
    ['Two daily for 3 days, then one daily', DIFFER],
    ['One capsule each morning', 'unclear-words'],
    ['One each morning, 2 days before travel', 'condition'],
    ['One each morning with chemo', 'condition'],
    ['One each morning for the flibbers', 'morning 1 tablet'],
    ['One each morning with orange juice', 'morning 1 tablet'],
    ['One each morning. On hold', 'stop-words'],
    ['One each morning pausiert', 'stop-words'],
    ['One each morning unless dizzy', 'condition'],
    ['Alleen zolang nodig', 'other-language'],
  ])('"%s" gives %s', (text, day) => {
    expect(dayOf(saying(text), TEN_MG)).toBe(day);
    expect(recordOf(saying(text), TEN_MG).differs).toBe(day === DIFFER);
  });
});

test('tablets against milligrams, with no strength to compare them by, cost the dose but raise no flag', () =>
  expect(dayOf(saying('One tablet each morning', MORNING, mg(10)))).toBe('unclear-words'));

test('a volume is compared through the concentration', () => {
  const syrup = { name: 'Amoxicillin 250 mg/5 mL suspension' };
  const day = (text) => dayOf(saying(text, daily(3), mg(500)), syrup);
  expect([day('10 mL three times a day'), day('5 mL three times a day')]).toEqual([
    '3 × 500 mg',
    DIFFER,
  ]);
});

test.each([
  ['the time', saying('One every night', daily(1)), 'night 1 tablet'],
  ['the amount', dosage(undefined, daily(2), { text: 'Two tablets twice a day' }), '2 × 2 tablets'],
  [
    'uneven doses',
    dosage(undefined, daily(2), { text: '2 in the morning, 1 at night' }),
    'morning 2, night 1',
  ],
  ['the weekday', saying('One on Fridays', every(1, 'wk')), 'not-today'],
  ['the need', saying('One daily when needed', daily(1)), 'as-needed'],
  [
    'the rhythm, in a timing code',
    { ...dosage(tablets(1)), timing: { code: { text: 'each evening with food' } } },
    'evening 1 tablet',
  ],
])('words add %s', (_, raw, day) => {
  expect(dayOf(raw)).toBe(day);
  expect(planOf(raw).source).toBe('text');
});

test.each([
  ['every 12 hours and twice a day', saying('One every 12 hours', daily(2)), '2 × 1 tablet'],
  ["a day's total and its doses", saying('2 tablets a day', daily(2)), '2 × 1 tablet'],
  ['bedtime and 20:00', saying('One at bedtime', { timeOfDay: ['20:00:00'] }), 'evening 1 tablet'],
  ['before and after', saying('One after breakfast', { when: ['ACM'] }), DIFFER],
  [
    'a need beside `asNeeded: false`, which some systems always send',
    saying('One daily as needed', daily(1), tablets(1), { asNeededBoolean: false }),
    'as-needed',
  ],
  [
    'two routes',
    saying('One daily rectally', daily(1), tablets(1), { route: coded(SNOMED, '26643006') }),
    DIFFER,
  ],
  [
    'two eyes',
    dosage(undefined, daily(1), { text: 'Daily in the left eye', site: { text: 'Right eye' } }),
    DIFFER,
  ],
  ['two lengths', saying('One daily for 5 days', daily(1, { boundsDuration: days(10) })), DIFFER],
  ['two texts', { text: 'One daily', patientInstruction: 'Two daily' }, DIFFER],
  [
    'a condition on a dose for need',
    saying('If the pain is over 5', {}, tablets(1), { asNeededBoolean: true }),
    'as-needed',
  ],
  [
    'a stop on a dose for need',
    saying('Discontinued', {}, tablets(1), { asNeededBoolean: true }),
    'stop-words',
  ],
])('%s', (_, raw, day) => expect(dayOf(raw)).toBe(day));

test('one text may speak for all the dosages of an order', () => {
  const uneven = (text) =>
    dayOf([saying(text, MORNING, tablets(2)), dosage(tablets(1), { when: ['EVE'] })]);
  expect(['2-0-1', 'Two each morning', '2-0-2', '1-0-2'].map(uneven)).toEqual([
    'morning 2 tablets, evening 1 tablet',
    'morning 2 tablets, evening 1 tablet',
    DIFFER,
    DIFFER,
  ]);
});

test('a text in another language costs nothing where it was rendered from the structure', () => {
  const text = '1 maal per dag 1 stuk in de ochtend';
  const url =
    'http://hl7.org/fhir/5.0/StructureDefinition/extension-MedicationRequest.renderedDosageInstruction';
  const rendered = (valueMarkdown) =>
    dayOf(dosage(tablets(1), MORNING), { extension: [{ url, valueMarkdown }] });
  expect(planOf(saying(text)).state).toBe('ask');
  expect([rendered(text), rendered('2 comprimés le matin')]).toEqual(['morning 1 tablet', DIFFER]);
});

test.each([
  ['Stopped by patient: cough', true],
  ['Dosis halbiert', true],
  ['Only on Mondays, once weekly', true],
  ['Patient takes 2 tablets', true],
  ['Take as needed', true],
  [`${'Seen in clinic. '.repeat(200)}Now on hold.`, true],
  ['Takes it every morning', false],
  ['Do not stop suddenly', false],
  ['Check potassium weekly', false],
  ['Phoned on Monday; follow up as needed', false],
])('the note %#', (text, counts) => {
  const options = { note: [{ text }] };
  expect(recordOf(dosage(tablets(1), MORNING), options).notes).toEqual(counts ? [text] : []);
  expect(dayOf(dosage(tablets(1), MORNING), options)).toBe(counts ? 'note' : 'morning 1 tablet');
});

describe('the course', () => {
  const from = (start) => daily(1, { boundsPeriod: { start } });

  test('ends after a length in words', () =>
    expect(medicineOf(saying('One daily for 5 days', from('2026-06-01')))).toMatchObject({
      list: 'historical',
      period: { end: { text: '2026-06-05' } },
    }));

  test('with no start is due for as long as it cannot be over', () => {
    const on = (day) => dayOf('One daily for 5 days', { day });
    expect(['2026-06-21', '2026-06-22'].map(on)).toEqual(['1 × 1', 'course-unknown']);
    expect(recordOf('One daily for 5 days').courseDays).toBe(5);
    const dispensable = {
      authoredOn: undefined,
      dispenseRequest: { validityPeriod: { start: '2026-06-15' } },
    };
    expect(dayOf('One daily for 5 days', dispensable)).toBe('1 × 1');
  });

  test('is not ended by what may be a supply', () => {
    const raw = saying('One daily for 90 days', from('2026-01-05'));
    const refilled = { dispenseRequest: { numberOfRepeatsAllowed: 3 } };
    expect([dayOf(raw), dayOf(raw, refilled)]).toEqual(['flagged', '1 × 1 tablet']);
  });

  test.each([
    ['Starting Mon 6/1/2026, Until Mon 6/8/2026', 'not current'],
    ['Starting Mon 3/2/2026, Until Sun 5/31/2026', 'course-over'],
    ['Starting Mon 3/3/2025, Until Tue 3/3/2026', '1 × 1 tablet'],
    ['Starting Mon 6/22/2026', 'not current'],
  ])('from Epic’s "%s" gives %s', (dates, day) =>
    expect(dayOf(`Take 1 tablet daily., ${dates}, Normal`)).toBe(day),
  );

  test('is not ended by a count against the words', () => {
    const raw = saying('One every day', {
      count: 1,
      timeOfDay: ['09:00:00'],
      boundsPeriod: { start: '2026-02-02' },
    });
    expect(dayOf(raw)).toBe('morning 1 tablet');
    expect(recordOf(raw).dosages[0]?.timing.count).toBeUndefined();
  });

  test('is left in doubt by a count against a stated end', () =>
    expect(
      dayOf(
        dosage(tablets(1), {
          ...MORNING,
          count: 3,
          boundsPeriod: { start: '2026-06-01', end: '2026-07-01' },
        }),
      ),
    ).toBe('course-over'));

  test('of a taper in words is dated from its start', () => {
    const taper = '40 mg daily for 3 days, then 20 mg daily for 3 days, starting 2026-06-15';
    expect(['2026-06-17', '2026-06-18', '2026-06-21'].map((day) => dayOf(taper, { day }))).toEqual([
      '1 × 40 mg',
      '1 × 20 mg',
      'not current',
    ]);
  });
});

test("Epic's amount to take leads, and what was ordered stays beside it", () => {
  const typed = (code, doseQuantity) => ({
    type: coded('http://epic.com/CodeSystem/dose-rate-type', code),
    doseQuantity,
  });
  const doseAndRate = [
    typed('calculated', mg(400)),
    typed('admin-amount', ucum(5, 'mL')),
    typed('ordered', ucum(25, 'mg/kg')),
  ];
  const raw = { timing: { repeat: daily(2) }, doseAndRate };
  expect(dayOf(raw)).toBe('2 × 5 mL');
  expect(recordOf(raw).dosages[0]?.labelled).toMatchObject([{ amount: { value: 25 } }]);
});

test.each([
  ['One tablet twice a day', '2 × 1 tablet'],
  ['5 mg bid', '2 × 1 tablet'],
  ['Two tablets twice a day', 'flagged'],
  ['One tablet twice a day until review', 'flagged'],
])('"%s" in one order, and one tablet twice a day in another, give %s', (text, day) => {
  const orders = [{ text }, dosage(tablets(1), daily(2))].map((one, id) =>
    order(`${id}`, { dosageInstruction: [one] }),
  );
  const [medicine] = listMedicines(chartOf(...orders), { today: TODAY }).medicines;
  expect(summary(dayPlanOf(medicine!, TODAY))).toBe(day);
});
