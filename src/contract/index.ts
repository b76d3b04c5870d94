/**
 * What the edge and the page say to each other. It imports nothing, so that neither bundles the other.
 *
 * @example
 * const page: SearchPage = await response.json();
 */
export type { LaunchProblem } from './launch-problem.ts';
export {
  LISTED_TYPES,
  SEARCHED_TYPES,
  SEARCHES,
  typesSearched,
  type SearchedType,
} from './searches.ts';
export {
  PROVIDERS_PATH,
  type Batch,
  type BatchResults,
  type ConnectionStatus,
  type Failed,
  type Failure,
  type Outcome,
  type PatientRecord,
  type Provider,
  type Query,
  type SearchPage,
  type Tally,
} from './wire.ts';
export { INTERACTIONS_META } from './settings.ts';
