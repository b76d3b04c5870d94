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
