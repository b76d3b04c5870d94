import { describe, expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { listAllergies } from '../../../src/medications/index.ts';
import { allergyNameOf, allergyRemarksOf } from '../../../src/medications/wording/index.ts';
import { allergy, chartOf, coded, medication, named, RXNORM, SNOMED, to } from '../charts.ts';
import { medicineOf, warningsOf } from '../last-look/orders.ts';
import { ATC, isDue, kindsOn, taken } from './warned.ts';

const LOCAL = 'https://clinic.example/codes';
const byCode = (system: string, code: string, fields = {}) =>
  allergy('', { code: coded(system, code), ...fields });
const noted = (text: string) => ({ note: [{ text }] });
const found = (name: string, to: string | object) =>
  kindsOn('a', taken('a', name), typeof to === 'string' ? allergy(to) : to).replace(
    /,?not-checked/,
    '',
  );

describe('an allergy in words', () => {
  it.each([
    'No known allergies except penicillin',
    'No known drug allergies, except for penicillin',
    'NKDA other than PCN',
    'None except amoxicillin',
    'No known allergies. Penicillin rash',
    'No known food allergies; penicillin',
    'No known allergies - penicillin (rash)',
    'Penicillin, no known food allergies',
    'Penicillin: no known food allergy',
    'Not allergic to sulfa but allergic to penicillin',
    'Keine bekannten Allergien außer Penicillin',
    "Pas d'allergie connue sauf pénicilline",
    'Sin alergias excepto penicilina',
    'No known food allergies penicillin',
    'Codeine (tolerates morphine); penicillin - anaphylaxis',
    'Sulfa (tolerates cephalexin) penicillin',
    'NSAIDs except celecoxib. Penicillin',
    'Tolerates cephalexin but not amoxicillin',
    'No allergies besides penicillin',
    'Rash on amoxicillin',
    'Treated with amoxicillin, then hives',
    'Peanuts (also amoxicillin)',
    'Augmentin diarrhoea',
    'Augmentin zorbs/quuxes',
    'Augmentin Duo',
  ])('"%s" covers amoxicillin', (text) =>
    expect(found('Amoxicillin 500 mg', text)).toBe('allergy'),
  );

  it.each([
    'Not allergic to penicillin',
    'Penicillin: no known allergy',
    'Sulfa; no allergy to penicillin',
    'No known allergies, tolerates penicillin',
    'No known allergies except latex',
    'All antibiotics except penicillin',
  ])('"%s" does not', (text) => expect(found('Amoxicillin 500 mg', text)).toBe(''));

  it.each([
    ['Augmentin Zorb', 'Amoxicillin'],
    ['Advil Sinus', 'Ibuprofen'],
    ['Ibuprofen 200 mg', 'Advil Sinus'],
    ['Esomeprazole 20 mg', 'Omeprazole'],
    ['Omeprazole 20 mg', 'Nexium'],
    ['Valaciclovir 500 mg', 'Aciclovir'],
  ])('covers %s when it is to %s', (name, to) => expect(found(name, to)).toBe('allergy'));

  it.each([
    ['EpiPen', 'Peanuts (carries EpiPen)', ''],
    ['EpiPen', 'Peanuts - EpiPen', ''],
    ['EpiPen', 'Latex, adrenaline', 'allergy'],
    ['Apixaban 5 mg', 'Warfarin - rash, switched to apixaban', ''],
    ['Warfarin 5 mg', 'NSAIDs (on warfarin)', 'allergy-noted'],
    ['Prednisone 5 mg', 'Sulfa - rash while on prednisone', ''],
  ])('beside %s, "%s" gives "%s"', (name, to, kinds) => expect(found(name, to)).toBe(kinds));

  it('may stand in the note of a denial', () => {
    const denial = (note: string) => allergy('NKDA', noted(note));
    expect(found('Amoxicillin', denial('Except penicillin - anaphylaxis'))).toBe('allergy');
    expect(found('Amoxicillin', denial('Took amoxicillin in May'))).toBe('');
  });

  it('spares a form or a relative that it says is tolerated', () => {
    expect(found('Esomeprazole 20 mg', 'Omeprazole, tolerates esomeprazole')).toBe('');
    expect(found('Celecoxib 100 mg', 'NSAIDs except celecoxib')).toBe('');
    expect(found('Naproxen 250 mg', 'Ibuprofen; no allergy to naproxen')).toBe('');
  });
});

describe('an allergy with only a code', () => {
  it.each([
    ['Amoxicillin 500 mg', SNOMED, '91936005', 'allergy'],
    ['Amoxicillin 500 mg', 'urn:oid:2.16.840.1.113883.6.88', '723', 'allergy'],
    ['Amoxicillin 500 mg', ATC, 'J01C', 'allergy'],
    ['Amoxicillin 500 mg', ATC, 'J01', 'allergy'],
    ['Amoxicillin 500 mg', ATC, 'J01CF99', 'allergy'],
    ['Naproxen 250 mg', ATC, 'M01AE01', 'allergy-related'],
    ['Amoxicillin 500 mg', LOCAL, '723', ''],
    ['Ceftriaxone 1 g', ATC, 'J01C', ''],
  ])('and %s: %s %s gives "%s"', (name, system, code, kinds) =>
    expect(found(name, byCode(system, code))).toBe(kinds),
  );

  it.each([
    ['the same code', [RXNORM, '999001'], [RXNORM, '999001'], true],
    ['the same local code', [LOCAL, 'Z-1'], [LOCAL, 'Z-1'], true],
    ['an ATC group above it', [ATC, 'L01EX99'], [ATC, 'L01E'], true],
    ['a class that its ATC code lies under', [ATC, 'J01CA99'], [SNOMED, '91936005'], true],
    ['another system', [LOCAL, '999001'], [RXNORM, '999001'], false],
    ['a sister group', [ATC, 'L01EX99'], [ATC, 'L01F'], false],
    ['a filler', [LOCAL, '0'], [LOCAL, '0'], false],
    ['a code for "unknown"', [SNOMED, '261665006'], [SNOMED, '261665006'], false],
  ])('beside an unknown name, with %s', (_, [system, code], [own, ownCode], matches) => {
    const chart = [taken('a', '', named('Zorbex', system, code!)), byCode(own!, ownCode!)];
    expect(isDue('a', ...chart)).toBe(!matches);
  });

  it('is named by what the code stands for', () => {
    const medicine = medicineOf('a', taken('a', 'Amoxicillin'), byCode(SNOMED, '91936005'));
    expect(warningsOf(medicine)).toEqual([
      expect.stringContaining('“penicillins (code 91936005)”'),
    ]);
  });

  it('is named by its substances, where it is no class', () => {
    const medicine = medicineOf('a', taken('a', 'Amoxicillin'), byCode(ATC, 'J01CR02'));
    expect(warningsOf(medicine)[0]).toContain('“amoxicillin, clavulanic acid (code J01CR02)”');
    expect(medicine.findings[0]!.facts).toEqual(['J01CR02']);
  });

  it('covers nothing once it is resolved', () =>
    expect(found('Amoxicillin', byCode(ATC, 'J01C', { clinicalStatus: 'resolved' }))).toBe(''));
});

describe('an allergy to a relative', () => {
  it.each([
    ['Cefuroxime 250 mg', 'Cefalexin'],
    ['Cefalexin 500 mg', 'Amoxicillin'],
    ['Cefadroxil 500 mg', 'Penicillin'],
    ['Cefprozil 250 mg', 'Ampicillin'],
    ['Cefradine 250 mg', 'Sultamicillin'],
    ['Amoxicillin 500 mg', 'Cefaclor'],
    ['Aztreonam', 'Ceftazidime'],
    ['Ramipril 5 mg', 'Lisinopril'],
    ['Entresto 49/51 mg', 'Lisinopril'],
    ['Morphine 10 mg', 'Codeine'],
    ['Dihydrocodeine 30 mg', 'Morphine'],
    ['Naproxen 250 mg', 'Ibuprofen'],
    ['Aspirin 81 mg', 'Diclofenac'],
    ['Meloxicam 15 mg', 'Aspirin'],
    ['Ibuprofen 200 mg', 'Salicylates'],
    ['Moxifloxacin 400 mg', 'Cipro'],
    ['Azithromycin 250 mg', 'Erythromycin'],
    ['Doxycycline 100 mg', 'Minocycline'],
    ['Sulfasalazine 500 mg', 'Bactrim'],
    ['Enoxaparin', 'Dalteparin'],
    ['Oxcarbazepine 300 mg', 'Carbamazepine'],
    ['Eslicarbazepine 800 mg', 'Carbamazepine'],
  ])('warns of %s beside %s', (name, to) => expect(found(name, to)).toBe('allergy-related'));

  it.each([
    ['Cefuroxime 250 mg', 'Penicillin'],
    ['Cefalexin 500 mg', 'Flucloxacillin'],
    ['Furosemide 40 mg', 'Sulfa'],
    ['Hydrochlorothiazide 25 mg', 'Bactrim'],
    ['Losartan 50 mg', 'Lisinopril'],
    ['Rosuvastatin 5 mg', 'Simvastatin'],
    ['Paracetamol 500 mg', 'Aspirin'],
  ])('says nothing of %s beside %s', (name, to) => expect(found(name, to)).toBe(''));

  it('leaves the dose, and names both', () => {
    const chart = [taken('a', 'Ramipril 5 mg'), allergy('Lisinopril')];
    expect(isDue('a', ...chart)).toBe(true);
    expect(warningsOf(medicineOf('a', ...chart))).toEqual([
      expect.stringMatching(/“Ramipril 5 mg” is related to “Lisinopril”.*same reaction.*today/),
    ]);
  });

  it('is told for each allergy, and rests on its notes', () => {
    const chart = [
      taken('a', 'Naproxen'),
      allergy('Ibuprofen', noted('In 2019')),
      allergy('Aspirin'),
    ];
    expect(medicineOf('a', ...chart).findings.map(({ facts }) => facts)).toEqual([
      ['Ibuprofen', 'In 2019'],
      ['Aspirin'],
    ]);
  });

  it('gives way to an allergy to the medicine itself', () =>
    expect(kindsOn('a', taken('a', 'Naproxen'), allergy('Ibuprofen'), allergy('Aleve'))).toBe(
      'allergy',
    ));
});

describe('an allergy’s note', () => {
  it.each([
    ['Degraded drug allergy', noted('Amoxicillin: throat swelled'), 'allergy-noted'],
    ['Antibiotic', noted('Rash on flucloxacillin'), 'allergy-noted'],
    ['Drug allergy', { reaction: [{ description: 'Hives after Amoxil' }] }, 'allergy-noted'],
    ['Drug allergy', noted('Tolerates amoxicillin'), ''],
    ['Sulfa', noted('Also anaphylaxis to amoxicillin'), 'allergy-noted'],
    ['Sulfa', { ...noted('Rash on amoxicillin'), clinicalStatus: 'resolved' }, ''],
    ['Codeine', noted('Began while on amoxicillin'), ''],
    ['Peanut', noted('Began while on amoxicillin'), ''],
  ])('on "%s", %j, gives "%s"', (name, fields, kinds) =>
    expect(found('Amoxicillin 500 mg', allergy(name, fields))).toBe(kinds),
  );
});

it.each(['EpiPen', 'Cetirizine 10 mg', 'Prednisone 5 mg', 'Salbutamol'])(
  'a note on a reaction does not blame the %s that treats it',
  (name) => expect(found(name, allergy('Wasps', noted(`Anaphylaxis. ${name} helped`)))).toBe(''),
);

describe('what could not be read', () => {
  const listed = (...resources: unknown[]) =>
    listAllergies(chartOf(...resources), 'Patient/pat').listed;
  const isChecked = (one: object) => !listed(one)[0]!.notes.includes('not-checked');

  it.each([
    allergy('Zorbamycin'),
    allergy('Antibiotics'),
    allergy('Penicillin, Zorbamycin'),
    allergy('Peanuts and Zorbamycin'),
    allergy('Codeine, antibiotics'),
    allergy('Latex, antibiotics'),
    allergy('Zorbamycin', { category: ['food', 'medication'] }),
    byCode(LOCAL, 'A-17'),
    allergy('', { reaction: [{ description: 'Rash' }] }),
  ])('is marked: %j', (one) => expect(isChecked(one)).toBe(false));

  it.each([
    allergy('Penicillin - felt peculiar'),
    allergy('Penicillin, rash, wheezing'),
    allergy('Sulfa (Zorbed)'),
    allergy('Substance with penicillin structure and antibacterial mechanism of action'),
    allergy('Strawberry extract'),
    allergy('Allergy to peanuts'),
    allergy('Peanut oil'),
    allergy('Penicillin, no other known allergies'),
    allergy('Hausstaubmilben'),
    allergy('Allergie aux acariens'),
    allergy('Alergia al polen'),
    allergy('Rambutan', { category: ['food'] }),
    allergy('Zorbamycin', { clinicalStatus: 'resolved' }),
    allergy('', { code: { text: 'Zorbamox', ...coded(RXNORM, '723') } }),
    byCode(SNOMED, '91935009'),
  ])('is not claimed of %j', (one) => expect(isChecked(one)).toBe(true));

  it('keeps allergies with no name apart, each with its code and its notes', () => {
    const all = listed(
      byCode(LOCAL, 'A-17', noted('In 2019')),
      byCode(LOCAL, 'A-17'),
      byCode(LOCAL, 'B-23'),
      allergy('', noted('Some tablet')),
      allergy('', noted('Some cream')),
    );
    expect(all.map((one) => [allergyNameOf(one, en), ...allergyRemarksOf(one)])).toEqual([
      ['Substance not named (code A-17)', 'In 2019'],
      ['Substance not named (code B-23)'],
      ['Substance not named', 'Some tablet'],
      ['Substance not named', 'Some cream'],
    ]);
  });
});

describe('a prohibition', () => {
  const ban = (fields: object) => taken('x', '', { doNotPerform: true, ...fields });

  it.each([
    ['Escitalopram 10 mg', named('Citalopram')],
    ['Eliquis 5 mg', named('Blood thinners')],
    ['Naproxen 250 mg', named(undefined, ATC, 'M01A')],
    ['Warfarin 5 mg', named(undefined, RXNORM, '11289')],
  ])('covers %s by a form or a code: %j', (name, fields) =>
    expect(kindsOn('a', taken('a', name), ban(fields))).toBe('prohibited'),
  );

  it('does not cover the medicine that is its reason', () =>
    expect(kindsOn('a', taken('a', 'Warfarin 5 mg'), ban(named('NSAIDs while on warfarin')))).toBe(
      '',
    ));
});

describe('an allergy with only the code of an ingredient', () => {
  const ASK = 'http://fhir.de/CodeSystem/ask';
  const ABSENT = 'http://terminology.hl7.org/CodeSystem/data-absent-reason';
  const isFound = (ingredient: object, system: string, code: string, ...more: unknown[]) =>
    kindsOn(
      'a',
      taken('a', '', {
        medicationCodeableConcept: undefined,
        medicationReference: to('Medication/m'),
      }),
      medication('m', 'Quuxamab 5 mg tablet', { ingredient: [ingredient] }),
      byCode(system, code),
      ...more,
    )
      .split(',')
      .includes('allergy');

  it.each([
    [ASK, '90001', {}],
    [SNOMED, '999000011', {}],
    [ASK, '90001', { isActive: false }],
    [ASK, '90001', { isActive: false, strength: { numerator: { value: 5, unit: 'mg' } } }],
  ])('is found by %s %s, in %j', (system, code, fields) => {
    const ingredient = { itemCodeableConcept: coded(system, code), ...fields };
    expect(isFound(ingredient, system, code)).toBe(true);
    expect(isFound(ingredient, system, `${code}2`)).toBe(false);
  });

  it('is found inside a mixture', () => {
    const base = medication('base', 'Base', {
      ingredient: [{ itemCodeableConcept: coded(ASK, '90001') }],
    });
    expect(isFound({ itemReference: to('Medication/base') }, ASK, '90001', base)).toBe(true);
  });

  it.each([
    [ABSENT, 'unknown'],
    [SNOMED, '261665006'],
  ])('is not found by the placeholder %s %s', (system, code) =>
    expect(isFound({ itemCodeableConcept: coded(system, code) }, system, code)).toBe(false),
  );
});
