/** The unit of a quantity, from its code and its author's word. */
import { withoutTag } from '../../fhir/index.ts';
import { partsOfRatio, unitNamed } from '../../lexicon/index.ts';
import { isScaled, lookUp, type Measure, type UnitName } from '../../model/index.ts';
import { byCode } from './codes.ts';
import { GERMAN_PLAN, UNIT_CODES } from './unit-codes.ts';

const UNITS = byCode(UNIT_CODES);

/** "1" and "each" count things without naming them. */
const COUNT = /^\{?(?:1|ea|each)\}?$/i;

const NO_UNIT: Measure = {};

/** UCUM writes "{tbl}" and "[iU]". */
function nameOf(word: string): UnitName | undefined {
  return (
    UNITS.get(word) ??
    UNITS.get(word.replace(/[\s.'()[\]{}]/g, '').toLowerCase()) ??
    unitNamed(word)
  );
}

/** A unit that we know whole, such as "mg/(kg.h)" or "millilitres per hour". */
function knownMeasure(text: string): Measure | undefined {
  const name = nameOf(text);
  if (name) return { name };
  const [head = '', ...rest] = partsOfRatio(text);
  const per = rest.flatMap((part) => part.split(/\.(?=.)| and /)).map(nameOf);
  const top = nameOf(head);
  const counted = !head || COUNT.test(head);
  return per.length && per.every((part) => part !== undefined) && (top ?? counted)
    ? { name: top, per }
    : undefined;
}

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
export function readMeasure(
  unit: string | undefined,
  code: string | undefined,
  system = '',
): Measure | undefined {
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
