/** Whether a product gives up its substance at once or slowly. The two are dosed differently. */
import { lookUp, type Product } from '../model/index.ts';
import { spellingsIn } from './grammar.ts';
import { plainName } from './plain-name.ts';
import { spellingOf } from './spelling.ts';
import type { SubstanceTable } from './table.ts';
import { termsOf } from './terms.ts';

export type Release = 'immediate' | 'slow';

/** Sold in both forms, so that a generic name with no word for its release is the immediate one. Model-written. */
// prettier-ignore
export const SOLD_IN_BOTH = [
  'alfuzosin', 'alprazolam', 'bupropion', 'carbamazepine', 'carvedilol', 'clarithromycin', 'diclofenac',
  'diltiazem', 'gliclazide', 'glipizide', 'guanfacine', 'hydromorphone', 'isosorbide mononitrate',
  'lamotrigine', 'levetiracetam', 'levodopa', 'lithium', 'metformin', 'methylphenidate', 'metoprolol',
  'morphine', 'nifedipine', 'oxybutynin', 'oxycodone', 'pramipexole', 'propranolol', 'quetiapine',
  'ropinirole', 'tacrolimus', 'tapentadol', 'tolterodine', 'topiramate', 'tramadol', 'valproic acid',
  'venlafaxine', 'verapamil', 'zolpidem',
];

/** Brands of those substances whose slow form has another name, or a further word such as "XR". Model-written. */
// prettier-ignore
export const IMMEDIATE_BRANDS = [
  'ambien', 'coreg', 'glucophage', 'keppra', 'lamictal', 'lopressor', 'prograf', 'seroquel', 'sinemet',
  'tegretol', 'topamax', 'ultram', 'xanax',
];

/** Sold in several slow forms, or under brands that are not interchangeable, in one strength. Model-written. */
// prettier-ignore
export const SOLD_IN_SEVERAL = [
  'bupropion', 'ciclosporin', 'diltiazem', 'insulin aspart', 'insulin aspart protamine', 'insulin lispro',
  'insulin lispro protamine', 'isophane insulin', 'lithium', 'mesalazine', 'methylphenidate', 'morphine',
  'nifedipine', 'tacrolimus',
];

const IMMEDIATE_SPELLINGS = IMMEDIATE_BRANDS.map(spellingOf);
const SLOW_WORDS = spellingsIn('slowRelease');

/** These salts are sold only in a slow form, and a name often leaves that out. */
const SLOW_SALTS: Readonly<Record<string, RegExp>> = { metoprolol: /succ/i };

/** Undefined where the name has no word for it and may yet be either: a brand, an unknown word or no strength. */
export function releaseOf(
  { names, codings, form, strengths }: Product,
  table: SubstanceTable,
): Release | undefined {
  const [name] = names;
  const texts = [name?.text, form?.text, ...codings.map(({ display }) => display)].filter(
    (text) => text !== undefined,
  );
  const { substances } = table.inName(name?.text ?? '');
  const isSlow = (text: string): boolean =>
    substances.some((one) => lookUp(SLOW_SALTS, one)?.test(text)) ||
    termsOf(text).some((term) => SLOW_WORDS.includes(term.text));
  if (texts.some(isSlow)) return 'slow';
  if (!name || !strengths.length) return undefined;
  const isPlain =
    table.isPlainGeneric(name.text) || IMMEDIATE_SPELLINGS.includes(plainName(name.text));
  if (!isPlain) return undefined;
  return substances.some((one) => SOLD_IN_BOTH.includes(one)) ? 'immediate' : undefined;
}

/** Whether two names for the same substances, in one strength, surely stand for one form of them. */
export function areSameForm(
  one: Product,
  other: Product,
  substances: readonly string[],
  table: SubstanceTable,
): boolean {
  const release = releaseOf(one, table);
  if (release !== releaseOf(other, table)) return false;
  if (!release && substances.some((key) => SOLD_IN_BOTH.includes(key))) return false;
  if (!substances.some((key) => SOLD_IN_SEVERAL.includes(key))) return true;
  const hasGenericName = [one, other].some(({ names }) =>
    table.isPlainGeneric(names[0]?.text ?? ''),
  );
  // A mixed insulin has two substances, and one strength for every ratio of them.
  return hasGenericName && release !== 'slow' && substances.length === 1;
}
