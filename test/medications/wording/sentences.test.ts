import { describe, expect, test } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import fr from '../../../src/languages/fr/index.ts';
import {
  atMost,
  cautions,
  coded,
  daily,
  days,
  dosage,
  every,
  FRENCH,
  gapOf,
  localInstant,
  mg,
  remark,
  SNOMED,
  tablets,
  ucum,
  worded,
} from '../dosage/examples.ts';

const BY_MOUTH = { route: coded(SNOMED, '26643006') };
const MORNING = { when: ['MORN'] };
const step = (sequence, dose, repeat, more = {}) => dosage(dose, repeat, { sequence, ...more });

describe('in each language', () => {
  test.each([
    [
      'a taper',
      [
        step(2, tablets(1), MORNING, BY_MOUTH),
        step(1, tablets(2), { ...MORNING, boundsDuration: days(5) }, BY_MOUTH),
      ],
      '2 tablets by mouth in the morning, for 5 days | Then 1 tablet by mouth in the morning',
      'Morgens 2 Tabletten zum Einnehmen, für 5 Tage | Danach morgens 1 Tablette zum Einnehmen',
      '2 comprimés par voie orale le matin, pendant 5 jours | Puis 1 comprimé par voie orale le matin',
    ],
    [
      'a range when needed, with its limits',
      dosage({ low: tablets(1), high: tablets(2) }, every(4, 'h', { periodMax: 6 }), {
        asNeededBoolean: true,
        ...atMost(tablets(12), days(3)),
        ...gapOf(ucum(4, 'h')),
      }),
      '1 to 2 tablets every 4 to 6 hours, only when needed | No more than 12 tablets in 3 days | Wait at least 4 hours between doses',
      'Alle 4 bis 6 Stunden 1 bis 2 Tabletten, nur bei Bedarf | Höchstens 12 Tabletten in 3 Tagen | Mindestens 4 Stunden Abstand zwischen zwei Anwendungen',
      '1 à 2 comprimés toutes les 4 à 6 heures, seulement si besoin | Pas plus de 12 comprimés en 3 jours | Attendre au moins 4 heures entre deux doses',
    ],
    [
      'fractions',
      [dosage(tablets(1.5), { when: ['EVE'] }), dosage(tablets(0.5), { when: ['NOON'] })],
      '½ tablet at noon and 1½ tablets in the evening',
      'Mittags ½ Tablette und abends 1½ Tabletten',
      '½ comprimé à midi et 1½ comprimé le soir',
    ],
    [
      'decimals, clock times and dates',
      dosage(mg(2.5), {
        timeOfDay: ['20:30:00', '08:00:00'],
        boundsPeriod: { start: '2026-03-01', end: '2026-04' },
      }),
      '2.5 mg at 8:00 am and 8:30 pm, from 1 March 2026 to April 2026',
      'Um 8:00 Uhr und 20:30 Uhr je 2,5 mg, vom 1. März 2026 bis April 2026',
      '2,5 mg à 8 h et 20 h 30, du 1er mars 2026 à avril 2026',
    ],
    [
      'a weekly injection',
      dosage(mg(15), every(1, 'wk', { dayOfWeek: ['tue'] }), {
        method: coded(SNOMED, '422145002'),
        route: coded(SNOMED, '34206005'),
      }),
      'Inject 15 mg under the skin once a week, on Tuesdays',
      'Einmal pro Woche, dienstags 15 mg unter die Haut spritzen',
      'Injecter 15 mg sous la peau, 1 fois par semaine, le mardi',
    ],
    [
      'a patch',
      dosage(ucum(1, '{patch}'), every(3, 'd', { duration: 72, durationUnit: 'h' }), {
        route: coded(SNOMED, '45890007'),
      }),
      '1 patch on the skin every 3 days, left on for 72 hours',
      'Alle 3 Tage 1 Pflaster auf die Haut, jeweils 72 Stunden auf der Haut lassen',
      '1 patch sur la peau tous les 3 jours, à laisser en place 72 heures',
    ],
    [
      'a number with no unit',
      dosage({ value: 1 }, daily(3, { frequencyMax: 4 })),
      '1 at a time 3 to 4 times a day',
      '3- bis 4-mal täglich jeweils 1',
      '1 à la fois, 3 à 4 fois par jour',
    ],
    [
      'a moment of the French guide',
      dosage(tablets(1), {
        offset: 90,
        extension: [{ url: `${FRENCH}fr-additional-when-values`, valueCode: 'PGU' }],
      }),
      '1 tablet 90 minutes after getting up',
      '90 Minuten nach dem Aufstehen 1 Tablette',
      '1 comprimé, 90 minutes après le lever',
    ],
  ])('%s', (_, raw, english, german, french) => {
    expect([worded(raw), worded(raw, de), worded(raw, fr)]).toEqual([english, german, french]);
  });

  const CODES = (
    'MORN MORN.early MORN.late NOON AFT AFT.early AFT.late EVE EVE.early EVE.late NIGHT PHS IMD HS WAKE ' +
    'C CM CD CV AC ACM ACD ACV PC PCM PCD PCV IC ICM ICD ICV AGU PGU AT T PT ASK SK PSK AMS MS PMS AAS AS PAS PBT'
  ).split(' ');

  test.each([undefined, de, fr])(
    'every moment has words of its own, and takes an offset (%#)',
    (catalogue) => {
      const say = (code, offset?) => worded(dosage(undefined, { when: [code], offset }), catalogue);
      expect(new Set(CODES.map((code) => say(code))).size).toBe(CODES.length);
      for (const code of [...CODES, 'ABT']) {
        expect(say(code)).toMatch(/^[^\d|.]{4,}$/);
        expect(say(code, 20)).toMatch(/^[^|.]*20 minute[^|.]*$/i);
      }
    },
  );
});

