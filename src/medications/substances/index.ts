/**
 * A product in; what it holds out.
 *
 * @example
 * strengthsIn('amoxicillin 0.5 g') === strengthsIn('amoxicillin 500mg'); // true
 */
export { amountPerUnitOf, ingredientStrength, strengthKey } from './strength.ts';
