/** What the last look knows of a product: its form, its strengths and the limits of its substances. */
import { looseUnitNamed, unitNamed, wordKeysOf } from '../lexicon/index.ts';
import {
  mapDefined,
  type Product,
  type Strength,
  type UnitName,
  type Way,
} from '../model/index.ts';
import { wayOf, wayOfWord, type Makeups } from '../substances/index.ts';
import type { SubstanceRow } from './limit-data.ts';
import type { Limits } from './limits.ts';
import { dimensionOf } from './ratio.ts';
import { ownStrengths, strengthsOf } from './strengths.ts';

/** `solid` is tablets and capsules to swallow. `liquid` is anything else that is measured out by volume. */
export type Form = 'insulin' | 'solid' | 'liquid' | 'patch' | 'inhaler' | 'injection' | 'eyeDrops';

/** A substance that has limits. */
export interface Limited {
  readonly substance: string;
  readonly row: SubstanceRow;
  /** Those of the product's strengths that may be this substance's. */
  readonly strengths: readonly Strength[];
}

export interface Preparation {
  readonly form: Form | undefined;
  /** As the product says it, whatever route an order gives. */
  readonly way: Way | undefined;
  readonly strengths: readonly Strength[];
  readonly substances: readonly string[];
  readonly limited: readonly Limited[];
  readonly isCombination: boolean;
  /** It is a patch, unless the order says how else it is taken. */
  readonly mayBePatch: boolean;
  /** Its strength is a percentage or is per gram, so a dose in grams weighs the cream and not the substance. */
  readonly isWeighed: boolean;
}

const FORM_OF_WAY: Readonly<Partial<Record<Way, Form>>> = {
  patch: 'patch',
  inhaled: 'inhaler',
  injected: 'injection',
  eye: 'eyeDrops',
};

/** A name can say "tablet" or "capsule" and still not be swallowed. */
const NOT_SWALLOWED: readonly (Way | undefined)[] = ['inhaled', 'vagina', 'rectum'];

const SINGLE_DOSES: readonly (UnitName | undefined)[] = ['sachet', 'ampoule'];

function namesSolid(word: string): boolean {
  const unit = unitNamed(word) ?? looseUnitNamed(word);
  // The "co" of "co-codamol" is also short for a tablet, and names no way.
  return (unit === 'tablet' || unit === 'capsule') && wayOfWord(word) === 'mouth';
}

const namesSingleDose = (word: string): boolean => SINGLE_DOSES.includes(unitNamed(word));

/** "25 mcg/hr" and "50 mcg/24 h", but also the "1 g/8 h" of directions within a name. */
function isByTheHour(name: string): boolean {
  const divisors = [...name.matchAll(/\/ ?\d* ?(\p{L}+)/gu)];
  return divisors.some(([, word]) => unitNamed(word as string) === 'h');
}

const comesAsPatch = ({ row }: Limited): boolean =>
  row.rhythms?.some(({ way }) => way === 'patch') === true;

export function preparationOf(product: Product, makeups: Makeups, limits: Limits): Preparation {
  const makeup = makeups.of(product);
  // An unknown word after a brand, as in "Durogesic Matrix", does not take away its limits.
  const { substances, unknown } = makeup.substances.length ? makeup : (makeup.atLeast ?? makeup);
  const strengths = strengthsOf(product, substances.length);
  const rows = substances.map((substance) => limits.of(substance));
  // Where the table knows only some of the ingredients, a strength may be that of another.
  const isWhole = !unknown.length;
  const own = ownStrengths(isWhole ? strengths : [], substances, rows, makeups.table);
  const limited = mapDefined(substances.entries(), ([index, substance]) => {
    const row = rows[index];
    return row && { substance, row, strengths: own[index] as Strength[] };
  });

  const name = `${product.names[0]?.text} ${product.form?.text}`;
  const words = wordKeysOf(name);
  const named = wayOf(product, undefined) ?? limits.wayOfBrand(words);
  const isSolid = words.some(namesSolid) && !NOT_SWALLOWED.includes(named);
  const isInsulin = named !== 'inhaled' && limited.some(({ row }) => row.insulin);
  const carriers = strengths.map(({ per }) => per && dimensionOf(per));
  const forms: (Form | false | undefined)[] = [
    isInsulin && 'insulin',
    isSolid && 'solid',
    named && FORM_OF_WAY[named],
    carriers.includes('volume') && !words.some(namesSingleDose) && 'liquid',
  ];
  return {
    form: forms.find(Boolean) || undefined,
    way: isSolid ? 'mouth' : named,
    strengths,
    substances,
    limited,
    isCombination:
      substances.length > 1 || (!isWhole && (substances.length > 0 || strengths.length > 1)),
    mayBePatch: limited.some(comesAsPatch) && isByTheHour(name),
    isWeighed:
      carriers.includes('weight') ||
      product.strengths.some(({ amount }) => amount.measure?.words === '%'),
  };
}
