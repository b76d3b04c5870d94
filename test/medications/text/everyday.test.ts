/** Everyday phrases, each with the neighbours that look like it and must give no dose. */
import { describe, expect, test } from 'vitest';
import { daily, dosage, tablets } from '../dosage/examples.ts';
import { dayOf, isDue, planOf, recordOf } from './orders.ts';

const AMLODIPINE = 'Amlodipine 5 mg tablet';
const EYE_DROPS = 'Timolol 0.5% eye drops';

interface Kind {
  /** The text, its day, and the product where that matters. */
  readonly read: readonly (readonly [string, string, string?])[];
  readonly refused: readonly (string | readonly [string, string])[];
}

const KINDS: Record<string, Kind> = {
  'another name': {
    read: [
      ['One tablet daily (also known as Norvasc)', '1 × 1 tablet', AMLODIPINE],
      ['(generic for Zorbex) one tablet daily', '1 × 1 tablet', AMLODIPINE],
      ['1-0-0 (entspricht Norvasc)', 'morning 1', AMLODIPINE],
      ['1 comprimé le matin (générique de Amlor)', 'morning 1 tablet', AMLODIPINE],
      ['1 comprimido al día (también llamado Norvas)', '1 × 1 tablet', AMLODIPINE],
    ],
    refused: [
      ['One tablet daily (also known as warfarin)', AMLODIPINE],
      ['One tablet daily (same as Coumadin)', AMLODIPINE],
      ['One tablet daily (also known as Norvasc 10)', AMLODIPINE],
      'One tablet daily (same as before)',
      '1-0-0 (= Reserve)',
    ],
  },
  'a purpose': {
    read: [
      ['One capsule daily for dyspepsia', '1 × 1 capsule'],
      ['One capsule daily for erosive oesophageal reflux', '1 × 1 capsule'],
      ['One tablet daily to prevent malaria', '1 × 1 tablet'],
      ['One at night (high cholesterol)', 'night 1'],
      ['One twice daily - diabetes', '2 × 1'],
      ['1-0-0 bei Bluthochdruck', 'morning 1'],
      ['0-0-1 bei Hypercholesterinämie', 'evening 1'],
      ['1-0-1 zur Prophylaxe', 'morning 1, evening 1'],
      ['1-0-0 zur Behandlung von Akne', 'morning 1'],
      ["1 comprimé le soir pour traiter l'urticaire", 'evening 1 tablet'],
      ['1 comprimé le matin (tension)', 'morning 1 tablet'],
      ['1 comprimido al día por hipertensión', '1 × 1 tablet'],
    ],
    refused: [
      'Two tablets daily for colonoscopy',
      'Two tablets daily for worsening asthma',
      'Two tablets daily for acute gout',
      'Two tablets daily for suspected infection',
      'Two tablets every 4 hours for unrelieved pain',
      'Two tablets daily to treat attacks',
      'Four tablets daily to reduce gradually',
      'One in the morning to treat lupus wekly',
      'One daily - cough',
      'One daily (allergic)',
      'One daily (caused pancreatitis)',
      'One daily for diabetes unles hypoglycemia',
      '1 Tablette morgens und gegen Mitternacht',
      '1 comprimé le soir. Contre-indication asthme',
      'One daily for premenstrual syndrome',
      'One daily (low blood pressure)',
      'One drop daily (left)',
      '1-0-0 bei hohem Blutdruck',
      '1-0-0 bei Infektion',
      'Bei Bluthochdruck 3 x 1',
      '1-0-0 nur bei Bluthochdruck',
      '1-0-0 bei Hypertonie über 160',
      '1 comprimé le matin en cas de tension',
    ],
  },
  'a quantity to supply': {
    read: [
      ['One twice daily, mitte 28 tablets', '2 × 1'],
      ['One twice daily mitte 2 months', '2 × 1'],
      ['10 mg = 1 tab(s), PO, BID, 60 tab(s)', '2 × 1 tablet'],
      ['1-0-1, 100 Stück', 'morning 1, evening 1'],
      ['1 comprimé le soir, QSP : 3 mois, AR 2 fois', 'evening 1 tablet'],
      ['1 comprimido al día, dispensar 2 envases', '1 × 1 tablet'],
    ],
    refused: [
      'One three times a day mitte 5 days',
      'One daily mitte 2 weekly',
      'Twice daily, 60 tablets',
      'One tablet twice daily, 2 tablets',
      'One tablet at night 40',
    ],
  },
  'a tray': {
    read: [
      ['One at night - dispense weekly', 'night 1'],
      ['One at night in dosette box', 'night 1'],
      ['One at night (weekly blister pack)', 'night 1'],
      ['1-0-0 im Wochendosierer', 'morning 1'],
      ['1 comprimé le soir dans le pilulier', 'evening 1 tablet'],
      ['1 comprimido al día en pastillero', '1 × 1 tablet'],
    ],
    refused: [
      'One in the morning weekly tray',
      'One daily, dispense weekly on Wednesdays',
      'One daily, remove from tray',
      'One daily. Dispense weekly. Mondays',
    ],
  },
  'a spacer or a site': {
    read: [
      ['Two puffs twice daily via an aerochamber', '2 × 2 puffs'],
      ['Apply to the painful left knee twice daily', '2 × ?'],
      ['Apply to the affected area as needed', 'as-needed'],
      ['2 x täglich 2 Hübe mit Spacer', '2 × 2 puffs'],
      ['Abends auf die Kopfhaut auftragen', 'evening ?'],
      ["2 bouffées le soir avec une chambre d'inhalation", 'evening 2 puffs'],
      ['Aplicar en la cara 2 veces al día', '2 × ?'],
    ],
    refused: [
      'Apply twice daily, to the face if needed',
      'Use with a spacer if needed',
      'Apply to one knee daily',
      'Apply to the face or the back daily',
    ],
  },
  spoonfuls: {
    read: [
      ['Two 5ml spoonsful at night', 'night 10 mL'],
      ['One or two 5ml spoonsful at night', 'night 5 to 10 mL'],
      ['Abends 2 Messlöffel zu 5 ml', 'evening 10 mL'],
      ['2 cuillères-mesure de 5 ml le soir', 'evening 10 mL'],
      ['2 cucharaditas de 5 ml por la noche', 'night 10 mL'],
    ],
    refused: [
      'Half a 5ml spoonful at night',
      '25ml spoonful at night',
      'Half one 5ml spoonful at night',
      'Two spoonsful at night',
    ],
  },
  'advice with a word for stopping or a condition': {
    read: [
      ['One twice daily until all consumed', '2 × 1'],
      ['One daily. May take with food if stomach upset occurs.', '1 × 1'],
      ['One daily. Do not skip doses or discontinue unless directed by your doctor.', '1 × 1'],
      ['1-0-0, kann bei Übelkeit zum Essen eingenommen werden', 'morning 1'],
      ['1 comprimé le soir. Ne pas arrêter sauf avis médical', 'evening 1 tablet'],
      ['1 comprimido al día. Puede tomarse con alimentos si tiene náuseas', '1 × 1 tablet'],
    ],
    refused: [
      'One twice daily until all better',
      'One daily with food if stomach upset',
      'One three times daily take with food if nausea',
      '3 x 1 bei Magenbeschwerden zum Essen',
      'One daily. May take with food if in pain',
      'One daily may take with food if needed',
      'One daily. Discontinue unless directed by your doctor',
      'One daily. Do not take unless directed by your doctor',
      'One daily. Do not stop unless a rash appears',
    ],
  },
  '"as needed if"': {
    read: [
      ['One twice daily as needed if the itch does not settle', 'as-needed'],
      ['1 Tablette bei Bedarf, wenn der Kopf dröhnt', 'as-needed'],
      ['1 comprimé si besoin en cas de palpitations', 'as-needed'],
      ['1 comprimido si es necesario en caso de palpitaciones', 'as-needed'],
    ],
    refused: [
      'One daily as needed if no stool for 2 days',
      'One daily as needed if dizzy stop',
      'One daily as needed if dizzy maximim 3',
    ],
  },
  "a patch's hours": {
    read: [
      ['Apply 1 patch daily, 12 hours on, 12 hours off', '1 × 1 patch'],
      ['Apply 1 patch every morning and remove after 16 hours', 'morning 1 patch'],
      ['Morgens 1 Pflaster, nach 12 Stunden entfernen', 'morning 1 patch'],
      ['1 patch le matin, à retirer après 12 heures', 'morning 1 patch'],
      ['1 parche al día y retirar a las 12 horas', '1 × 1 patch'],
    ],
    refused: [
      'Apply 1 patch every 8 hours. Remove after 12 hours.',
      'Apply 1 patch twice daily, 12 hours on, 12 hours off',
      'Apply 1 patch in the morning and 1 at night. Remove after 24 hours.',
      'Apply 1 patch daily. Remove after 72 hours.',
      'Apply 1 patch daily, 3 weeks on, 1 week off',
      'Apply 1 patch. Remove after 12 hours.',
    ],
  },
  '"all other days"': {
    read: [
      ['5 mg on Mondays and 2.5 mg all other days', '1 × 2.5 mg'],
      ['5 mg on Wednesdays, 2.5 mg on the other days', '1 × 5 mg'],
      ['montags 1 Tablette, an den übrigen Tagen 2 Tabletten', '1 × 2 tablets'],
      ['1 comprimé le lundi et 2 comprimés les autres jours', '1 × 2 tablets'],
      ['1 comprimido los lunes y 2 comprimidos el resto de los días', '1 × 2 tablets'],
    ],
    refused: [
      '2.5 mg all other days',
      '5 mg on Wednesdays, on other days as needed',
      '5 mg daily and 2.5 mg all other days',
      '5 mg Mon-Fri and 2.5 mg all other days',
      '5 mg on Mondays, 2.5 mg all other days, 1 mg all other days',
      '5 mg on dialysis days and 2.5 mg all other days',
    ],
  },
  '"od"': {
    read: [
      ['1 od', '1 × 1', AMLODIPINE],
      ['Two capsules OD', '1 × 2 capsules'],
    ],
    refused: [
      '1 drop od',
      ['1 od', EYE_DROPS],
      ['1 drop OD twice daily', EYE_DROPS],
      ['1 tablet od', EYE_DROPS],
      ['Apply od', 'Erythromycin ointment'],
      ['1 od bd', AMLODIPINE],
      ['1-0-0 od. 0-0-1', AMLODIPINE],
    ],
  },
  'a weight at the end': {
    read: [['2 tablets at night - 10 mg', 'night 2 tablets', AMLODIPINE]],
    refused: [
      ['1 tablet daily - 10 mg', AMLODIPINE],
      ['1 tablet daily and 5 mg', AMLODIPINE],
      '1 tablet daily Wednesday - 10 mg',
    ],
  },
  'a purpose that is an occasion': {
    read: [['One tablet daily for overactive bladder', '1 × 1 tablet']],
    refused: [
      'One tablet daily to treat overdose',
      'Two tablets twice daily for recurrent herpes',
      'One tablet daily for winter asthma',
      'One tablet daily for resolved infection',
      'One tablet daily for low blood sugar',
      'One tablet daily for hypoglycemia',
      'Four capsules daily for dental prophylaxis',
      'Two tablets daily for colectomy',
      '1-0-0 gegen akute Gicht',
      '1 comprimé le matin pour traiter les récidives',
      '1 comprimido al día para tratar la sobredosis',
    ],
  },
  '"bei" that may be "if"': {
    read: [['1 Tablette morgens bei Bluthochdruck', 'morning 1 tablet']],
    refused: [
      '1 Tablette morgens, bei Bluthochdruck 1 Tablette abends',
      '1 Tablette morgens und bei Bluthochdruck abends',
      'morgens 1 Tablette, abends 1 Tablette bei Bluthochdruck',
    ],
  },
  '"if needed" after advice': {
    read: [
      ['2 puffs via spacer when required', 'as-needed'],
      ['1 tablet twice daily with food as needed', 'as-needed'],
      ['1 tablet twice daily if needed', 'as-needed'],
    ],
    refused: ['2 puffs bd via spacer if needed', '1 tablet daily with food if needed'],
  },
  'a count of spoonfuls': {
    read: [['Four 5ml spoonfuls twice daily', '2 × 20 mL']],
    refused: ['12 5ml spoonfuls tds'],
  },
  'a label’s opening words': {
    read: [
      ['SHAKE LIQUID AND TAKE 5 ML BY MOUTH TWICE DAILY', '2 × 5 mL'],
      ['SHAKE LIQUID WELL AND USE 2 SPRAYS IN EACH NOSTRIL DAILY', '1 × 2 sprays'],
    ],
    refused: ['SHAKE LIQUID AND TAKE 5 ML TWICE DAILY UNLESS CLOUDY'],
  },
  'the hour of sleep': {
    read: [['1 tablet at the hour of sleep', 'night 1 tablet']],
    refused: ['1 tablet per hour of sleep'],
  },
  'fused shorthand': {
    read: [
      ['6 units subcut TIDAC', '3 × 6 units'],
      ['1 tab PO BIDWM', '2 × 1 tablet'],
      ['1 tab QIDACHS', '4 × 1 tablet'],
    ],
    refused: ['1 tab TIDHS', '1 tab TIDACHS', '1 tab QDBID', '1 tab ACHS', '1 tab forbid'],
  },
  'a range in shorthand': {
    read: [
      ['1 tab qd - bid', '1 to 2 × 1 tablet'],
      ['1 tab tid-qid prn', 'as-needed'],
    ],
    refused: ['1 tab qd - qid', '1 tab bid - qd', '1 tab bid tid'],
  },
  'a range said again in words': {
    read: [
      ['Take 1/2 to 1 (one-half to one) tablet at night', 'night ½ to 1 tablet'],
      ['Use 1-2 (one to two) times daily', '1 to 2 × ?'],
    ],
    refused: ['Take 1 to 2 (one to three) tablets daily'],
  },
  'an eye in Latin': {
    read: [
      ['1 gtt in OU tid', '3 × 1 drop', EYE_DROPS],
      ['1 gtt OS qhs', 'night 1 drop', EYE_DROPS],
    ],
    refused: [['Put 1 drop in od at night', EYE_DROPS], '1 tablet os daily'],
  },
  'a bare quantity at the end': {
    read: [
      ['1 tablet at bedtime oral 60', 'night 1 tablet'],
      ['2 capsules Orally Twice a day 90', '2 × 2 capsules'],
    ],
    refused: [
      '1 capsule twice a day 10',
      '10 units in the morning 30',
      '1 tablet in the morning and 30',
      '1 tablet in the morning, at night 60',
      '1 tablet at 8 pm 30',
      '1 tablet daily then 60',
      'At night 30',
    ],
  },
  "a vendor's fields": {
    read: [
      ['5 mg = 1 tab(s), Oral, BID, Tab, 2 Refill(s)', '2 × 1 tablet'],
      ['2.5 mL, NEB, TID', '3 × 2.5 mL'],
      ['1 TAB PO Q8H PRN (Reason: cough) Qty: 12 RF: 0', 'as-needed'],
      ['1 tablet every 8 hours as needed for Severe Pain (7-10)', 'as-needed'],
      ['1 tablet Orally Twice a day; Duration: 5 days', '2 × 1 tablet'],
    ],
    refused: ['1 tablet every 8 hours as needed for pain (1-3)', '1 tablet daily, 2, Tab'],
  },
  'words for the pharmacy or the next visit': {
    read: [
      ['One daily. Needs office visit before further refills', '1 × 1'],
      ['One daily. Follow up in 6 weeks', '1 × 1'],
      ['One daily, patient buys OTC', '1 × 1'],
      ['One daily, must last 90 days', '1 × 1'],
    ],
    refused: [
      'One daily. Needs labs before starting',
      'One daily. Monitor blood pressure and hold if low',
      'One daily, must last 5 days',
    ],
  },
  'a sentence about something else': {
    read: [
      ['One daily. Blood test every 6 months.', '1 × 1'],
      ['1-0-0. Kontrolle in 4 Wochen', 'morning 1'],
      ['1 comprimé le soir. Bilan sanguin dans 3 mois', 'evening 1 tablet'],
      ['1 comprimido al día. Control en 3 meses', '1 × 1 tablet'],
    ],
    refused: ['One daily. After blood test.', 'One daily. Blood test needed first.'],
  },
};

