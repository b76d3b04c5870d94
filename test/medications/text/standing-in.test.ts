import { describe, expect, test } from 'vitest';
import { MAX_TEXT_LENGTH } from '../../../src/medications/text/reading.ts';
import { dayOf, isDue, planOf } from './orders.ts';

const READ = {
  American: [
    ['TAKE ONE-HALF TABLET BY MOUTH TWICE A DAY FOR BLOOD PRESSURE', '2 × ½ tablet'],
    ['TAKE ONE AND ONE-HALF TABLETS BY MOUTH EVERY MORNING FOR MOOD', 'morning 1½ tablets'],
    ['Take 1 1/2 tablets daily', '1 × 1½ tablets'],
    ['Take .5 tablet daily', '1 × ½ tablet'],
    ['Take 2,000 Units by mouth daily.', '1 × 2000 units'],
    ['1 tab p.o. b.i.d.', '2 × 1 tablet'],
    ['1 tab PO q8h x 7d', '3 × 1 tablet'],
    ['1 tab qam ac', 'morning 1 tablet'],
    ['2 pills qhs', 'night 2'],
    ['1 cap tidprn nausea', 'as-needed'],
    ['Take two 500 mg tablets twice daily', '2 × 2 tablets'],
    ['Take 1 tablet once or twice daily', '1 to 2 × 1 tablet'],
    ['Take 1/2 - 1 tablet at night', 'night ½ to 1 tablet'],
    ['Take 1 tablet every evening at bedtime', 'night 1 tablet'],
    ['Take 1 tablet daily at 6 PM', 'evening 1 tablet'],
    [
      'Take 1 tablet with breakfast, lunch, and dinner',
      'morning 1 tablet, noon 1 tablet, evening 1 tablet',
    ],
    [
      'Inject 8 units before breakfast and 10 units before dinner',
      'morning 8 units, evening 10 units',
    ],
    ['5 mg Mon/Wed/Fri, 2.5 mg Tue/Thu/Sat/Sun', '1 × 5 mg'],
    ['Take 1 tablet daily Monday to Friday', '1 × 1 tablet'],
    ['Take 1 tablet daily and 1 as needed', '1 × 1 tablet'],
    ['Take 1 tablet daily. If dizzy, call your doctor', '1 × 1 tablet'],
    ['Apply sparingly to the affected area twice daily', '2 × ?'],
  ],
  'Epic and Oracle': [
    [
      'Take 2 tablets (1,000 mg total) by mouth 2 (two) times a day with meals., Starting Wed 1/7/2026, Normal',
      '2 × 2 tablets',
    ],
    ['Take 1 tablet (20 mg) by mouth nightly., Disp-90 tablet, R-3, Normal', 'night 1 tablet'],
    [
      'Take 1 capsule in the morning and 1 capsule before bedtime. Do all this for 7 days.',
      'morning 1 capsule, night 1 capsule',
    ],
    [
      'Inhale 2 puffs every 6 (six) hours if needed for wheezing., Starting Mon 6/15/2026, Until Tue 6/15/2027 at 2359, Normal',
      'as-needed',
    ],
    ['Take 1 tablet daily, starting Mon 6/15/2026 at 0900', '1 × 1 tablet'],
    [
      '500 mg = 1 tab(s), Oral, BID, # 60 tab(s), 5 Refill(s), Pharmacy: ELM STREET DRUGS #012',
      '2 × 1 tablet',
    ],
    ['875 mg = 1 tab, PO, q12hr, X 10 day(s), 20 tab, 0 Refill(s), Acute', '2 × 1 tablet'],
  ],
  British: [
    ['One To Be Taken Each Day', '1 × 1'],
    ['Two 5ml spoonfuls four times a day after meals and at bedtime', '4 × 10 mL'],
    [
      'Take one tablet in the morning, one at midday and two at night',
      'morning 1 tablet, noon 1 tablet, night 2 tablets',
    ],
    ['One in the morning and one at teatime', 'morning 1, evening 1'],
    ['Take eight daily for 5 days then stop', '1 × 8'],
    ['one tds with food', '3 × 1'],
    ['2 nocte', 'night 2'],
    ['1 tablet 8 hourly', '3 × 1 tablet'],
    ['Take four tablets once weekly on Wednesdays', '1 × 4 tablets'],
    ['Take four tablets once weekly on Fridays', 'not-today'],
    ['Take 1 or 2 every 4 to 6 hours when required. Maximum 8 in 24 hours', 'as-needed'],
    ['1 capsule - twice a day - Oral route - One twice daily', '2 × 1 capsule'],
  ],
  German: [
    ['1 - 0 - 1/2', 'morning 1, evening ½'],
    ['0,5-0-0-1', 'morning ½, night 1'],
    ['12-0-8-0 E', 'morning 12 units, evening 8 units'],
    ['3 x 1 Tbl.', '3 × 1 tablet'],
    ['2- bis 3-mal taeglich 20 Tropfen', '2 to 3 × 20 drops'],
    ['morgens und mittags 1, abends 2', 'morning 1, noon 1, evening 2'],
    ['Abends 1 Tablette vor dem Schlafengehen', 'night 1 tablet'],
    ['1.000 mg morgens', 'morning 1000 mg'],
    ['1 Tablette jeden Mittwochabend', 'evening 1 tablet'],
    ['1 Kapsel vor dem Frühstüick', 'morning 1 capsule'],
    ['mittwochs: morgens 1 Stück, abends 2 Stück', 'morning 1 piece, evening 2 pieces'],
    ['freitags: morgens 1 Stück, abends 2 Stück', 'not-today'],
    ['1 Tbl. bei Schmerzen', 'as-needed'],
  ],
  French: [
    ['1 cp matin midi soir pendant 7 jours', 'morning 1 tablet, noon 1 tablet, evening 1 tablet'],
    ['un comprimé et demi le matin', 'morning 1½ tablets'],
    ['1 comprimé le soir au coucher', 'night 1 tablet'],
    ['2 gélules à 8h30 et à 20 h', 'morning 2 capsules, evening 2 capsules'],
    ['1 sachet 2 fois/jour, QSP 3 mois', '2 × 1 sachet'],
    ['1 g toutes les 6 heures si douleur, maximum 4 g par jour', 'as-needed'],
  ],
  Spanish: [
    ['1 comprimido por vía oral dos veces al día, durante 5 días', '2 × 1 tablet'],
    ['Tome 2 tabletas por la mañana y 1 por la noche', 'morning 2 tablets, night 1 tablet'],
    [
      'medio comprimido en desayuno, comida y cena',
      'morning ½ tablet, noon ½ tablet, evening ½ tablet',
    ],
    ['1 comp c/12h', '2 × 1 tablet'],
    ['1 comprimido los lunes y jueves', 'not-today'],
    ['1 comprimido cada 8 horas, solo si es necesario', 'as-needed'],
  ],
};