describe('one dosage', () => {
  test.each([
    [dosage(tablets(0), { boundsDuration: days(7) }), 'No dose, for 7 days'],
    [dosage(tablets(0.333)), '⅓ tablet'],
    [dosage(tablets(0.3)), '0.3 tablets'],
    [dosage(mg(0.5)), '0.5 mg'],
    [dosage(mg(1e-7)), '0.0000001 mg'],
    [dosage(mg(1000)), '1000 mg'],
    [dosage(ucum(12345678, 'U')), '12,345,678 units'],
    [dosage({ ...mg(5), comparator: '<' }), 'Less than 5 mg'],
    [dosage({ high: tablets(2) }), 'Up to 2 tablets'],
    [dosage({ low: { value: 1 }, high: tablets(2) }), '1 to 2 tablets'],
    [dosage({ low: mg(500), high: ucum(1, 'g') }), '500 mg to 1 g'],
    [dosage(mg(5), { when: ['HS'], offset: 60 }), '5 mg 1 hour before bedtime'],
    [dosage(mg(5), { when: ['CM'], offset: 15 }), '5 mg 15 minutes after breakfast'],
    [dosage(mg(5), { when: ['AC'], offset: 0 }), '5 mg just before meals'],
    [
      dosage(mg(5), daily(1, { when: ['AC', 'MORN'] })),
      '5 mg once a day in the morning before a meal',
    ],
    [
      dosage(mg(5), daily(4, { when: ['AC', 'HS'] })),
      '5 mg 4 times a day, before meals and at bedtime',
    ],
    [
      dosage(mg(5), { frequencyMax: 1, period: 4, periodUnit: 'h' }),
      '5 mg, at most once every 4 hours',
    ],
    [dosage(mg(5), { periodMax: 4, periodUnit: 'h' }), '5 mg, at least every 4 hours'],
    [dosage(mg(5), { frequency: 2, period: 24, periodUnit: 'h' }), '5 mg twice a day'],
    [
      dosage(mg(5), { timeOfDay: ['00:00:00', '12:00:00'] }),
      '5 mg at 12:00 midnight and 12:00 noon',
    ],
    [
      dosage(mg(5), every(3, 'wk', { count: 4, countMax: 6 })),
      '5 mg every 3 weeks, 4 to 6 times in all',
    ],
    [dosage(mg(5), { duration: 30, durationUnit: 'min' }), '5 mg, each dose over 30 minutes'],
    [dosage(mg(5), { boundsRange: { low: days(3) } }), '5 mg, for at least 3 days'],
    [
      dosage(mg(5), { boundsPeriod: { end: localInstant('2026-06-20', '14:00') } }),
      '5 mg, until 20 June 2026 at 2:00 pm',
    ],
    [{ timing: { event: ['2026-07-08', '2026-07-01'] } }, 'On 1 July 2026 and 8 July 2026'],
    [
      { rateRatio: { numerator: ucum(4, 'g'), denominator: ucum(20, 'min') } },
      'At a rate of 4 g in 20 minutes',
    ],
    [
      { rateRatio: { numerator: mg(4), denominator: { code: '/h' } } },
      'At a rate of 4 mg per hour',
    ],
    [
      { maxDosePerAdministration: mg(5), maxDosePerLifetime: mg(90) },
      'No more than 5 mg at a time | No more than 90 mg in your lifetime',
    ],
    [{ site: coded(SNOMED, '368209003', 'Right arm (body structure)') }, 'Where: Right arm'],
    [{ text: 'As directed' }, ''],
  ])('%j', (raw, words) => expect(worded(raw)).toBe(words));
});

