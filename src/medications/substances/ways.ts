/** How a medicine gets to where it acts. */
import type { Product, Route } from '../model/index.ts';
import { WAYS, type Way } from './way-words.ts';

/** Undefined where neither the route nor the name says. A patch is put on the skin, and acts beyond it. */
export function wayOf({ names, form }: Product, route: Route | undefined): Way | undefined {
  const words = new Set(
    `${names[0]?.text ?? ''} ${form?.text ?? ''}`.toLowerCase().match(/\p{L}+/gu),
  );
  const byName = WAYS.find((row) => row.words.some((word) => words.has(word)))?.way;
  const byRoute = route && WAYS.find(({ routes }) => routes.includes(route))?.way;
  // Inhalers are often ordered "by mouth".
  return byName === 'patch' || byName === 'inhaled' ? byName : (byRoute ?? byName);
}

/** A way that is not known may be any, but a name alone seldom stands for a cream. */
export function mayBeSameWay(one: Way | undefined, other: Way | undefined): boolean {
  return one && other ? one === other : (one ?? other) !== 'skin';
}
