import { isScaled, type Measure, type UnitName } from '../../dosage/units.ts';
import { withoutTag } from '../concept.ts';
import { bySynonym, remembering } from './synonyms.ts';
import { lookUp } from '../json.ts';

/** UCUM, then words in English, German and French, HL7's drug forms, EDQM (15…) and SNOMED CT. */
const UNITS = bySynonym<UnitName>({
  s: 's sec second sekunde',
  min: 'min minute',
  h: 'h hr hrs hour stunde std heure',
  d: 'd day tag jour',
  wk: 'wk wks week woche semaine',
  mo: 'mo month monat mois',
  a: 'a yr year jahr an ans année',
  ng: 'ng nanogram 258686002',
  ug: 'ug µg μg mcg microgram mikrogram 258685003',
  mg: 'mg milligram 258684004',
  g: 'g gm gram 258682000',
  kg: 'kg kilogram',
  ml: 'ml cc milliliter millilitre 258773002',
  l: 'l liter litre 258770004',
  m2: 'm2 m² m2bsa',
  mmol: 'mmol millimole 258718000',
  meq: 'meq milliequivalent',
  unit: 'u e unt unit einheit unité 767525000',
  iu: 'iu ie ui internationalunit 258997004',
  millionIu: '10*6iu mioie mioui',
  tablet: 'tbl ftbl filmtablette tab tabl tablet tablette comprimé cp cpr 15054000 732936001 428673006 385055001',
  capsule: 'cap capsule kapsel kps gélule géluleoucapsulemolle 15012000 732937005 428641000 385049006',
  piece: 'piece stück stk pièce',
  drop: 'drp drop gtt tropfen goutte opdrop otdrop ndrop ordrop 15022000 732994000',
  puff: 'puff actuat actuation hub hübe bouffée 15001000 15061000 732981002',
  spray: 'spray spry sprühstoß pulvérisation',
  patch: 'patch pflaster dispositiftransdermique tpat 15036000 15042000 733005001',
  sachet: 'sachet dosierbriefchen 15045000 733013000',
  suppository: 'supp suppository suppositories zäpfchen suppositoire 15051000 733019001',
  pessary: 'pessary pessaries ovule vagsupp 15039000 733007009',
  lozenge: 'lozenge lutschtablette ortroche 15029000',
  ampoule: 'ampoule ampule ampulle 15002000 732978007',
  vial: 'vial 15060000 733026001',
  bottle: 'bottle flasche 15009000 732986007',
  bag: 'bag poche 15005000 732982009',
  syringe: 'syringe spritze seringue 15052000 733020007',
  application: 'application appl appln anwendung 413568008',
  dose: 'dose dosis einzeldosis 408102007 3317411000001100',
  teaspoon: 'tsp tsp_us tsp_m teaspoon teelöffel',
  tablespoon: 'tbs tbs_us tbs_m tbsp tablespoon esslöffel',
});

/** The German medication plan's codes, which look like UCUM's and are not: its `s` is mL and its `g` a dose. */
// prettier-ignore
const GERMAN_PLAN = {
  '#': 'Messlöffel', 0: 'Messbecher', 1: 'Stück', 3: 'Flasche', 4: 'Beutel', 5: 'Hub', 6: 'Tropfen', 7: 'Teelöffel',
  8: 'Esslöffel', 9: 'E', g: 'Einzeldosis', o: 'Sprühstoß', p: 'IE', q: 'cm', r: 'l', s: 'ml', t: 'g', v: 'mg',
};

/** "1" and "each" count things without naming them. */
const COUNT = /^\{?(?:1|ea|each)\}?$/i;

const NO_UNIT: Measure = {};

function nameOf(word: string): UnitName | undefined {
  const known = UNITS.get(word);
  if (known) return known;
  const plain = word.toLowerCase().replace(/\((?:s|e|n|en)\)|[\s.'()[\]{}]/g, '');
  // Plurals, and the longer spellings of "gram". Symbols are too short to have either.
  const stems = plain.length > 3 ? [/[sne]$/, /(?:es|en|me?s?)$/].map((ending) => plain.replace(ending, '')) : [];
  return [plain, ...stems].map((stem) => UNITS.get(stem)).find(Boolean);
}

/** A unit that we know whole, such as "mg/(kg.h)" or "millilitres per hour". */
const knownMeasure = remembering((text): Measure | undefined => {
  const name = nameOf(text);
  if (name) return { name };
  const [head = '', ...rest] = text.split(/\/| (?:per|pro|par) /);
  const per = rest.flatMap((part) => part.split(/\.(?=.)| and /)).map(nameOf);
  const top = nameOf(head);
  const counted = !head || COUNT.test(head);
  return per.length && per.every((part) => part !== undefined) && (top ?? counted) ? { name: top, per } : undefined;
});

/** A unit whose first word we may know, as in "mcg/5 mL", so that no unsafe abbreviation gets through. */
function partlyKnown(text: string): Measure {
  const [, head = '', words] = /^([^\s/]+) ?(.+)$/.exec(text) ?? [];
  const name = /[\s/]/.test(text) ? nameOf(head) : undefined;
  // "a" and "an" are years only on their own.
  return name && !/^[ads]n?$/i.test(head) ? { name, words } : { words: text };
}

function codeAsWord(code: string, system: string): string | undefined {
  if (system.includes('DOSIEREINHEIT')) return lookUp(GERMAN_PLAN, code);
  if (/unitsofmeasure|ucum|^$/i.test(system)) return code.replace(/^\[anti.Xa.U]$/, 'U anti-Xa');
  if (code.length > 1 && knownMeasure(code)) return code;
  // HL7 names its many kinds of tablet, capsule and patch by adding to these.
  return system.endsWith('DrugForm') ? /TAB|CAP|SUPP|SPRY|TPAT/.exec(code)?.[0] : undefined;
}

/** An empty measure is a plain count. Undefined means a unit that cannot be put into words. */
export function readMeasure(unit: string | undefined, code: string | undefined, system = ''): Measure | undefined {
  const symbol = code && codeAsWord(code, system);
  const coded = symbol ? knownMeasure(symbol) : undefined;
  if (coded && unit === symbol) return coded;
  const word = unit && !COUNT.test(unit) && !/^\d+$/.test(unit) ? withoutTag(unit) : undefined;
  if (!word) {
    if (coded) return coded;
    if (COUNT.test(unit ?? code ?? '1')) return NO_UNIT;
    return symbol && /\p{L}/u.test(symbol) && !symbol.includes('*')
      ? partlyKnown(symbol.replace(/[[\]{}]/g, ''))
      : undefined;
  }
  const written = knownMeasure(word) ?? partlyKnown(word.replace(/^\{(.*)\}$/, '$1'));
  if (!coded) return written;
  // UCUM's braces hold only a remark, so there the author's word is the unit.
  if (!written.name) return symbol?.startsWith('{') ? written : coded;
  if (written.name === coded.name && written.words) return coded.per ? coded : written;
  const differs = written.name !== coded.name || written.per?.join() !== coded.per?.join();
  // Among things that are counted the author's word is the better one. Among measures neither can be trusted.
  return differs && (isScaled(written.name) || isScaled(coded.name))
    ? { ...coded, words: `(${word})`, disputed: true }
    : written;
}
