/** Product names as each country's register writes them, and allergies as people do. Model-written. */
import { describe, expect, it } from 'vitest';
import { spellingOf } from '../../../src/medications/substances/spelling.ts';
import { SubstanceTable } from '../../../src/medications/substances/table.ts';
import { wayOfWord } from '../../../src/medications/substances/ways.ts';
import classes from '../../../substances/classes.json';
import combinations from '../../../substances/combinations.json';
import substances from '../../../substances/substances.json';

const table = new SubstanceTable({ substances, combinations, classes });
const CO_AMOXICLAV = 'amoxicillin + clavulanic acid';
const PEN_V = 'phenoxymethylpenicillin';

type Case = readonly [country: string, name: string, substances: string];

function reads(cases: readonly Case[]): void {
  it.each(cases)('%s: %s', (_, name, expected) => {
    expect(table.inName(name)).toEqual({ substances: expected.split(' + '), complete: true });
  });
}

const atLeast = (name: string): string => table.readName(name).atLeast.substances.join(' + ');

describe('a penicillin', () => {
  // prettier-ignore
  reads([
    ['US', 'Bicillin L-A 1,200,000 units/2 mL syringe', 'benzylpenicillin'],
    ['US', 'penicillin G procaine 600,000 units/mL injection', 'benzylpenicillin'],
    ['US', 'Talicia delayed-release capsule', 'amoxicillin + omeprazole + rifabutin'],
    ['US', 'Voquezna Dual Pak', 'amoxicillin + vonoprazan'],
    ['UK', 'Co-fluampicil 250mg/250mg capsules', 'ampicillin + flucloxacillin'],
    ['UK', 'Pen V 250mg tablets', PEN_V],
    ['UK', 'Amoram 1g tablets', 'amoxicillin'],
    ['UK', 'Augmentin 400/57 SF oral suspension', CO_AMOXICLAV],
    ['UK', 'Temocillin 1g powder for solution for injection vials', 'temocillin'],
    ['CA', 'NOVAMOXIN CAP 500MG', 'amoxicillin'],
    ['CA', 'APO-AMOXI CLAV 875/125', CO_AMOXICLAV],
    ['CA', 'NOVO-PEN-VK 300MG', PEN_V],
    ['CA', 'PRZ-AMOXICILLIN 250MG', 'amoxicillin'],
    ['CA', 'APO-CLOXI CAP 250MG', 'cloxacillin'],
    ['CA', 'CLAVULIN-500F TAB', CO_AMOXICLAV],
    ['AU', 'Alphaclav Duo Forte 875/125 tablet', CO_AMOXICLAV],
    ['AU', 'Clamoxyl Duo 500/125 tablet', CO_AMOXICLAV],
    ['AU', 'Distaph 500 mg capsule', 'dicloxacillin'],
    ['AU', 'LPV 500 mg capsule', PEN_V],
    ['AU', 'Nexium Hp7', 'amoxicillin + clarithromycin + esomeprazole'],
    ['DE', 'Amoxi-Clavulan STADA TS 250/62,5 mg', CO_AMOXICLAV],
    ['DE', 'PenHEXAL 1,5 Mega Filmtabletten', PEN_V],
    ['DE', 'Infectocillin parenteral 5 Mega', 'benzylpenicillin'],
    ['DE', 'Unacid PD oral 375 mg', 'sultamicillin'],
    ['DE', 'Amoxi-saar 1000 mg', 'amoxicillin'],
    ['DE', 'Amoxi-saar plus Filmtabletten', CO_AMOXICLAV],
    ['DE', 'Amoxicillin-ratiopharm comp. 500 mg/125 mg', CO_AMOXICLAV],
    ['AT', 'Amoxacid 1 g - Filmtabletten', CO_AMOXICLAV],
    ['AT', 'Ospen 1500 - Filmtabletten', PEN_V],
    ['AT', 'Xiclav 1 g - Filmtabletten', CO_AMOXICLAV],
    ['CH', 'CO-AMOXI Mepha Filmtabl 625 mg', CO_AMOXICLAV],
    ['CH', 'Co-Amoxicillin Sandoz 1 g', CO_AMOXICLAV],
    ['CH', 'CO-AMOXICILLIN Spirig HC Filmtabl 625 mg', CO_AMOXICLAV],
    ['CH', 'FLOXAPEN Kaps 250 mg', 'flucloxacillin'],
    ['FR', 'AMODEX 500 mg, gélule', 'amoxicillin'],
    ['FR', 'ISTOPEN 1 g, poudre pour solution injectable', 'oxacillin'],
    ['ES', 'AMOXICILINA/AC. CLAVULANICO CINFA 875/125 mg COMPRIMIDOS', CO_AMOXICLAV],
    ['ES', 'ANACLOSIL 500 mg CAPSULAS DURAS', 'cloxacillin'],
    ['ES', 'PENILEVEL 600.000 UI INYECTABLE', 'penicillin'],
    ['NL', 'Amoxicilline/clavulaanzuur tablet 500/125mg', CO_AMOXICLAV],
    ['NL', 'Feneticilline capsule 250mg', 'pheneticillin'],
    ['NL', 'Augmentin suikervrij pdr v susp 400/57mg/5ml', CO_AMOXICLAV],
    ['NL', 'Flucloxacilline cf injectiepoeder flacon 250mg', 'flucloxacillin'],
    ['NL', 'Flucloxacilline pch capsule 500mg', 'flucloxacillin'],
    ['NL', 'Fenoxymethylpenicilline tablet 250mg', PEN_V],
  ]);

  it('is in its classes, as is every substance with that ending', () => {
    const keys = Object.keys(substances).filter((key) => /cillin(am)?$/.test(key));
    const found = new Set(keys.map((key) => String(table.classesOf(key))));
    expect([...found]).toEqual(['penicillins,beta-lactams']);
  });
});

