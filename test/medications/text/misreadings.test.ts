/** Ways in which words that are all known could still give a wrong dose. Today is Wednesday 17 June 2026. */
import { describe, expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { wordDay } from '../../../src/medications/wording/index.ts';
import { daily, days, dosage, every, mg, tablets } from '../dosage/examples.ts';
import { dayOf, isDue, medicineOf, planOf, recordOf } from './orders.ts';

const MORNING = { when: ['MORN'] };
const from = (text: string, start: string, repeat = {}) => ({
  text,
  timing: { repeat: { ...repeat, boundsPeriod: { start, ...repeat.boundsPeriod } } },
});

describe('steps in words, with a coded start', () => {
  it.each([
    'Take 1 tablet daily for 14 days, then 2 tablets daily for 14 days, then 4 tablets daily',
    '1x täglich 1 Tablette für 14 Tage, dann 1x täglich 2 Tabletten für 14 Tage, dann 1x täglich 4 Tabletten',
    '1 comprimé 1 fois par jour pendant 14 jours, puis 2 comprimés 1 fois par jour pendant 14 jours, puis 4 comprimés 1 fois par jour',
    '1 comprimido cada 24 horas durante 14 días, luego 2 comprimidos cada 24 horas durante 14 días, luego 4 comprimidos cada 24 horas',
  ])('follow one another: %s', (text) => {
    const on = (day: string) => dayOf(from(text, '2026-06-01'), { day });
    expect(['2026-06-14', '2026-06-15', '2026-06-28', '2026-06-29'].map(on)).toEqual([
      '1 × 1 tablet',
      '1 × 2 tablets',
      '1 × 2 tablets',
      '1 × 4 tablets',
    ]);
  });

  const TAPER =
    'Take 4 tablets daily for 3 days, then 3 tablets daily for 3 days, then 2 tablets daily for 3 days';

  it('end with the last step', () => {
    expect(recordOf(from(TAPER, '2026-06-14')).period.end?.text).toBe('2026-06-22');
    expect(dayOf(from(TAPER, '2026-06-14'))).toBe('1 × 3 tablets');
  });

  it('end on a coded day that comes sooner', () => {
    const order = from(TAPER, '2026-06-14', { boundsPeriod: { end: '2026-06-16' } });
    expect(medicineOf(order).list).toBe('historical');
  });

  it('share a coded length only if they add up to it', () => {
    expect(dayOf(from(TAPER, '2026-06-14', { boundsDuration: days(9) }))).toBe('1 × 3 tablets');
    expect(isDue(from(TAPER, '2026-06-14', { boundsDuration: days(5) }))).toBe(false);
  });

  it('give no dose against a coded amount or another rhythm', () => {
    expect(isDue({ ...dosage(tablets(4)), ...from(TAPER, '2026-06-14', daily(1)) })).toBe(false);
    expect(isDue(from(TAPER, '2026-06-14', daily(2)))).toBe(false);
  });
});

it.each([
  // One dose, said twice.
  'Inject 30 units every evening. Inject 30 units nightly',
  'Inject 30 units every evening, 30 units at bedtime',
  '30 units every evening, nightly',
  '1 tablet morning and evening, nightly',
  'Take 1 tablet every morning. Take 10 mg with breakfast',
  'Take 1 tablet at 8 pm. Take 1 tablet at bedtime',
  '30 Einheiten abends. 30 Einheiten zur Nacht',
  '30 unités le soir. 30 unités au coucher',
  '30 unidades por la noche. 30 unidades al acostarse',
  // Its "as needed".
  'Take 1 tablet every 4 hours. Take 1 tablet every 4 hours as needed for severe pain.',
  'Take 1 tablet four times a day. Take 1-2 tablets every 4-6 hours as needed',
  'Take 1 tablet at bedtime. Take 1 tablet as needed for sleep',
  '1 Tablette alle 6 Stunden. 1 Tablette alle 6 Stunden bei Bedarf',
  '1 comprimé toutes les 6 heures. 1 comprimé toutes les 6 heures si besoin',
  '1 comprimido cada 6 horas. 1 comprimido cada 6 horas si precisa',
  // A scheme that is not one day's.
  '1-1-1-0-1-1-1',
  '1-1-0-1-1',
  'Take 4-3-2-1 tablets daily',
  '40-20-10 mg',
  'Take 3-2-1-0 tablets daily',
  '1-2-3 Tabletten',
  // A total.
  '2400 mg/24 heures',
  '2400 mg/24 h',
  '2400 mg total daily',
  '2400 mg / 1 Tag',
  '2400 mg/24 horas',
  '6 tablets total morning, noon and night',
  'A total of 1500 mg three times a day',
  'insgesamt 6 Tabletten morgens, mittags und abends',
  '6 comprimés au total matin, midi et soir',
  '6 comprimidos en total 3 veces al día',
  // A strength.
  '5-325 mg, oral, every 6 hours',
  '25-100 mg three times a day',
  // A range that someone else decides.
  'Take 1 to 2 tablets every evening as directed by your clinic',
  '1 bis 2 Tabletten abends nach Anweisung',
  '1 à 2 comprimés le soir comme prescrit',
  '1 a 2 comprimidos por la noche según lo indicado',
  // Meals that are doses of their own.
  '15 mL after food and each night',
  '15 mL after food and nightly',
  '15 ml nach dem Essen und jeden Abend',
  '15 ml après le repas et chaque soir',
  '15 ml después de comer y cada noche',
])('"%s" gives no dose', (text) => expect(isDue(text)).toBe(false));

it.each([
  ['1 tablet every evening and 1 tablet at bedtime', 'evening 1 tablet, night 1 tablet'],
  ['1 tablet with dinner, 2 tablets at bedtime', 'evening 1 tablet, night 2 tablets'],
  ['1 in the morning, 1 in the evening, 1 at night', 'morning 1, evening 1, night 1'],
  ['1 tablet morning, evening, night', 'morning 1 tablet, evening 1 tablet, night 1 tablet'],
  ['1 tablet every morning. 2 tablets every evening', 'morning 1 tablet, evening 2 tablets'],
  ['1 tablet on waking, before breakfast', 'morning 1 tablet'],
  ['2 puffs twice daily and 2 puffs every 4 hours as needed', '2 × 2 puffs'],
  ['2 puffs twice daily. 2 puffs every 4 hours as needed', '2 × 2 puffs'],
  ['2-1-0', 'morning 2, noon 1'],
  ['2-1-1', 'morning 2, noon 1, evening 1'],
  ['12-10-8 Einheiten', 'morning 12 units, noon 10 units, evening 8 units'],
  ['1 comprimido/8 h', '3 × 1 tablet'],
  ['1 comprimido/24 h', '1 × 1 tablet'],
  ['Take 2 tablets (1000 mg total) twice daily', '2 × 2 tablets'],
  ['Take 1 tablet every evening as directed', 'evening 1 tablet'],
  ['Take 1 to 2 tablets every evening', 'evening 1 to 2 tablets'],
  ['2 puffs as needed for asthma attacks', 'as-needed'],
])('"%s" gives %s', (text, day) => expect(dayOf(text)).toBe(day));

it('does not add up one dose that two dosages give in words', () => {
  const both = (...texts: string[]) => texts.map((text) => ({ text }));
  expect(isDue(both('30 units every evening', '30 units nightly'))).toBe(false);
  expect(isDue(both('1 tablet every 4 hours', '1 tablet every 4 hours as needed'))).toBe(false);
  expect(dayOf(both('30 units every morning', '30 units nightly'))).toBe(
    'morning 30 units, night 30 units',
  );
});

describe('a number that only the product explains', () => {
  it.each([
    ['Ramipril 10 mg Tabletten', '10-0-0'],
    ['Bisoprolol 5 mg Tabletten', '5-0-0'],
    ['Bisoprolol 2,5 mg Tabletten', '2,5-0-0'],
    ['Amlodipine-benazepril 5-10 mg capsule', '5-10 mg daily'],
    ['Amlodipine-benazepril 5-10 mg capsule', dosage({ low: mg(5), high: mg(10) }, daily(1))],
  ])('%s: %j gives no dose', (name, directions) => expect(isDue(directions, { name })).toBe(false));

  it.each([
    ['Candesartan 2 mg Tabletten', '2-0-0'],
    ['Lantus 100 E/ml Fertigpen', '0-0-0-14 E'],
    ['Amlodipine 5 mg tablet', '5-10 mg daily'],
  ])('%s: %j is due', (name, directions) => expect(isDue(directions, { name })).toBe(true));
});

describe('words around a coded dose', () => {
  const saying = (text: string) =>
    dayOf(dosage(tablets(2), MORNING, { text }), { name: 'Hydrocortisone 10 mg tablet' });

  it.each([
    'Zorbing: take 2 tablets every morning',
    'Zorbing take 2 tablets every morning',
    'Stress dosing: take 2 tablets every morning',
    'Take 2 tablets every morning for flare-ups',
    'Take 2 tablets every morning for gout attacks',
    'Take 2 tablets every morning for travel',
    'Stressdosis: 2 Tabletten morgens',
    '2 Tabletten morgens für Schubtherapie',
    '2 comprimés le matin pour les poussées',
    '2 comprimidos por la mañana para los brotes',
  ])('"%s" withholds it', (text) => expect(saying(text)).toMatch(/^(condition|unclear-words)$/));

  it.each([
    'Hydrocortisone: take 2 tablets every morning',
    'Take 2 tablets every morning for Addisons',
    'Take 2 tablets every morning to prevent heart attack',
  ])('"%s" leaves it', (text) => expect(saying(text)).toBe('morning 2 tablets'));
});

describe('a note beside one 40 mg tablet each morning', () => {
  const noted = (text: string) => ({
    name: 'Furosemide 40 mg tablet',
    authoredOn: '2026-06-01',
    note: [{ text }],
  });
  const DOSAGE = dosage(tablets(1), MORNING);

  it.each([
    'Start once INR is below 2',
    'Start after surgery',
    'Begin on Monday',
    'Start 1 July 2026',
    'Take until swelling is gone',
    'Only if weight is up',
    'When legs swell',
    'Wait until INR is below 2',
    'Pending cardiology approval',
    '20 mg',
    'Half tablet only',
    'In the evening',
    'For 5 days',
    'Review in autumn, once a week only',
    'Bei Ödemen',
    'Si œdèmes',
    'Désormais 20 mg',
    'Si hay edemas',
    'If systolic above 160',
    'Except on dialysis days',
    'Dose now 20 mg',
    'Now 80 mg',
    'Take 2',
    'Dose 20 mg, was 40 mg',
    'Take at night',
    'Take for 5 days',
    'Until 10 June 2026',
    'Once a week only, review in autumn',
    'Sundays only',
    'Take weekly and check bloods',
    'Check your weight and take if it is up',
    'Not on methotrexate day',
    'Days 1-21 of a 28 day cycle',
    'Dose is the daily total',
    'Beginn sobald INR unter 2',
    'Dosis jetzt 20 mg',
    'Nur an Dialysetagen',
    '1x wöchentlich, Kontrolle im Herbst',
    '1-0-1',
    "Commencer dès que l'INR est inférieur à 2",
    'Dose actuelle 20 mg',
    'Sauf le dimanche',
    'Empezar cuando el INR sea menor de 2',
    'Dosis actual 20 mg',
    'Solo los lunes',
  ])('"%s" withholds the dose', (text) => expect(dayOf(DOSAGE, noted(text))).toBe('note'));

  it.each([
    'Dose is 40 mg',
    'Take 1 tablet in the morning with water',
    'Also on aspirin 81 mg',
    'Take once daily',
    'Avoid NSAIDs while taking this',
    'Call the office if you have trouble taking it',
    'Check potassium and creatinine weekly',
    'Not on formulary, prior authorization sent',
    'Patient reports taking it as prescribed',
    'Needs an appointment before further refills',
    'No refills until seen',
    'Tolerating well, no side effects',
    'Buys it over the counter when abroad',
    'Started by cardiology in 2019',
    'BP 132/80, weight 81 kg, creatinine 1.1 mg/dL',
    'Max dose 80 mg',
    '90 day supply please',
    'May cause dizziness when standing up',
    'Do not stop unless your doctor tells you to',
    'Blister pack, delivery every Thursday',
    'Gut verträglich, Rezept per Post',
    'Bien toléré, renouvellement par le médecin traitant',
    'Buena tolerancia, receta electrónica',
    'Check potassium weekly',
    'Bloods and review every 3 months',
    'Denies SI',
    'Refill as needed',
    'Generic if available',
    'If dizzy, call the office',
    'Call the office if weight is above 90 kg',
    'Feels dizzy when standing',
    'Seen on Tuesday',
    'From 3 May 2026',
    'Kontrolle wöchentlich',
    'Contrôle chaque semaine',
    'Control cada mes',
  ])('"%s" does not, and is kept to show', (text) => {
    expect(dayOf(DOSAGE, noted(text))).toBe('morning 1 tablet');
    expect(recordOf(DOSAGE, noted(text)).otherNotes).toEqual([text]);
  });
});

describe('a rendered text in a language that is not read', () => {
  const url = 'http://nictiz.nl/fhir/StructureDefinition/ext-RenderedDosageInstruction';
  const rendered = (valueString: string, repeat = {}) =>
    dayOf(dosage(tablets(1), { ...MORNING, ...repeat }), { extension: [{ url, valueString }] });

  it.each([
    'Vanaf 3 mei 2015 gedurende 7 dagen elke ochtend 1 tablet',
    'Elke ochtend 2 tabletten innemen',
    'Per week op een ochtend 1 tablet innemen',
  ])('"%s" says more than the structure', (text) => expect(rendered(text)).not.toMatch(/tablet/));

  it('leaves the dose where the record has all its numbers', () => {
    const repeat = { boundsPeriod: { start: '2026-06-14', end: '2026-06-20' } };
    expect(rendered('Vanaf 14 juni 2026 gedurende 7 dagen elke ochtend 1 tablet', repeat)).toBe(
      'morning 1 tablet',
    );
  });
});

describe('the start of a record', () => {
  const since = (repeat: object) =>
    dosage(tablets(1), { ...repeat, boundsPeriod: { start: '2026-06-03' } });

  it.each([every(1, 'wk'), every(7, 'd'), every(1, 'wk', MORNING)])(
    'never names the day of %j',
    (repeat) => expect(dayOf(since(repeat))).toBe('which-day'),
  );

  it.each([
    [every(2, 'wk'), 'untimed'],
    [every(3, 'd'), 'not-today'],
  ])('counts %j, and says from when', (repeat, state) => {
    const plan = planOf(since(repeat));
    expect(plan.state).toBe(state);
    expect(wordDay(plan, en).countedFrom).toContain('3 June 2026');
  });

  it('is not spoken of for a daily dose or a named weekday', () => {
    for (const repeat of [daily(1), every(1, 'wk', { dayOfWeek: ['wed'] })])
      expect(wordDay(planOf(since(repeat)), en).countedFrom).toBeUndefined();
  });
});

it.each([
  ['Insulin glargine 100 unit/mL pen', 'Inject 0.2 mL (20 units) nightly', 'night 20 units'],
  ['Insulin glargine', 'Inject 0.2 mL (100 units) nightly', 'night 0.2 mL'],
  ['Omeprazol 20 mg cápsulas', '20 mg/24 h', '1 × 20 mg'],
  ['Omeprazol 20 mg cápsulas', '40 mg/24 h', 'not-an-amount'],
])('%s, "%s": %s', (name, text, day) => expect(dayOf(text, { name })).toBe(day));
