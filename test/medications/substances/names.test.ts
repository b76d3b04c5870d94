import { describe, expect, it } from 'vitest';
import { plainName } from '../../../src/medications/substances/plain-name.ts';
import { LONGEST_TEXT } from '../../../src/medications/substances/spelling.ts';
import { SubstanceTable } from '../../../src/medications/substances/table.ts';
import classes from '../../../substances/classes.json';
import combinations from '../../../substances/combinations.json';
import substances from '../../../substances/substances.json';

const table = new SubstanceTable({ substances, combinations, classes });

/** Each case is a name and its substances, with "+ ?" where the reading is incomplete. */
function reads(rule: string, cases: Record<string, string>): void {
  it.each(Object.entries(cases))(`${rule}: %s`, (name, expected) => {
    const { substances: found, complete } = table.inName(name);
    expect([...found, ...(complete || !found.length ? [] : ['?'])].join(' + ')).toBe(expected);
  });
}

function readsNothing(rule: string, names: string[]): void {
  reads(rule, Object.fromEntries(names.map((name) => [name, ''])));
}

describe('the substances in a name', () => {
  reads('any case, accent or language', {
    'PARACÉTAMOL 1 g, comprimé': 'paracetamol',
    'acetaminophen 500mg tab': 'paracetamol',
    'Ácido acetilsalicílico 100 mg': 'aspirin',
    'Folsaeure 5 mg': 'folic acid',
    'FOLIQUE (ACIDE)': 'folic acid',
    'Marcumar® 3 mg': 'phenprocoumon',
    'Vitamin B-12 1000 mcg': 'cyanocobalamin',
  });
  reads('whole words, longest first', {
    'Hydroxyzine 25 mg': 'hydroxyzine',
    'Esomeprazole 20 mg': 'esomeprazole',
    'hydroxy-chloroquine 200 mg': 'hydroxychloroquine',
    'Hyoscine butylbromide 10 mg': 'hyoscine butylbromide',
    '5-ASA 500 mg': 'mesalazine',
    'Vitamin D 2 tablets': 'vitamin d',
    'Vitamin D (colecalciferol) 800 IU': 'colecalciferol',
    'Penicillin 250 mg tablet': 'penicillin',
  });
  readsNothing('no guessing', ['Hydralizine 25 mg', 'Zorblatinib 10 mg', 'Insulin', 'Tablet', '']);
  reads('a salt is no substance', {
    'Losartan potassium 50 mg': 'losartan',
    'Perindopril arginine 5 mg': 'perindopril',
    'Atorvastatin (as calcium trihydrate) 20 mg': 'atorvastatin',
    "CHLORHYDRATE D'AMIODARONE": 'amiodarone',
    'Metoprololsuccinat 47,5 mg Retardtabletten': 'metoprolol',
    'Candesartancilexetil 8 mg': 'candesartan',
    'Levothyroxin-Natrium 50 µg': 'levothyroxine',
    'Natriumvalproat 300 mg': 'valproic acid',
    'Amoxicillin/clavulanate potassium 875-125 mg': 'amoxicillin + clavulanic acid',
    'Miconazole nitrate 2% cream': 'miconazole',
    'Zorblatinib calcium 10 mg': '',
    'Calcium zorblate 10 mg': '',
  });
  reads('a mineral can be one', {
    'Potassium chloride 10 mEq': 'potassium chloride',
    'CALCIUM (CARBONATE DE)': 'calcium carbonate',
    'Kaliumchlorid 600 mg': 'potassium chloride',
    'Magnesium 300 mg': 'magnesium',
    'Calcium Vitamin D3 500 mg/400 IU': 'calcium + colecalciferol',
    'Risedronate with calcium': 'calcium + risedronic acid',
  });
  reads('combinations', {
    'Percocet 5-325 mg tablet': 'oxycodone + paracetamol',
    'Co-amoxiclav 500mg/125mg tablets': 'amoxicillin + clavulanic acid',
    'Cocodamol 30/500': 'codeine + paracetamol',
    'Tylenol with Codeine': 'codeine + paracetamol',
    'Tylenol #3 tablet': 'codeine + paracetamol',
    'Advil with codeine': 'codeine + ibuprofen',
    'Aleve PM': 'diphenhydramine + naproxen',
    'Claritin-D 24 Hour': 'loratadine + pseudoephedrine',
    'Ramipril HCT 5/25 mg': 'hydrochlorothiazide + ramipril',
    'Diovan HCT 160 mg/12.5 mg': 'hydrochlorothiazide + valsartan',
    'Amlodipin plus Valsartan': 'amlodipine + valsartan',
    'Humulin 70/30 KwikPen': 'isophane insulin + regular insulin',
  });
  reads('the generic part decides', {
    'famotidine 20 MG Oral Tablet [Zantac]': 'famotidine',
    'docusate sodium (SENOKOT) 100 mg capsule': 'docusate',
    'warfarin (ZORBAMINE) 5 mg tablet': 'warfarin',
    'Zorbex (ibuprofen) 200 mg': 'ibuprofen',
    'oxycodone (PERCOCET)': 'oxycodone + ?',
    'zorblatinib 10 MG Oral Tablet [Advil]': '',
  });
  reads('strengths, forms, makers and release words change nothing', {
    'Tylenol Extra Strength 500 mg': 'paracetamol',
    "Children's Motrin 100 mg/5 mL suspension": 'ibuprofen',
    'Toprol-XL 50 mg': 'metoprolol',
    'Skenan LP 30 mg, gélule': 'morphine',
    'Ramipril - 1 A Pharma 5 mg Tabletten N3': 'ramipril',
    'Ramipril-Zorbapharm 5 mg': 'ramipril',
    'Nurofen 100 mg/5 ml sugar free': 'ibuprofen',
    'Fentanyl 25 mcg/1 hour patch': 'fentanyl',
    'insulin glargine-zorb': 'insulin glargine',
    'Metformin 500 mg 1-0-1': 'metformin',
  });
  readsNothing('a brand with a further word may be another product', [
    'Aleve Zorb Relief',
    'Advil 200 mg Cold',
    'Advil for zorbs',
    'Lipitor Plus',
    'Co-Lipitor 10 mg',
    'Tylenol with zorblatinib',
    'Tylenol #2',
    'Coumadin Lasix',
  ]);
  reads('a further ingredient makes it incomplete', {
    'Ramipril comp 5 mg': 'ramipril + ?',
    'Candesartan plus': 'candesartan + ?',
    'Calcium 600 + D': 'calcium + ?',
    'Loratadine-D': 'loratadine + ?',
    'Lisinopril 20-12.5 mg': 'lisinopril + ?',
    'Metformin 500 MG / zorb 5 MG Oral Tablet': 'metformin + ?',
    'zorb and metformin': 'metformin + ?',
    'Metformin-zorblax': 'metformin + ?',
    'Metformin 500 mg zorb 5 mg': 'metformin + ?',
    'Metformin, zorblagliptin': 'metformin + ?',
    'Zorbex codeine': 'codeine + ?',
    'Advil Zorb with codeine': 'codeine + ?',
  });
  reads('what is lacked, a diluent or mentioned in passing is not held', {
    'Aspirin-free pain reliever': '',
    'Non-aspirin 325 mg': '',
    'Lidocaine without epinephrine': 'lidocaine',
    'Vancomycin 1 g in sodium chloride 0.9% 250 mL': 'vancomycin',
    'Zorblatinib in 5% dextrose': '',
    'Dextrose 5% in water': 'glucose',
    'Folic acid 5 mg daily, not with methotrexate': 'folic acid',
    'Folsäure 5 mg 24 h nach MTX': 'folic acid',
    'Folic acid to offset methotrexate': 'folic acid + ?',
    'Apixaban 5 mg instead of warfarin': 'apixaban',
    'Salbutamol inhaler with spacer': 'salbutamol',
    'Enoxaparin 40 mg prefilled syringe': 'enoxaparin',
  });
  readsNothing('devices and look-alikes', [
    'Insulin syringe 0.5 mL',
    'Glucose test strips',
    'Lantus pen needles',
    'Diluent for treprostinil',
    'Apixaban 5 mg or placebo',
    'Warfarin or apixaban',
    'Water pill',
    'Calcium channel blocker',
    'Arnica D3',
    'HCT 1% cream',
    'MTX Zorb',
  ]);

  it('does not read a text beyond the limit', () => {
    expect(table.inName('Warfarin'.padEnd(LONGEST_TEXT)).substances).toEqual(['warfarin']);
    expect(table.inName('Warfarin'.padEnd(LONGEST_TEXT + 1)).substances).toEqual([]);
  });
});