describe('methotrexate', () => {
  const names = [
    ['US', 'RediTrex 15 mg/0.6 mL prefilled syringe'],
    ['UK', 'Zlatal 15mg/0.6ml solution for injection pre-filled syringes'],
    ['CA', 'PMS-METHOTREXATE 2.5MG'],
    ['AU', 'Trexject 15 mg/0.3 mL injection'],
    ['AU', 'Methoblastin PFS 20 mg/0.8 mL injection'],
    ['AU', 'ARX-Methotrexate 10 mg tablet'],
    ['DE', 'metex FS 15 mg Fertigspritze'],
    ['DE', 'MTX HEXAL injekt 15 mg'],
    ['AT', 'Ebetrexat 10 mg Tabletten'],
    ['CH', 'Methrexx 15 mg/0.75 ml'],
    ['FR', 'IZIXATE 15 mg/0,30 mL, solution injectable en stylo injecteur prérempli'],
    ['FR', 'IMENOR 10 mg, comprimé sécable'],
    ['ES', 'BERTANEL 15 mg/0,75 ml SOLUCION INYECTABLE EN JERINGA PRECARGADA'],
    ['ES', 'IMETH SEMANAL 10 MG/0,4 ML SOLUCION INYECTABLE EN JERINGA PRECARGADA'],
    ['ES', 'METOJECT PEN SEMANAL 15 MG SOLUCION INYECTABLE EN PLUMA PRECARGADA'],
    ['ES', 'GLOFER SEMANAL 20 MG SOLUCION INYECTABLE EFG'],
    ['ES', 'QUINUX 25 MG/ML SOLUCION INYECTABLE'],
    ['NL', 'Methotrexaat tablet 2,5mg'],
    ['NL', 'EBETREX INJVLST 20MG/ML WWSP 1ML'],
    ['NL', 'Injexate injvlst 50mg/ml wwsp 0,3ml'],
  ] as const;
  reads(names.map(([country, name]) => [country, name, 'methotrexate']));
});

describe('an oral anticoagulant', () => {
  reads([
    ['US', 'Jantoven 5 mg tablet', 'warfarin'],
    ['UK', 'Phenindione 25mg tablets', 'phenindione'],
    ['CA', 'TARO-WARFARIN 5MG', 'warfarin'],
    ['CA', 'MINT-APIXABAN 5MG', 'apixaban'],
    ['AU', 'iXarola 20 mg tablet', 'rivaroxaban'],
    ['DE', 'Phenpro.-ratiopharm 3 mg Tabletten', 'phenprocoumon'],
    ['DE', 'Rivarolto 20 mg Filmtabletten', 'rivaroxaban'],
    ['AT', 'Marcoumar - Tabletten', 'phenprocoumon'],
    ['CH', 'SINTROM mitis Tabl 1 mg', 'acenocoumarol'],
    ['CH', 'XARELTO vascular Filmtabl 2.5 mg', 'rivaroxaban'],
    ['FR', 'MINI-SINTROM 1 mg, comprimé', 'acenocoumarol'],
    ['ES', 'ELMARDYA 10 MG COMPRIMIDOS EFG', 'rivaroxaban'],
    ['ES', 'DABIGATRAN ETEXILATO NORMON 110 MG CAPSULAS DURAS EFG', 'dabigatran'],
    ['NL', 'Fenprocoumon tablet 3mg', 'phenprocoumon'],
    ['NL', 'Dabigatranetexilaat capsule 150mg', 'dabigatran'],
    ['NL', 'Eliquis tablet filmomhuld 5mg', 'apixaban'],
  ]);

  it.each(['ZORB-APIXABAN', 'APIXABAN ZORBFARMA 5 MG COMPRIMIDOS EFG'])(
    'is found beside an unknown maker: %s',
    (name) => {
      expect(atLeast(name)).toBe('apixaban');
    },
  );
});