describe.each(Object.entries(READ))('%s directions', (_, rows) => {
  test.each(rows)('"%s" is %s', (text, day) => expect(dayOf(text)).toBe(day));
});

const REFUSED = {
  'an ambiguous word': [
    '1 od',
    '1 tab biweekly',
    'Take 2 hourly',
    'Morgen 1 Tablette',
    '1 comprimido mañana',
    '1 comprimé au dîner',
    '1 am and 1 pm',
    'Take 1 tablet at 6:00',
    '1 cp 8h',
    '1 tablet Mon-Fri',
    '1 tablet at 8am - 10am',
    'Take 1 daily starting 6/1/2026',
  ],
  'a number that can be misread': [
    'Take 1-1/2 tablets daily',
    'Take 11/2 tablets daily',
    'Take 1/2 puffs twice daily',
    'Take.5 tablet daily',
    'Take 1.000 mg daily',
    '1,250 mg abends',
    'Take 50 tablets daily',
    'Take 25 daily',
    'Take twenty two units at night',
    '2 x 500 mg',
    '1 tds 5/7',
    'Take 10 20 mg tablets daily',
    'Take one 1/2 tablet at night',
    '10-12-24',
    '1-0-0-0-1',
    'Take 250 mg/5 mL twice daily',
  ],
  "an amount that may be the whole day's": [
    'Take 3 tablets a day',
    '3 Tabletten täglich',
    '2 comprimés par jour matin et soir',
    'Take 3 tablets daily with meals',
    'Take 2 tablets daily in divided doses',
    '2 tablets weekly on Wednesday and Saturday',
    'Take 1 mg/kg twice daily',
  ],
  'facts that clash': [
    'Take 1 tablet daily. Take 2 tablets daily.',
    'Take 1 tablet twice daily in the evening',
    'Take 1 tablet bid tid',
    'Take 1 tablet daily every other day',
    '1-0-1 3x täglich',
    '1-0-0 abends',
    'Take 1 tablet by mouth daily rectally',
    'Take 2 tablets four times a day. Max 6 tablets in 24 hours',
    'Take 2 twice daily. Max 2 a day',
  ],
  'more doses than it seems': [
    'Take 1 tablet daily and at bedtime',
    'Take 1 tablet with meals and at bedtime',
    '1 tab ac hs',
    'Take 1 tablet with food and at bedtime',
    'Take 1 tablet 3 times daily before meals and at bedtime',
    'Take 1 tablet twice daily and as needed',
    'Take one 150 mg tablet twice a day. Take one 100 mg tablet twice a day',
    'Take 1 tablet and 1 capsule daily',
  ],
  'fewer doses than it seems': [
    '1 tablet every 4 hours at night',
    'Take 1 tablet in the morning before bed',
    'Take 1 tablet in the morning at 11am',
    'Take 1 tablet in the morning or evening',
    'Take 1 tablet Wednesday morning, Thursday evening',
    'Take 1 tablet every 4-6 hours',
    'Take 1 tablet up to three times a day',
    '1 tablet when needed, 3 daily',
    '1 tablet prn fever to a maximim of 1 daily',
  ],
  'a part that may hold for one dose or for all': [
    'Take 1 in the morning and 1 at night as needed',
    'Take 1 in the morning and 1 at night on Wednesdays',
    'Take 1 tablet every morning. On Mondays take 2 tablets at night',
    'Take 1 in the morning for 7 days. Take 1 at night for 7 days',
    'Take 1 tablet daily, with food if needed',
  ],
  'days that cannot be told': [
    'Take 1 tablet on alternate days',
    '1 comprimé un jour sur deux',
    'Take 1 tablet twice weekly',
    'Take 1 tablet daily 5 days a week',
    'Take 1 tablet at night for 5 days each month',
    'Take 1 tablet daily for 3 weeks then 1 week off',
    'Take 1 tablet once',
    'Take 1 tablet every week, Starting Wed 6/10/2026',
    '4 tablets daily x 3 days, 2 tablets daily x 3 days',
  ],
  'anything left over': [
    'Take 1 tablet daily with methotrexate',
    'Take 1 tablet daily for flare ups',
    'Was 2 tablets daily',
    'Take 1 tablet daily?',
    'Take 1 tablet daily if dizzy, call your doctor',
    'Take 1 daily. Call your doctor if dizzy and take half',
    '1 compressa al giorno',
  ],
};

