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
  type Switches,
} from './searches.ts';
export { PROVIDERS_PATH } from './wire.ts';
export type {
  Batch,
  BatchResults,
  ConnectionStatus,
  Failed,
  Failure,
  Outcome,
  PatientRecord,
  Provider,
  Query,
  SearchPage,
  Tally,
} from './wire.ts';