describe('other medicines in serious interactions', () => {
  reads([
    ['CH', 'Algifor forte 400 mg', 'ibuprofen'],
    ['DE', 'Dolormin für Frauen', 'naproxen'],
    ['NL', 'Carbasalaatcalcium 100mg', 'aspirin'],
    ['UK', 'Diclofenac 140mg medicated plasters', 'diclofenac'],
    ['NL', 'Naproxen CF tablet 500mg', 'naproxen'],
    ['NL', 'Ferrofumaraat tablet 200mg', 'iron'],
    ['FR', 'GYNERGENE CAFEINE, comprimé', 'caffeine + ergotamine'],
    ['NL', 'Metoprololtartraat tablet 50mg', 'metoprolol'],
    ['DE', 'Huminsulin Basal KwikPen', 'isophane insulin'],
    ['CA', 'NOVOLIN GE NPH PENFILL', 'isophane insulin'],
    ['US', 'Kazano 12.5-500 mg tablet', 'alogliptin + metformin'],
  ]);
});

describe('a name that begins or ends like another product', () => {
  reads([
    ['US', 'Promethazine VC syrup', 'phenylephrine + promethazine'],
    ['US', 'Promethazine VC with codeine', 'codeine + phenylephrine + promethazine'],
    ['UK', 'Beta-Adalat modified-release capsules', 'atenolol + nifedipine'],
    ['UK', 'Daktarin Gold 2% cream', 'ketoconazole'],
    ['US', 'Aleve Arthritis Pain Gel', 'diclofenac'],
    ['FR', 'TRIATEC 5 mg, comprimé sécable', 'ramipril'],
    ['FR', 'TRIATEC 2,5 mg, comprimé sécable', 'ramipril'],
  ]);

  it.each([
    'Triatec',
    'Triatec-30',
    'TRIATEC-8 TAB',
    'Triatec 30 mg',
    'Norpramin 20 mg',
    'Kalma 500 mg Filmtabletten',
    'MTX Support',
    'LPV/r 200/50 mg',
    'Aleve Arthritis Pain',
  ])('holds nothing, even for a warning: %s', (name) => {
    expect([atLeast(name), ...table.inName(name).substances]).toEqual(['']);
  });
});

describe('a form', () => {
  it.each(
    Object.entries({
      plasters: 'patch',
      Schmerzpflaster: 'patch',
      emplâtre: 'patch',
      apósito: 'patch',
      matrixpleister: 'patch',
      crème: 'skin',
      oogdruppels: 'eye',
      oordr: 'ear',
      neusspray: 'nose',
      injvlst: 'injected',
    }),
  )('%s has the way %s', (word, way) => {
    expect(wayOfWord(spellingOf(word))).toBe(way);
  });
});

describe('a device', () => {
  it.each([
    'Foley catheter 16 Fr',
    'Compression stockings',
    'Sharps bin 1 litre',
    'Ostomy pouch',
    'Kompressionsstrümpfe',
    'Bas de contention',
    'Sonda vesical',
  ])('is no medicine: %s', (name) => {
    expect(table.readName(name).isDevice).toBe(true);
  });

  it.each([
    ['Heparin catheter flush 100 units/mL', 'heparin'],
    ['Chlorhexidine swabs', 'chlorhexidine'],
    ['Nicotine pouch 4 mg', 'nicotine'],
  ])('may carry one: %s', (name, substance) => {
    expect(atLeast(name)).toBe(substance);
  });
});

describe('a class in an allergy list', () => {
  // prettier-ignore
  const written = {
    'beta-lactams': [
      'ß-Lactam-Antibiotika', 'ß-Laktame', 'ßlactam', 'β-lactams', 'B-lactams', 'Betalactamantibiotica',
    ],
    'beta-blockers': ['ß-Blocker', 'Bètablokkers'],
    penicillins: ['Pen VK', 'penicilin', 'Pennicillin', 'PENICILLAN', 'Penicilline-allergie'],
    cephalosporins: ['Cephalosporins', 'Cefalosporinen', 'Cephalosporinallergie'],
    quinolones: ['Fluorochinolonen', 'Flouroquinolones'],
    macrolides: ['Macroliden', 'Macrolide Antibiotics'],
    sulfonamides: ['Sulfa (Sulfonamide Antibiotics)', 'Sulfonamiden'],
    nsaids: ["NSAID's", 'NSAID’s', 'Anti-inflammatoires', 'Antiinflamatorios'],
    corticosteroids: ['Anti-inflammatoires stéroïdiens'],
    pyrazolones: ['Alergia a pirazolonas'],
    'ace-inhibitors': ['ACE-remmers', "Inhibiteurs de l'ECA"],
    sartans: ['ARB-Angiotensin Receptor Antagonist'],
    statins: [
      'Statins-HMG-CoA Reductase Inhibitors', '3-hydroxy-3-methylglutaryl-coenzyme A reductase inhibitor',
    ],
    'proton-pump-inhibitors': ['Protonpompremmers'],
    opioids: ['Opiaten', 'Mórficos'],
  };
  const cases = Object.entries(written).flatMap(([key, texts]) => texts.map((text) => [text, key]));

  it.each(cases)('%s', (text, key) => {
    expect(table.inWarning(text)).toEqual({ substances: [], classes: [key] });
  });

  it('may be given by a brand', () => {
    expect(table.inWarning('Bicillin L-A').substances).toEqual(['benzylpenicillin']);
  });

  it('is not penicillamine or a mould', () => {
    expect(table.inWarning('Penicillamine, Penicillium').classes).toEqual([]);
  });
});