describe('the subject of a warning', () => {
  it.each(
    Object.entries({
      Penicillin: 'penicillins',
      PCN: 'penicillins',
      'Penicillin V': 'penicillins',
      Penicillinallergie: 'penicillins',
      'Product containing penicillin (product)': 'penicillins',
      'Allergie aux pénicillines': 'penicillins',
      Sulfa: 'sulfonamides',
      'Sulfa (Sulfonamide Antibiotics)': 'sulfonamides',
      'Sulfamides hypoglycémiants': 'sulfonylureas',
      'No NSAIDs': 'nsaids',
      'Non-steroidal anti-inflammatory agent': 'nsaids',
      'ACE-I': 'ace-inhibitors',
      'Statins-Hmg-Coa Reductase Inhibitors': 'statins',
      Nitrates: 'nitrates',
      'Allergy to amoxicillin': 'amoxicillin',
      'Do not take ibuprofen': 'ibuprofen',
      'Bactrim - rash': 'sulfamethoxazole trimethoprim',
      'Advil causes hives': 'ibuprofen',
      'Codeine or morphine': 'codeine morphine',
      'Losartan potassium': 'losartan',
      'Penicillin, tolerates cephalexin': 'penicillins',
      'Penicillin (cephalexin tolerated)': 'penicillins',
      'Cannot tolerate statins': 'statins',
      'Ne tolère pas la codéine': 'codeine',
      'Amoxicillin not tolerated': 'amoxicillin',
      'Avoid NSAIDs, do not take aspirin': 'aspirin nsaids',
      'β-blockers': 'beta-blockers',
      'Coxibs except celecoxib': 'etoricoxib',
    }),
  )('%s', (text, expected) => {
    const subject = table.inWarning(text);
    expect([...subject.substances, ...subject.classes].join(' ')).toBe(expected);
  });

  it.each([
    'non-NSAID',
    'Non-selective beta blockers',
    'Sulfites',
    'Sulfur',
    'Silver nitrate',
    'Peanut',
    'Fish',
    'Egg',
    'Latex',
    'No known drug allergies',
    'No known allergy to penicillin',
    'Penicillin: no known allergy',
  ])('claims nothing of %s', (text) => {
    expect(table.inWarning(text)).toMatchObject({ substances: [], classes: [] });
  });

  it('spares what a class is said to leave out', () => {
    const { substances: covered } = table.inWarning('Non-aspirin NSAIDs');
    expect(covered).toContain('ibuprofen');
    expect(covered).not.toContain('aspirin');
  });
});