describe.each(Object.entries(REFUSED))('no dose is drawn from %s', (_, texts) => {
  test.each(texts)('"%s"', (text) => expect(isDue(text)).toBe(false));
});

test.each([
  ['Ramipril 5 mg 1-0-1', 'morning 1, evening 1'],
  ['Ramipril 5 mg tablet: one each morning', 'morning 1'],
  ['Take 2 tablets (5 mg) daily', '1 × 2 tablets'],
  ['Ramipril 10 mg 1-0-1', 'unclear-words'],
  ['Ramipril 5 every day', 'unclear-words'],
  ['Take 2 tablets (5 mg total) daily', 'unclear-words'],
  ['Take warfarin 5 mg daily', 'unclear-words'],
])('of ramipril 5 mg, "%s" is %s', (text, day) =>
  expect(dayOf(text, { name: 'Ramipril 5 mg tablet' })).toBe(day),
);

test('a dose from words says so, and words that were not read leave the day unread', () => {
  expect(planOf('One twice daily')).toMatchObject({ state: 'untimed', source: 'text' });
  expect(planOf('As directed')).toMatchObject({ state: 'unread', why: 'no-rhythm' });
  expect(planOf('STOP')).toMatchObject({ state: 'unread', why: 'stop-words', unslotted: ['ask'] });
});

test('a text past the limit is not read', () => {
  const padded = (length) => `One ${' '.repeat(length - 9)}daily`;
  expect([MAX_TEXT_LENGTH, MAX_TEXT_LENGTH + 1].map((length) => dayOf(padded(length)))).toEqual([
    '1 × 1',
    'unclear-words',
  ]);
});