describe.each(Object.entries(KINDS))('%s', (_, { read, refused }) => {
  test.each(read)('"%s" is %s', (...[text, day, name]) => expect(dayOf(text, { name })).toBe(day));
  test.each(refused.map((row) => [row].flat()))('"%s" gives no answer', (...[text, name]) =>
    expect(['ask', 'unread']).toContain(planOf(text, { name }).state),
  );
});

test.each([
  ['Do not discontinue unless your doctor tells you to.', true],
  ['Advised to stop smoking', true],
  ['Increase fluid intake', true],
  ['Arrêt du tabac', true],
  ['Stop smoking and this medicine', false],
  ['Stop smoking patches', false],
  ['Changed pharmacy and dose', false],
  ['3 weeks on, 1 week off', false],
])('beside the note "%s", a dose is due: %s', (text, due) =>
  expect(isDue('One daily', { note: [{ text }] })).toBe(due),
);

test("a patch's hours stay beside its dose, and must be those that are coded", () => {
  const text = 'Apply daily. Remove after 12 hours';
  const coded = (duration) =>
    dosage(undefined, daily(1, { duration, durationUnit: 'h' }), { text });
  expect(planOf(text).untimed[0]?.manner.remarks).toMatchObject([
    { text: 'Remove after 12 hours' },
  ]);
  expect([isDue(coded(12)), isDue(coded(24))]).toEqual([true, false]);
});

test('"OD" as the name of a schedule is once a day only for a product that is not for the eye', () => {
  const named = { timing: { code: { text: 'OD' } } };
  expect([AMLODIPINE, EYE_DROPS].map((name) => isDue(named, { name }))).toEqual([true, false]);
});

test('"od" beside a structure is compared with it', () =>
  expect(dayOf(dosage(tablets(1), daily(2), { text: '1 od' }), { name: AMLODIPINE })).toBe(
    'directions-differ',
  ));

test('a French supply for less than four weeks is the length of the course', () => {
  const daysOf = (text) => recordOf(text).understood[0]?.timing.length?.value;
  expect(['1 gélule le soir QSP 7 jours', '1 gélule le soir QSP 3 mois'].map(daysOf)).toEqual([
    7,
    undefined,
  ]);
});
