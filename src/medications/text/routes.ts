import type { Route } from '../model/index.ts';

/** Routes that prescribers write for one another. */
const CLOSE_ROUTES: readonly (readonly Route[])[] = [
  ['mouth', 'tongue', 'cheek'],
  ['mouth', 'inhaled'],
  ['nose', 'inhaled'],
  ['skin', 'throughSkin'],
  ['underSkin', 'intoSkin'],
];

/** True also where either is not known. */
export function areCloseRoutes(one: Route | undefined, other: Route | undefined): boolean {
  if (!one || !other || one === other) return true;
  return CLOSE_ROUTES.some((close) => close.includes(one) && close.includes(other));
}