describe('several dosages', () => {
  test('numbered doses of one day are "and", and share the first one’s dates', () => {
    const first = step(
      1,
      tablets(2),
      { ...MORNING, boundsPeriod: { end: '2026-07-01' } },
      BY_MOUTH,
    );
    expect(worded([first, step(2, tablets(1), { when: ['EVE'] })])).toBe(
      '2 tablets by mouth in the morning and 1 tablet in the evening, until 1 July 2026',
    );
  });

  test('numbered doses for the same time are never "and", even with no length', () => {
    expect(worded([step(1, mg(60), MORNING), step(2, mg(50), MORNING)])).toBe(
      '60 mg in the morning | Then 50 mg in the morning',
    );
  });

  test('steps go by number, not by text', () => {
    expect(
      worded(
        [10, 2].map((number) => step(number, mg(number), daily(1, { boundsDuration: days(1) }))),
      ),
    ).toMatch(/^2 mg.*Then 10 mg/);
  });

  test('dates put unnumbered steps in order', () => {
    const during = (dose, start, end) => dosage(mg(dose), { boundsPeriod: { start, end } });
    expect(
      worded([during(5, '2026-06-08', '2026-06-14'), during(10, '2026-06-01', '2026-06-07')]),
    ).toMatch(/^10 mg.*Then 5 mg/);
  });

  test('doses that differ by a condition are alternatives', () => {
    expect(
      worded(
        [4, 6].map((units) =>
          dosage(ucum(units, 'U'), { when: ['ACM'] }, remark(`if glucose is ${units * 2}`)),
        ),
      ),
    ).toBe(
      '4 units before breakfast (if glucose is 8) | Or 6 units before breakfast (if glucose is 12)',
    );
  });

  test('doses that may or may not add up get no joining word', () => {
    expect(worded([dosage(mg(40), daily(1)), dosage(mg(20), daily(1))])).toBe(
      '40 mg once a day | 20 mg once a day',
    );
  });

  test('shared days and shared remarks are said once', () => {
    const on = (dose, when) =>
      dosage(tablets(dose), daily(1, { when, dayOfWeek: ['mon', 'fri'] }), remark('With water'));
    expect(worded([on(1, 'MORN'), on(2, 'EVE')])).toBe(
      'On Mondays and Fridays: 1 tablet in the morning and 2 tablets in the evening | With water',
    );
  });

  test('doses for different weekdays are not said to add up', () => {
    const on = (dose, dayOfWeek) => dosage(mg(dose), { dayOfWeek, when: ['EVE'] });
    expect(worded([on(5, ['mon', 'fri']), on(2.5, ['wed'])])).toBe(
      'On Mondays and Fridays: 5 mg in the evening | On Wednesdays: 2.5 mg in the evening',
    );
  });

  test('a step that is only text keeps its place', () => {
    expect(worded([{ sequence: 1, text: 'Start with two' }, step(2, tablets(1), daily(1))])).toBe(
      'As the written directions say | Then 1 tablet once a day',
    );
  });
});

describe('cautions', () => {
  test.each([
    [dosage(mg(15), { period: 1, periodUnit: 'wk' }), 'once a week'],
    [dosage(mg(15), every(1, 'mo')), 'once a month'],
    [dosage(mg(15), every(72, 'h')), 'every 72 hours'],
    [dosage(mg(15), daily(2, { dayOfWeek: ['sun'] })), 'on Sundays'],
    [
      [dosage(mg(15), every(1, 'wk')), dosage(mg(5), daily(1), { asNeededBoolean: true })],
      'once a week',
    ],
  ])('name a rhythm that skips days: %j', (raw, words) =>
    expect(cautions(raw)).toContain(`not-daily: Not every day: ${words}`),
  );

  test('say when only a part of the course skips days', () => {
    const course = [
      step(1, mg(5), daily(1, { boundsDuration: days(7) })),
      step(2, mg(5), every(1, 'wk')),
    ];
    expect(cautions(course)).toEqual([
      'not-daily: For part of the course, not every day: once a week',
    ]);
  });

  test('are silent where the doses fill the week between them', () => {
    const rest = ['tue', 'wed', 'thu', 'sat', 'sun'];
    expect(
      cautions([
        dosage(mg(5), { dayOfWeek: ['mon', 'fri'] }),
        dosage(mg(2.5), { dayOfWeek: rest }),
      ]),
    ).toEqual([]);
    expect(
      cautions([1, 2].map((day) => dosage(mg(day), every(2, 'd'), remark(`day ${day} of 2`)))),
    ).toEqual([]);
  });

  test('hold the need, the limits and what is missing', () => {
    const raw = dosage(
      tablets(1),
      { when: ['?'] },
      { asNeededFor: [{ text: 'pain' }, { text: 'fever' }], ...atMost(tablets(8), ucum(24, 'h')) },
    );
    expect(cautions(raw)).toEqual([
      'as-needed: Only when needed for pain or fever',
      'maximum: No more than 8 tablets in 24 hours',
      expect.stringMatching(/^incomplete: Part of these directions/),
    ]);
  });

  test('say which dose is the one for when it is needed', () => {
    expect(
      cautions([dosage(tablets(2), daily(1)), dosage(tablets(1), undefined, { asNeeded: true })]),
    ).toEqual(['as-needed: 1 tablet, only when needed']);
  });
});
