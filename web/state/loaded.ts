import type { Chart } from '../../src/medications/model/index.ts';
import type { Fetched } from '../connection/index.ts';

/** One person's records from one connection, or from the files that were opened together. */
export interface Loaded {
  /** The provider's name or the files'. */
  readonly name: string;
  readonly chart: Chart;
  /** An id or a key. Empty where the records name nobody. */
  readonly patient: string;
  readonly readAt: number;
  /** Files have none. */
  readonly fetched?: Fetched | undefined;
}

/** Why a connection has no records to show. */
export type Ending = 'expired' | 'signed-out' | 'unreachable';

/** A source that belongs to the list, and is not in it. */
export interface Lost {
  /** Unknown where its connection ended before this tab heard of it. */
  readonly name: string | undefined;
  readonly ending: Ending;
}

/** What a list is made of: a connection, or files. */
export interface ListSource {
  readonly name: string | undefined;
  readonly loaded: Loaded | undefined;
  readonly ending?: Ending | undefined;
}
