/** The name and codes of a medicine or an allergen, from wherever the vendor put them. */
import { wordKeysOf } from '../../lexicon/index.ts';
import { mapDefined, type Coding } from '../../model/index.ts';
import { scheduleNamed } from '../../text/index.ts';
import { linesOf, passageOf } from './narrative.ts';
import { nameIn, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { first, type Tag } from './tree.ts';
import { codingsOf, labelOf, RXNORM, type Concept } from './values.ts';
import { soundsLikeDirections } from './words.ts';

/** SNOMED CT codes that say only what kind of entry this is. */
const GENERIC_CODES = new Set([
  '410942007', // Drug or medicament
  '105590001', // Substance
  '373873005', // Pharmaceutical or biologic product
  '261665006', // Unknown
]);

const hasStrength = (name: string | undefined): boolean => /\d/.test(name ?? '');

/** The code in "Ampicillin [RxNorm: 733]" is no part of the name, and no strength. */
const withoutRxNorm = (name: string | undefined): string | undefined =>
  name?.replace(/[[(]rxnorm[:\s]*\d+[\])]/i, '').trim() || name;

export function productCodings(product: Tag | undefined): Coding[] {
  return codingsOf(first(product, 'code')).filter(({ code = '' }) => !GENERIC_CODES.has(code));
}

/** The words in the code's `originalText`, unless its reference leads to a whole row or to another column. */
function originalWords(product: Tag | undefined, section: Section): string | undefined {
  const original = first(product, 'code', 'originalText');
  const { row, cell, whole } = section.placeOf(original);
  const target = section.narrative.targetOf(original);
  const isInOtherColumn = cell && cell.column !== 'name' && (cell.column ?? nameIn(row));
  const misplaced = whole || isInOtherColumn;
  return (
    passageOf(original) ??
    (misplaced ? undefined : passageOf(target) && linesOf(target)[0]?.replace(/:$/, ''))
  );
}

/** Some vendors put the directions where the name belongs. "Daily Vitamin" is a name if another name bears it out. */
export function directionsAsName(
  product: Tag | undefined,
  row: Row | undefined,
  section: Section,
): string | undefined {
  const words = originalWords(product, section);
  if (!words || !soundsLikeDirections(words)) return undefined;
  const displays = productCodings(product).map(({ display }) => display);
  const others = mapDefined(
    [...displays, passageOf(first(product, 'name')), nameIn(row)],
    (name) => (name ? wordKeysOf(name)[0] : undefined),
  );
  const own = wordKeysOf(words);
  const isBorneOut = others.some((opening) => own.includes(opening));
  const isDirections = others.length ? !isBorneOut : scheduleNamed(words) !== undefined;
  return isDirections ? words : undefined;
}

/** The author's own name for it. */
function writtenName(
  product: Tag | undefined,
  row: Row | undefined,
  section: Section,
): string | undefined {
  return directionsAsName(product, row, section) ? undefined : originalWords(product, section);
}

/** The codes' own names come first, as a reference may be wrong. */
export function productNames(product: Tag | undefined, section: Section): string[] {
  const displays = productCodings(product).map(({ display }) => display);
  return mapDefined(
    [...displays, writtenName(product, undefined, section), passageOf(first(product, 'name'))],
    (name) => name,
  );
}

export function productOf(
  product: Tag | undefined,
  row: Row | undefined,
  section: Section,
): Concept {
  const coding = productCodings(product);
  const pointedAt = section.placeOf(first(product, 'code', 'originalText')).row;
  const written = !pointedAt || pointedAt === row ? writtenName(product, row, section) : undefined;
  const display = labelOf({ coding });
  const coded = display ?? passageOf(first(product, 'name'));
  // The row may have the brand that the patient knows, where the code names only the substance.
  const [opening = ''] =
    withoutRxNorm(nameIn(row))
      ?.toLowerCase()
      .match(/\p{L}+/u) ?? [];
  const name = withoutRxNorm(
    written ?? (coded?.toLowerCase().includes(opening) ? coded : nameIn(row)),
  );
  if (!name || hasStrength(name)) return { coding, text: name };

  // A bare name would hide the strength, where the row or a code has it.
  const [strength] = textsIn(row, 'strength');
  const fuller = [withoutRxNorm(nameIn(row)), display].find(
    (other) => hasStrength(other) && other?.toLowerCase().includes(name.toLowerCase()),
  );
  return { coding, text: hasStrength(strength) ? `${name} ${strength}` : (fuller ?? name) };
}

/** Equal keys mean the same product. */
export function productKeys({ coding = [], text }: Concept): string[] {
  const codes = mapDefined(coding, ({ system, code }) => (system === RXNORM ? code : undefined));
  return text ? [text.toLowerCase(), ...codes] : codes;
}
