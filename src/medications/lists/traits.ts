/** What can show two records to be the same medicine, or not to be. */
import { addTo, unique, type Coding, type Product } from '../model/index.ts';
import { ingredientStrength, strengthKey } from '../substances/index.ts';

/** The systems whose codes identify a product. ATC is not among them: it names a class. */
const PRODUCT_SYSTEMS: readonly (readonly [string, RegExp])[] = [
  ['RxNorm', /rxnorm|\b2\.16\.840\.1\.113883\.6\.88$/i],
  ['SNOMED CT', /snomed\.info\/sct|\b2\.16\.840\.1\.113883\.6\.96$/],
  ['dm+d', /dmd\.nhs\.uk/],
  ['NDC', /\/ndc$|\b2\.16\.840\.1\.113883\.6\.69$/],
  ['PZN', /\/pzn$|\b1\.2\.276\.0\.76\.4\.6$/],
  ['CIP', /[/_-]cip(-?13)?$/i],
  ['UCD', /[/_-]ucd(-?13)?$/i],
  ['GTIN', /gs1\.org\/gtin|\b2\.51\.1\.1$|\b1\.3\.160$/],
];

export function productSystemOf({ system = '' }: Coding): string | undefined {
  return PRODUCT_SYSTEMS.find(([, pattern]) => pattern.test(system))?.[0];
}

/** An NDC has hyphens and a short part in print, and a PZN had seven digits before it had eight. */
function plainCode(system: string, code: string): string {
  if (system === 'PZN') return code.padStart(8, '0');
  if (system !== 'NDC' || !/^\d+-\d+-\d+$/.test(code)) return code;
  return code
    .split('-')
    .map((part, index) => part.padStart([5, 4, 2][index] ?? 0, '0'))
    .join('');
}

export interface Traits {
  /** The name without case and spacing; empty when there is none. */
  readonly name: string;
  /** The name's first word. */
  readonly stem: string;
  /** For each product system, its set of codes. */
  readonly codeSets: readonly string[];
  /** Two records contradict each other when they have different values under one key. */
  readonly facts: ReadonlyMap<string, string>;
}

export function traitsOf({ names, codings, ingredients, form, strengths }: Product): Traits {
  const byIngredients = (): string => {
    const parts = ingredients.map((part) => part.names[0]?.text);
    return parts.length && parts.every(Boolean)
      ? `${parts.sort().join('+')} ${form?.text ?? ''}`
      : '';
  };
  const name = (names[0]?.text ?? byIngredients())
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ');

  const codes = new Map<string, string[]>();
  for (const coding of codings) {
    const system = productSystemOf(coding);
    if (system && coding.code) addTo(codes, system, plainCode(system, coding.code));
  }
  const facts = new Map([...codes].map(([system, set]) => [system, unique(set).sort().join()]));
  const codeSets = [...facts].map((fact) => fact.join(' '));

  const ofIngredients = strengthKey(ingredients.flatMap((one) => ingredientStrength(one) ?? []));
  const strength = strengthKey(strengths) || ofIngredients;
  if (strength) facts.set('strength', strength);
  if (ofIngredients) facts.set('ingredients', ofIngredients);

  return {
    name: name.replaceAll(' ', ''),
    stem: /\p{L}{3,}/u.exec(name)?.[0] ?? '',
    codeSets,
    facts,
  };
}
