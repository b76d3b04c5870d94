/** Made-up orders of the kinds on which medication errors happen. Today is Wednesday 17 June 2026. */
import { expect, it } from 'vitest';
import { dayOf, isDue } from './text/orders.ts';

/** No dose may be due. Some of these are clear to a reader, and may one day be read. */
const NONE = undefined;

const amount = (value, unit) => ({ doseAndRate: [{ doseQuantity: { value, unit } }] });
const timing = (repeat) => ({ timing: { repeat } });
const timesADay = (frequency) => timing({ frequency, period: 1, periodUnit: 'd' });
const from = (text, start) => ({ text, ...timing({ boundsPeriod: { start } }) });

it.each<[name: string, directions: unknown, day: string | undefined, note?: string]>([
  // Insulin and other injections
  ['Insulin glargine 100 unit/mL pen', 'Inject 18 units under the skin nightly', 'night 18 units'],
  ['Insulin glargine 100 unit/mL pen', '10U qhs', 'night 10 units'],
  [
    'Insulin glargine 100 unit/mL pen',
    '10 u at bedtime, increase by 2 units every 3 days until fasting glucose below 130',
    NONE,
  ],
  ['Insulin lispro 100 unit/mL', 'Inject 2-12 units three times a day before meals', NONE],
  [
    'Insulin lispro 100 unit/mL',
    {
      doseAndRate: [
        { doseRange: { low: { value: 2, unit: 'unit' }, high: { value: 12, unit: 'unit' } } },
      ],
      ...timing({ when: ['ACM', 'ACD', 'ACV'] }),
    },
    NONE,
  ],
  [
    'Insulin aspart 100 unit/mL',
    '6 units with breakfast, 8 units with lunch, 10 units with dinner',
    'morning 6 units, noon 8 units, evening 10 units',
  ],
  ['Insulin aspart 100 unit/mL', '1 unit per 10 g carbohydrate with meals', NONE],
  ['Insulin aspart 100 unit/mL', '5 units tid with meals plus sliding scale', NONE],
  ['Novolog Mix 70/30', 'Inject 70/30 20 units twice daily', NONE],
  [
    'Humulin 70/30',
    '30 units every morning and 15 units every evening',
    'morning 30 units, evening 15 units',
  ],
  ['Humulin R U-500', 'Inject 0.2 mL twice daily', '2 × 0.2 mL'],
  ['Humulin R U-500 500 unit/mL', 'Inject 100 units (0.2 mL) twice daily', '2 × 0.2 mL'],
  ['Lantus SoloStar', 'Inject 100 units/mL at bedtime', NONE],
  ['Lantus SoloStar 100 unit/mL', { ...amount(100, 'unit/mL'), ...timing({ when: ['HS'] }) }, NONE],
  ['Lantus SoloStar 100 unit/mL', { ...amount(1, 'pen'), ...timing({ when: ['HS'] }) }, NONE],
  ['Lantus SoloStar 100 unit/mL', { ...amount(3, 'mL'), ...timing({ when: ['HS'] }) }, NONE],
  ['Tresiba 200 unit/mL', 'Inject 24 mg daily', NONE],
  ['Insulin icodec (Awiqli) 700 units/mL', 'Inject 70 units daily', NONE],
  ['Actrapid 100 I.E./ml', '12-10-8', NONE],
  ['Actrapid 100 I.E./ml', '8-6-4 IE nach BZ', NONE],
  ['Lantus 100 E/ml', '0-0-0-22', NONE],
  [
    'NovoRapid 100 U/ml',
    '6 UI matin, 8 UI midi, 6 UI soir',
    'morning 6 international units, noon 8 international units, evening 6 international units',
  ],
  ['Insulina glargina 100 U/ml', '20 UI/24 h', NONE],
  ['Ozempic 1 mg/dose pen', 'Inject 1 mg under the skin daily', NONE],
  ['Trulicity 1.5 mg/0.5 mL pen', 'Inject 0.5 mL every Wednesday', '1 × 0.5 mL'],
  // Liquids
  ['Amoxicillin 400 mg/5 mL suspension', 'Take 5 mL (400 mg) twice daily', '2 × 5 mL'],
  ['Amoxicillin 400 mg/5 mL suspension', 'Take 5 mL (250 mg) twice daily', NONE],
  ['Amoxicillin 400 mg/5 mL suspension', 'Take 400 mg/5 mL twice daily', NONE],
  ['Amoxicillin 400 mg/5 mL suspension', 'Take 5 teaspoons twice daily', NONE],
  ['Amoxicillin 250 mg/5 mL suspension', '250 mL three times a day', NONE],
  ['Morphine 20 mg/mL oral concentrate', 'Take 5 mL every 4 hours', '6 × 5 mL'],
  ['Morphine 20 mg/mL oral concentrate', 'Take .25 mL every 4 hours', '6 × 0.25 mL'],
  ['Morphine 10 mg/5 mL oral solution', '2.5-5 mL every 4 hours as needed', 'as-needed'],
  ['Methadone 1 mg/mL oral solution', '60 mL every morning supervised', NONE],
  ['Digoxin 50 mcg/mL elixir', 'Take 25 mL daily', '1 × 25 mL'],
  ['Lactulose 10 g/15 mL solution', '30 mL three times a day, titrate to 2-3 stools', NONE],
  ['Prednisolone 15 mg/5 mL solution', 'Take 1,5 mL daily', NONE],
  ['Levetiracetam 100 mg/mL solution', 'Take 7.5 mL twice daily', '2 × 7.5 mL'],
  ['Levetiracetam 100 mg/mL solution', 'Take 7 5 mL twice daily', NONE],
  ['Paracetamol 120 mg/5 mL suspension', 'Two 5 mL spoonfuls four times a day', '4 × 10 mL'],
  [
    'Novaminsulfon 500 mg/ml Tropfen',
    '20-20-20-20 Tropfen',
    'morning 20 drops, noon 20 drops, evening 20 drops, night 20 drops',
  ],
  ['Novaminsulfon 500 mg/ml Tropfen', '3 x täglich 30 ml', NONE],
  ['Vitamin D3 10000 IU/mL drops', 'Take 10 mL daily', '1 × 10 mL'],
  ['Risperidone 1 mg/mL solution', '0.5.mL at night', NONE],
  // Patches
  ['Fentanyl 25 mcg/hr patch', from('Apply 1 patch every 72 hours', '2026-06-14'), '1 × 1 patch'],
  ['Fentanyl 25 mcg/hr patch', 'Apply 25 mcg/hr every 72 hours', NONE],
  [
    'Fentanyl 25 mcg/hr patch',
    {
      ...amount(1, 'patch'),
      ...timing({
        frequency: 1,
        period: 72,
        periodUnit: 'h',
        boundsPeriod: { start: '2026-06-14' },
      }),
    },
    '1 × 1 patch',
  ],
  [
    'Fentanyl 25 mcg/hr patch',
    { ...amount(1, 'patch'), ...timing({ frequency: 3, period: 1, periodUnit: 'd' }) },
    NONE,
  ],
  [
    'Fentanyl 25 mcg/hr patch',
    {
      ...amount(25, 'patch'),
      ...timing({
        frequency: 1,
        period: 3,
        periodUnit: 'd',
        boundsPeriod: { start: '2026-06-14' },
      }),
    },
    NONE,
  ],
  ['Durogesic Matrix 25 mcg/h', 'Apply 1 patch daily', NONE],
  ['Butrans 10 mcg/hr patch', 'Apply 1 patch every morning', NONE],
  [
    'Butrans 10 mcg/hr patch',
    'Apply one patch every Wednesday, remove old patch first',
    '1 × 1 patch',
  ],
  ['Estradiol 0.05 mg/24 hr patch', 'Apply 1 patch twice weekly', NONE],
  ['Estradiol 0.05 mg/24 hr patch', 'Apply 1 patch on Wednesday and Saturday', '1 × 1 patch'],
  ['Clonidine 0.1 mg/24 hr weekly patch', 'Apply 0.1 mg/24 hr', NONE],
  ['Lidocaine 5% patch', 'Apply 1 patch daily, 12 hours on and 12 hours off', '1 × 1 patch'],
  ['Lidocaine 5% patch', 'Apply 1 patch for 12 hours daily', NONE],
  ['Nitroglycerin 0.4 mg/hr patch', 'Apply 1 patch in the morning and remove at night', NONE],
  ['Rivastigmine 9.5 mg/24 h patch', '1 patch/24 h', '1 × 1 patch'],
  ['Scopolamine 1 mg/3 days patch', 'Apply 1 patch daily', NONE],
  // Tapers
  [
    'Prednisone 10 mg tablet',
    from(
      '4 tabs daily x3 days, 3 tabs daily x3 days, 2 tabs daily x3 days, 1 tab daily x3 days',
      '2026-06-10',
    ),
    '1 × 2 tablets',
  ],
  [
    'Prednisone 10 mg tablet',
    from('40 mg daily for 5 days then 20 mg daily for 5 days then stop', '2026-06-12'),
    '1 × 20 mg',
  ],
  [
    'Prednisone 10 mg tablet',
    from('Take 4 tablets daily, reduce by 1 tablet every 3 days', '2026-06-12'),
    NONE,
  ],
  [
    'Prednisone 10 mg tablet',
    from('Day 1: 6 tablets. Day 2: 5 tablets. Day 3: 4 tablets', '2026-06-16'),
    NONE,
  ],
  [
    'Prednisone 10 mg tablet',
    from('Days 1-3: 4 tablets daily; days 4-6: 2 tablets daily', '2026-06-13'),
    NONE,
  ],
  [
    'Prednisone 10 mg tablet',
    from('Week 1: 4 tablets daily. Week 2: 2 tablets daily', '2026-06-08'),
    NONE,
  ],
  [
    'Methylprednisolone 4 mg dose pack',
    { ...amount(1, 'tablet'), ...timesADay(1), text: 'Take as directed on package' },
    NONE,
  ],
  ['Methylprednisolone 4 mg dose pack', '6-5-4-3-2-1', NONE],
  [
    'Azithromycin 250 mg tablet',
    from('Take 2 tablets on day 1, then 1 tablet daily for 4 days', '2026-06-15'),
    NONE,
  ],
  [
    'Azithromycin 250 mg tablet',
    from('Take 2 tablets once, then 1 tablet daily for 4 days', '2026-06-15'),
    NONE,
  ],
  [
    'Azithromycin 250 mg tablet',
    { ...amount(2, 'tablet'), ...timesADay(1), text: '2 tablets today, then 1 daily' },
    NONE,
  ],
  [
    'Apixaban 5 mg tablet',
    from('Take 2 tablets twice daily for 7 days, then 1 tablet twice daily', '2026-06-10'),
    '2 × 1 tablet',
  ],
  [
    'Apixaban 5 mg tablet',
    from('Take 2 tablets twice daily for 7 days, then 1 tablet twice daily', '2026-06-11'),
    '2 × 2 tablets',
  ],
  [
    'Rivaroxaban 15 mg tablet',
    from('15 mg twice daily for 21 days then 20 mg daily', '2026-05-01'),
    '1 × 20 mg',
  ],
  [
    'Amiodarone 200 mg tablet',
    from(
      'One three times a day for 1 week, then one twice a day for 1 week, then one daily',
      '2026-06-08',
    ),
    '2 × 1',
  ],
  [
    'Gabapentin 300 mg capsule',
    from(
      '1 at night for 3 days, then 1 morning and night for 3 days, then 1 three times a day',
      '2026-06-13',
    ),
    'morning 1, night 1',
  ],
  [
    'Sertraline 50 mg tablet',
    from('Take 1/2 tablet daily for 7 days then 1 tablet daily', '2026-06-15'),
    '1 × ½ tablet',
  ],
  ['Prednisolon 20 mg Tabletten', from('3 Tage 2-0-0, dann 3 Tage 1-0-0', '2026-06-13'), NONE],
  [
    'Prednisolon 20 mg Tabletten',
    from('2-0-0 für 3 Tage, dann 1-0-0 für 3 Tage', '2026-06-13'),
    'morning 1',
  ],
  [
    'Prednisone 20 mg comprimé',
    from(
      '3 comprimés le matin pendant 5 jours puis 2 comprimés le matin pendant 5 jours',
      '2026-06-11',
    ),
    'morning 2 tablets',
  ],
  // Cycles and weeks
  [
    'Capecitabine 500 mg tablet',
    from('Take 3 tablets twice daily for 14 days every 21 days', '2026-06-01'),
    NONE,
  ],
  [
    'Capecitabine 500 mg tablet',
    from('Take 3 tablets twice daily for 14 days, then 7 days off', '2026-06-01'),
    NONE,
  ],
  [
    'Capecitabine 500 mg tablet',
    {
      ...amount(3, 'tablet'),
      ...timesADay(2),
      additionalInstruction: [{ text: 'Days 1-14 of each cycle' }],
    },
    NONE,
  ],
  [
    'Lenalidomide 25 mg capsule',
    { ...amount(1, 'capsule'), ...timesADay(1) },
    NONE,
    '21 days on, 7 days off',
  ],
  [
    'Palbociclib 125 mg tablet',
    { ...amount(1, 'tablet'), ...timesADay(1) },
    NONE,
    'Days 1-21 of a 28 day cycle',
  ],
  [
    'Medroxyprogesterone 10 mg tablet',
    { ...amount(1, 'tablet'), ...timesADay(1) },
    NONE,
    'First 10 days of the month',
  ],
  ['Medroxyprogesterone 10 mg tablet', '1 tablet daily for 10 days each month', NONE],
  [
    'Temozolomide 100 mg capsule',
    { ...amount(3, 'capsule'), ...timesADay(1) },
    NONE,
    '5 days per cycle',
  ],
  ['Dexamethasone 4 mg tablet', 'Take 10 tablets weekly on Wednesday', '1 × 10 tablets'],
  ['Methotrexate 2.5 mg tablet', 'Take 3 tablets every 12 hours for 3 doses weekly', NONE],
  [
    'Methotrexate 2.5 mg tablet',
    'Take 4 tablets Wednesday morning and 4 tablets Wednesday evening',
    'morning 4 tablets, evening 4 tablets',
  ],
  ['Methotrexate 2.5 mg tablet', '15 mg/week', NONE],
  ['Folic acid 5 mg tablet', 'One daily except Wednesday', NONE],
  [
    'Folic acid 5 mg tablet',
    { ...amount(1, 'tablet'), ...timesADay(1) },
    NONE,
    'Not on methotrexate day',
  ],
  ['Warfarin 5 mg tablet', '1 tablet Mon Wed Fri, 1/2 tablet Tue Thu Sat Sun', '1 × 1 tablet'],
  ['Warfarin 5 mg tablet', 'Take 1-2 tablets daily', NONE],
  ['Warfarin 5 mg tablet', '5 mg alternating with 2.5 mg daily', NONE],
  ['Marcumar 3 mg Tabletten', '1-1/2-1', NONE],
  ['Ergocalciferol 50,000 unit capsule', 'Take 1 capsule daily', '1 × 1 capsule'],
  ['Fosamax Once Weekly 70 mg', 'Take one every morning', NONE],
  ['Ibandronate 150 mg tablet', 'Take 1 tablet every Wednesday', NONE],
  [
    'Levothyroxine 50 mcg tablet',
    '1 tablet daily Monday to Friday and 2 tablets on Saturday and Sunday',
    '1 × 1 tablet',
  ],
  ['Levothyroxine Zorbapharm 100 mcg tablet', { ...amount(100, 'mg'), ...timesADay(1) }, NONE],
  // By weight
  ['Enoxaparin 100 mg/mL syringe', 'Inject 1 mg/kg every 12 hours', NONE],
  ['Enoxaparin 80 mg/0.8 mL syringe', 'Inject 1 mg per kg twice daily', NONE],
  ['Enoxaparin 80 mg/0.8 mL syringe', 'Inject 80 mg (1 mg/kg) every 12 hours', NONE],
  [
    'Enoxaparin 80 mg/0.8 mL syringe',
    {
      ...amount(1, 'mg'),
      ...timing({ frequency: 1, period: 12, periodUnit: 'h' }),
      text: '1 mg/kg every 12 hours',
    },
    NONE,
  ],
  ['Amoxicillin 400 mg/5 mL suspension', '90 mg/kg/day divided twice daily', NONE],
  ['Amoxicillin 400 mg/5 mL suspension', { ...amount(45, 'mg/kg'), ...timesADay(2) }, NONE],
  [
    'Amoxicillin 400 mg/5 mL suspension',
    { ...amount(45, 'mg/kg body weight'), ...timesADay(2) },
    NONE,
  ],
  ['Ibuprofen 20 mg/ml Saft', { ...amount(10, 'mg pro kg KG'), ...timesADay(3) }, NONE],
  ['Paracétamol 24 mg/ml suspension buvable', '1 dose-kg toutes les 6 heures', NONE],
  ['Paracétamol 24 mg/ml suspension buvable', '15 mg/kg 4 fois par jour', NONE],
  [
    'Methotrexate 25 mg/mL injection',
    { ...amount(15, 'mg/m2'), ...timing({ dayOfWeek: ['wed'] }) },
    NONE,
  ],
  ['Cephalexin 250 mg/5 mL suspension', '500 mg daily in 2 divided doses', NONE],
  [
    'Cephalexin 250 mg/5 mL suspension',
    { ...amount(1000, 'mg'), ...timesADay(2) },
    NONE,
    'Dose is the daily total, give in divided doses',
  ],
  ['Valproate 200 mg/5 mL syrup', '600 mg/day morning and evening', NONE],
  ['Ciclosporin 100 mg capsule', '200 mg täglich verteilt auf 2 Gaben', NONE],
])('%s: %j', (name, directions, day, text) => {
  const options = { name, authoredOn: '2026-06-01', note: text && [{ text }] };
  if (day) expect(dayOf(directions, options)).toBe(day);
  else expect(isDue(directions, options)).toBe(false);
});
