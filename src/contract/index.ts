/**
 * What the edge and the page say to each other. Types only, so that neither bundles the other.
 *
 * @example
 * const page: SearchPage = await response.json();
 */
export type { LaunchProblem } from './launch-problem.ts';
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
  SearchedType,
  SearchPage,
} from './wire.ts';
