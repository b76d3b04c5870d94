/** The name and codes of a medicine or an allergen, from wherever the vendor put them. */
import { mapDefined, type Coding } from '../../model/index.ts';
import { linesOf, passageOf } from './narrative.ts';
import { nameIn, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { first, type Tag } from './tree.ts';
import { codingsOf, labelOf, RXNORM, type Concept } from './values.ts';

/** SNOMED CT codes that say only what kind of entry this is. */
const GENERIC_CODES = new Set([
  '410942007', // Drug or medicament
  '105590001', // Substance
  '373873005', // Pharmaceutical or biologic product
  '261665006', // Unknown
]);

const hasStrength = (name: string | undefined): boolean => /\d/.test(name ?? '');

export function productCodings(product: Tag | undefined): Coding[] {
  return codingsOf(first(product, 'code')).filter(({ code = '' }) => !GENERIC_CODES.has(code));
}

/** The author's own name for it, unless the reference leads to a whole row or to another column. */
function writtenName(product: Tag | undefined, section: Section): string | undefined {
  const original = first(product, 'code', 'originalText');
  const { cell, whole } = section.placeOf(original);
  const target = section.narrative.targetOf(original);
  const misplaced = whole || (cell?.column ?? 'name') !== 'name';
  return (
    passageOf(original) ??
    (misplaced ? undefined : passageOf(target) && linesOf(target)[0]?.replace(/:$/, ''))
  );
}

/** The codes' own names come first, as a reference may be wrong. */
export function productNames(product: Tag | undefined, section: Section): string[] {
  const displays = productCodings(product).map(({ display }) => display);
  return mapDefined(
    [...displays, writtenName(product, section), passageOf(first(product, 'name'))],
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
  const written = !pointedAt || pointedAt === row ? writtenName(product, section) : undefined;
  const display = labelOf({ coding });
  const coded = display ?? passageOf(first(product, 'name'));
  // The row may have the brand that the patient knows, where the code names only the substance.
  const [opening = ''] =
    nameIn(row)
      ?.toLowerCase()
      .match(/\p{L}+/u) ?? [];
  const name = written ?? (coded?.toLowerCase().includes(opening) ? coded : nameIn(row));
  if (!name || hasStrength(name)) return { coding, text: name };

  // A bare name would hide the strength, where the row or a code has it.
  const [strength] = textsIn(row, 'strength');
  const fuller = [nameIn(row), display].find(
    (other) => hasStrength(other) && other?.toLowerCase().includes(name.toLowerCase()),
  );
  return { coding, text: hasStrength(strength) ? `${name} ${strength}` : (fuller ?? name) };
}

/** Equal keys mean the same product. */
export function productKeys({ coding = [], text }: Concept): string[] {
  const codes = mapDefined(coding, ({ system, code }) => (system === RXNORM ? code : undefined));
  return text ? [text.toLowerCase(), ...codes] : codes;
}
