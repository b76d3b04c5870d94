/** How a medicine gets to where it acts. */
import { wordKeysOf } from '../lexicon/index.ts';
import type { Product, Route, UnitName, Way } from '../model/index.ts';
import { FORM_ROWS, GRAMMAR, unitWords } from './grammar.ts';
import { spellingOf } from './spelling.ts';

interface WayRow {
  readonly way: Way;
  readonly routes: readonly Route[];
  /** A product that comes in these is taken this way. */
  readonly units?: readonly UnitName[];
}

/** The first row that a product's name or form fits decides, so "eye gel" is for the eye. */
const WAYS: readonly WayRow[] = [
  { way: 'eye', routes: ['eye'] },
  { way: 'ear', routes: ['ear'] },
  { way: 'nose', routes: ['nose'] },
  { way: 'vagina', routes: ['vagina'], units: ['pessary'] },
  { way: 'rectum', routes: ['rectum'], units: ['suppository'] },
  { way: 'inhaled', routes: ['inhaled'] },
  { way: 'patch', routes: ['throughSkin'], units: ['patch'] },
  { way: 'injected', routes: ['underSkin', 'intoSkin', 'muscle', 'vein'], units: ['syringe'] },
  { way: 'mouth', routes: ['mouth', 'tongue', 'cheek'], units: ['tablet', 'capsule'] },
  { way: 'skin', routes: ['skin'] },
];

/** The "co" of "co-amoxiclav" is no tablet, so only words with no other role count. */
const WAY_OF_WORD = new Map<string, Way>(
  [...WAYS.map(({ way, units = [] }) => [way, unitWords(units)] as const), ...FORM_ROWS]
    .flatMap(([way, words]) => words.map((word) => [spellingOf(word), way] as const))
    .filter(([word]) => GRAMMAR.get(word) === 'filler'),
);

export const wayOfWord = (word: string): Way | undefined => WAY_OF_WORD.get(word);

export const wayOfRoute = (route: Route | undefined): Way | undefined =>
  route && WAYS.find(({ routes }) => routes.includes(route))?.way;

/** Undefined where neither the route nor the name says. A patch is put on the skin, and acts beyond it. */
export function wayOf({ names, form }: Product, route: Route | undefined): Way | undefined {
  const named = wordKeysOf(`${names[0]?.text ?? ''} ${form?.text ?? ''}`).map(wayOfWord);
  const byName = WAYS.find(({ way }) => named.includes(way))?.way;
  // Inhalers are often ordered "by mouth".
  return byName === 'patch' || byName === 'inhaled' ? byName : (wayOfRoute(route) ?? byName);
}

/** A way that is not known may be any, but a name alone seldom stands for a cream. */
export function mayBeSameWay(one: Way | undefined, other: Way | undefined): boolean {
  return one && other ? one === other : (one ?? other) !== 'skin';
}
