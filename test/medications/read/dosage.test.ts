import { describe, expect, test } from 'vitest';
import { MAX_DOSAGES } from '../../../src/medications/read/dosage/dosages.ts';
import { MAX_REPEATS } from '../../../src/medications/read/dosage/reader.ts';
import { asWords } from '../../../src/medications/read/dosage/terms.ts';
import {
  atMost,
  coded,
  daily,
  days,
  dosage,
  every,
  FRENCH,
  gapOf,
  mg,
  plan,
  read,
  SNOMED,
  tablets,
  ucum,
  worded,
} from '../dosage/examples.ts';

const ABSENT = {
  extension: [
    { url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' },
  ],
};
const MORNING = { when: ['MORN'] };
const withCode = (code, repeat?) => dosage(tablets(1), undefined, { timing: { code, repeat } });
const abbreviation = (code) =>
  coded('http://terminology.hl7.org/CodeSystem/v3-GTSAbbreviation', code, code);
const typed = (code, doseQuantity) => ({
  type: coded('https://ehr.example/dose-type', code),
  doseQuantity,
});

describe('the author’s words', () => {
  test('come unaltered, those for the patient first and each once', () => {
    expect(read({ text: '1 po qd', patientInstruction: 'One a day' })[0].written).toEqual([
      'One a day',
      '1 po qd',
    ]);
    expect(read({ text: 'One a day', patientInstruction: 'One a day' })[0].written).toEqual([
      'One a day',
    ]);
    expect(read(['One a day'])[0].written).toEqual(['One a day']);
  });

  test.each(['-', ':None:None', 'n/a', '...', 'null'])('%s is filler', (text) => {
    expect(read({ text })[0]).toMatchObject({ written: [], unreadable: false });
  });

  test.each(['1-0-1', 'None after 6 pm', '朝1錠'])('%s is not filler', (text) =>
    expect(asWords(text)).toBe(text),
  );
});

describe('FHIR versions and loose JSON', () => {
  test('STU3 and R4 give the same dosage', () => {
    expect(read({ doseQuantity: mg(75), timing: { repeat: daily(1) } })).toEqual(
      read(dosage(mg(75), daily(1))),
    );
  });

  test('strings stand for numbers and booleans, lone values for arrays, and null for nothing', () => {
    const loose = {
      sequence: '1',
      asNeededBoolean: 'false',
      route: null,
      site: {},
      doseAndRate: { doseQuantity: { value: '2.50', unit: 'MG' } },
      timing: [
        {
          repeat: {
            frequency: '1',
            period: '1',
            periodUnit: 'day',
            when: 'morn',
            dayOfWeek: 'Monday',
          },
        },
      ],
    };
    expect(read(loose)).toEqual(
      read([
        dosage(mg(2.5), daily(1, { ...MORNING, dayOfWeek: ['mon'] }), {
          sequence: 1,
          asNeededBoolean: false,
        }),
      ]),
    );
  });

  test('R5, R4 and the back-ported extension give the same reasons', () => {
    const url = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-Dosage.asNeededFor';
    const forms = [
      { asNeededFor: [{ text: 'pain' }] },
      { asNeededCodeableConcept: { text: 'as needed for pain' } },
      { extension: [{ url, valueCodeableConcept: coded(SNOMED, '22253000', 'pain (finding)') }] },
    ];
    for (const form of forms) expect(worded(form)).toBe('Only when needed for pain');
  });

  test('a frequency with a unit and no period is per that unit', () => {
    expect(worded(dosage(tablets(1), { frequency: 2, periodUnit: 'd' }))).toBe(
      '1 tablet twice a day',
    );
  });

  test('a route that the record calls unknown is no loss', () => {
    const unknown = coded('http://terminology.hl7.org/CodeSystem/v3-NullFlavor', 'UNK', 'unknown');
    for (const route of [ABSENT, unknown])
      expect(plan(dosage(tablets(1), MORNING, { route }))).toBe('morning 1');
  });

  test('dosages past the limit are owned up to', () => {
    const dosages = read(Array(MAX_DOSAGES + 500).fill(dosage(tablets(1))));
    expect(dosages.map(({ unreadable }) => unreadable)).toEqual([
      ...Array(MAX_DOSAGES).fill(false),
      true,
    ]);
  });
});

describe('what cannot be read is said, and gives no slot', () => {
  const repeat = (more) => dosage(tablets(1), { ...MORNING, ...more });
  const beside = (more) => dosage(tablets(1), MORNING, more);
  test.each(
    Object.entries({
      'a dose in words': dosage({ value: 'two', unit: 'tablet' }, MORNING),
      'a negative dose': dosage(mg(-5), MORNING),
      'a withheld dose': dosage(ABSENT, MORNING),
      'a unit that is only an unknown code': dosage(
        { value: 2, system: SNOMED, code: '999999991' },
        MORNING,
      ),
      'an unknown comparator': dosage({ ...mg(5), comparator: 'ad' }, MORNING),
      'two forms of one dose': beside({
        doseAndRate: { doseQuantity: mg(5), doseRange: { low: mg(1), high: mg(2) } },
      }),
      'an unknown moment': repeat({ when: ['MORN', 'BRUNCH'] }),
      'a withheld moment': repeat({ when: ['MORN', null], _when: [null, ABSENT] }),
      'a withheld frequency': repeat({ _frequency: ABSENT }),
      'a period with no unit': repeat({ period: 2 }),
      'a period of zero': repeat(every(0, 'd')),
      'a period in milligrams': repeat(every(1, 'mg')),
      'an unknown weekday': repeat({ dayOfWeek: ['monthly'] }),
      'an impossible clock time': repeat({ timeOfDay: ['25:00:00'] }),
      'more times than the limit': repeat({ when: Array(MAX_REPEATS + 1).fill('MORN') }),
      'an impossible date': repeat({ boundsPeriod: { end: '2026-02-30' } }),
      'an element that FHIR lacks': repeat({ dayOfMonth: 3 }),
      'a cycle in an extension': repeat({
        extension: [{ url: 'https://ehr.example/timing-daysOfCycle' }],
      }),
      'an unknown modifier': beside({
        modifierExtension: [{ url: 'https://ehr.example/reversed' }],
      }),
      'an offset from nothing': dosage(tablets(1), { timeOfDay: ['08:00:00'], offset: 30 }),
      'as needed, perhaps': beside({ asNeededBoolean: 'sometimes' }),
      'a route that is only an unknown code': beside({ route: coded(SNOMED, '999999991') }),
      'an instruction that is only a code': beside({
        additionalInstruction: [coded(SNOMED, '999999991')],
      }),
      'a maximum with no period': beside(atMost(tablets(4), undefined)),
      'a gap that is no time': beside(gapOf(mg(4))),
      'a schedule that is only an unknown code': withCode(
        coded('https://ehr.example', '17'),
        MORNING,
      ),
    }),
  )('%s', (_, raw) => {
    expect(worded(raw)).toContain('could not be shown');
    expect(plan(raw)).toBe('ask');
  });
});

describe('what contradicts itself is said, and gives no slot', () => {
  test.each(
    Object.entries({
      'once a day at two times': dosage(tablets(1), daily(1, { when: ['MORN', 'EVE'] })),
      '3 times a day at two times': dosage(tablets(1), daily(3, { when: ['MORN', 'EVE'] })),
      'once a week on three days': dosage(
        tablets(1),
        every(1, 'wk', { dayOfWeek: ['mon', 'wed', 'fri'] }),
      ),
      'a code against the repeat': withCode(abbreviation('TID'), daily(1, MORNING)),
      'a weekly name on a daily repeat': withCode({ text: 'Once a week' }, daily(1, MORNING)),
      'bedtime against the morning': withCode(abbreviation('BED'), MORNING),
      'a unit’s code against its word': dosage(ucum(50, 'mg', 'microgram'), MORNING),
      'a route’s code against its word': dosage(mg(1), MORNING, {
        route: { ...coded(SNOMED, '26643006'), text: 'IV' },
      }),
      'a range that runs backwards': dosage({ low: ucum(1, 'g'), high: mg(500) }, MORNING),
      'an end before the start': dosage(mg(1), {
        ...MORNING,
        boundsPeriod: { start: '2026-06-17T12:00:00Z', end: '2026-06-17T11:59:00Z' },
      }),
      'a dose that lasts longer than its period': dosage(
        mg(1),
        daily(1, { ...MORNING, duration: 7, durationUnit: 'd' }),
      ),
      'two ordered doses': {
        doseAndRate: [typed('ordered', mg(5)), typed('ordered', mg(10))],
        timing: { repeat: MORNING },
      },
      'not as needed, with a reason': dosage(mg(1), MORNING, {
        asNeeded: false,
        asNeededFor: [{ text: 'pain' }],
      }),
    }),
  )('%s', (_, raw) => {
    expect(worded(raw)).toContain('do not agree');
    expect(plan(raw)).toMatch(/^(ask|not-today)$/);
  });
});

describe('named schedules', () => {
  test.each(
    Object.entries({
      QD: 'once a day',
      BID: 'twice a day',
      TID: '3 times a day',
      QID: '4 times a day',
      QOD: 'every 2 days',
      Q1H: 'once an hour',
      Q8H: 'every 8 hours',
      WK: 'once a week',
      MO: 'once a month',
      ACM: 'before breakfast',
      AM: 'once a day in the morning',
      PM: 'once a day in the afternoon',
      BED: 'once a day at bedtime',
    }),
  )('%s is %s', (code, words) =>
    expect(worded(withCode(abbreviation(code)))).toBe(`1 tablet ${words}`),
  );

  test.each([
    ['2 (two) times daily', '1 tablet twice a day'],
    ['EVERY TWELVE HOURS AS NEEDED', '1 tablet every 12 hours, only when needed'],
    ['q4-6h', '1 tablet every 4 to 6 hours'],
    ['every other week', '1 tablet every 2 weeks'],
    ['Once', '1 tablet, once only'],
    ['On dialysis days', '1 tablet | When: On dialysis days'],
    ['Mo', '1 tablet | When: Mo'],
  ])('the text "%s"', (text, words) => expect(worded(withCode({ text }))).toBe(words));

  test('fill in what the repeat leaves out, and keep its bounds', () => {
    expect(worded(withCode(abbreviation('BID'), { boundsDuration: days(5) }))).toBe(
      '1 tablet twice a day, for 5 days',
    );
    expect(
      plan(withCode(abbreviation('BID'), every(12, 'h', { timeOfDay: ['08:00', '20:00'] }))),
    ).toBe('morning 1, evening 1');
    expect(plan(withCode(abbreviation('WK'), daily(1, { ...MORNING, dayOfWeek: ['wed'] })))).toBe(
      'morning 1',
    );
  });
});

describe('several entries of doseAndRate', () => {
  const roche = (code, doseQuantity, display = code) => ({
    type: coded('https://roche.com/fhir/iop/cs', code, display),
    doseQuantity,
  });

  test('give the ordered dose, in any code system and any order', () => {
    expect(
      worded({
        doseAndRate: [
          typed('calculated', mg(15)),
          typed('other', tablets(1)),
          typed('ordered', mg(10)),
        ],
      }),
    ).toBe('10 mg');
  });

  test('keep a rate that only another entry has', () => {
    const doseAndRate = [{ doseQuantity: ucum(500, 'mL') }, { rateQuantity: ucum(50, 'mL/h') }];
    expect(worded({ doseAndRate })).toBe('500 mL, at a rate of 50 mL per hour');
  });

  test('of equal standing show the other unit, and never as a second dose', () => {
    const raw = dosage(undefined, MORNING, {
      doseAndRate: [{ doseQuantity: mg(500) }, { doseQuantity: tablets(2) }],
    });
    expect(worded(raw)).toBe('500 mg in the morning | Also recorded as: 2 tablets');
    expect(plan(raw)).toBe('morning 500');
  });

  test('from a bolus calculator are shown by their labels', () => {
    const raw = dosage(undefined, MORNING, {
      method: coded(
        'https://roche.com/fhir/iop/cs',
        '789480007_bolus_extended',
        '789480007_bolus_extended',
      ),
      doseAndRate: [
        roche('789480007_correction_bolus_recommended', ucum(1.5, 'U')),
        roche('789480007_bolus_confirmed', ucum(4, 'U'), 'Confirmed amount'),
      ],
    });
    expect(worded(raw)).toBe(
      'In the morning | Correction bolus (recommended): 1.5 units | Confirmed amount: 4 units | Method: bolus (spread over time)',
    );
    expect(plan(raw)).toBe('ask');
  });

  test('name the ingredient that a dose measures, or say that they cannot', () => {
    const of = (valueReference) => ({
      doseAndRate: {
        doseQuantity: ucum(4, 'g'),
        extension: { url: `${FRENCH}fr-basis-of-dose-component`, valueReference },
      },
    });
    expect(worded(of({ display: 'piperacillin' }))).toBe('4 g (measured as piperacillin)');
    expect(worded(of({ reference: '#lost' }))).toContain('could not be shown');
  });
});

describe('a duration in days', () => {
  const lasting = (dose, duration: number, more = {}) =>
    read(dosage(dose, daily(1, { duration, durationUnit: 'd', ...more })))[0];

  test('is the length of a course of tablets', () => {
    expect(lasting(tablets(1), 7)).toMatchObject({
      timing: { duration: undefined, length: { value: 7 } },
      contradictory: false,
    });
  });

  test.each([
    ['may be that of a patch', lasting(mg(1), 7)],
    ['only repeats the period', lasting(tablets(1), 1)],
    ['differs from the stated length', lasting(tablets(1), 7, { boundsDuration: days(5) })],
  ])('stays a duration where it %s', (_, { timing }) => {
    expect(timing.duration).toBeDefined();
  });
});