describe('a plain name', () => {
  it.each([
    'Zorblatinib 10 mg tablet',
    'ZORBLATINIB 20MG Tabs',
    'Zorblatinib hydrochloride 2.5 mg/5 mL oral solution',
    'Zorblatinib calcium XL 5-10 mg x 30',
    'CHLORHYDRATE DE ZORBLATINIB BIOGARAN LP 5 mg, comprimé pelliculé',
    'Zorblatinibmesilat-ratiopharm 100 Filmtabletten 98 St. N3',
    'Zorblatinib10mg',
    'Zorblatinib 10 mg at night',
  ])('is the same for %s', (name) => {
    expect(plainName(name)).toBe('zorblatinib');
  });

  it.each([
    ['Vitamin B6', 'Vitamin B12'],
    ['Vitamin B 6 tablets', 'Vitamin B 12 tablets'],
    ['Vitamin E 400 IU', 'Vitamin D 400 IU'],
    ['ZRB-101 5 mg', 'ZRB-202 5 mg'],
    ['Sodium chloride', 'Potassium chloride'],
    ['Sodium citrate', 'Sodium acetate'],
    ['Calcium vitamin D', 'Vitamin D'],
    ['Zorbex', 'Zorbex Plus'],
    ['Zorbex', 'Zorbex PM'],
    ['Зорбекс 5 mg', 'Зорбал 5 mg'],
  ])('keeps %s apart from %s', (one, other) => {
    expect(plainName(one)).not.toBe(plainName(other));
  });

  it.each([
    'Tablet',
    'Compounded cream',
    'Study drug',
    'Eye drops 10 ml',
    'Unknown medication',
    '',
  ])('is empty for "%s"', (name) => {
    expect(plainName(name)).toBe('');
  });
});
