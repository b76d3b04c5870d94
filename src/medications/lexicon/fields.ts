/** What a record's short fields mean, in whichever language they are. Each reader needs every word to be understood. */
import { unique, type Advice, type Method, type Route, type Side } from '../model/index.ts';
import { INTERNATIONAL } from './international.ts';
import { allRows, allWords, rowsOf } from './languages.ts';
import { listOf, PhraseTable } from './phrase-table.ts';
import { wordKeysOf } from './tokens.ts';

const ROUTES = new PhraseTable<Route | undefined>([
  ...allRows(({ body }) => body.routes),
  ...rowsOf(INTERNATIONAL.routes),
  [undefined, allWords(({ body }) => body.aroundRoutes)],
]);
const INJECTIONS = listOf(allWords(({ names }) => names.forms.injected ?? []));
const SELF_USE = listOf(allWords(({ records }) => records.selfUse));
const METHODS = new PhraseTable(allRows(({ body }) => body.methods));
const ADVICE = new PhraseTable(allRows(({ records }) => records.advice));
const SIDES = new PhraseTable<Side | undefined>([
  ...allRows(({ body }) => body.sides),
  [undefined, allWords(({ body }) => body.sites)],
]);
const CLERICAL = listOf(allWords(({ records }) => records.clericalReasons));
const ROUTINE = listOf(allWords(({ records }) => records.routineReasons));
const HARMFUL = new PhraseTable([[true, allWords(({ records }) => records.harmfulReasons)]]);
const TURNS = new PhraseTable([[true, allWords(({ allergies }) => allergies.turns)]]);
const PLACEHOLDERS = new PhraseTable(allRows(({ records }) => records.placeholders));

export const routeNamed = (text: string): Route | undefined => ROUTES.meaningOf(text);
export const methodNamed = (text: string): Method | undefined => METHODS.meaningOf(text);
export const adviceNamed = (text: string): Advice | undefined => ADVICE.meaningOf(text);

/** Every route that a text may mean, whatever its other words. Only for finding a disagreement. */
export function routesIn(text: string): Route[] {
  const routes = ROUTES.within(text).filter((route) => route !== undefined);
  if (routes.length || !INJECTIONS.within(text).length) return routes;
  return ['underSkin', 'intoSkin', 'muscle', 'vein'];
}

/** "Take one…" speaks to the patient. "Give one…" and "650 mg, oral" may be for a nurse. */
export function speaksToPatient(directions: string): boolean {
  const [opening = ''] = wordKeysOf(directions);
  return Boolean(methodNamed(opening) ?? SELF_USE.meaningOf(opening));
}

/** The side of a site such as "Left eye". "Left eye, then the right" has none. */
export function sideNamed(site: string | undefined): Side | undefined {
  return site ? SIDES.meaningOf(site) : undefined;
}

/** Only left against right shows that two sites differ: "Upper arm" and "Chest" may be one patch, moved on. */
export function areOppositeSides(one: Side | undefined, other: Side | undefined): boolean {
  return (one === 'left' && other === 'right') || (one === 'right' && other === 'left');
}

/** Every side that a site mentions, whatever its other words. Only for finding a disagreement. */
export function sidesIn(site: string | undefined): Side[] {
  return unique(SIDES.within(site ?? '')).filter((side) => side !== undefined);
}

/** "Duplicate order" is clerical. "GI bleed - do not reorder" is not. */
export function isClericalReason(text: string): boolean {
  return CLERICAL.meaningOf(text) ?? false;
}

/** "Therapy completed" is routine. A reason with any other word may be a harm. */
export function isRoutineReason(text: string): boolean {
  return ROUTINE.meaningOf(text) ?? false;
}

/** "GI bleed in May", whatever its other words. Only for adding a warning. */
export function namesHarm(text: string): boolean {
  return HARMFUL.within(text).length > 0;
}

/** Whether a text has a word such as "except". Only for adding a warning. */
export function makesException(text: string): boolean {
  return TURNS.within(text).length > 0;
}

/** Each takes in those before it. */
const PLACEHOLDER_KINDS = ['empty', 'unknown', 'unnamed'] as const;

/** Whether a text only fills its field, with marks or with placeholders up to this kind: "-", ":None:None", "n/a". */
export function isPlaceholderText(text: string, upTo: (typeof PLACEHOLDER_KINDS)[number]): boolean {
  if (!/[\p{L}\p{N}]/u.test(text)) return true;
  const kinds = PLACEHOLDERS.explain(text);
  const limit = PLACEHOLDER_KINDS.indexOf(upTo);
  return kinds?.every((kind) => PLACEHOLDER_KINDS.indexOf(kind) <= limit) ?? false;
}
