import type { FileProblem } from '../model/index.ts';

export type Fault = Omit<FileProblem, 'file'>;

/** Ends the reading of one file, or of one line of NDJSON. */
export class Unreadable extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.cause);
    this.fault = fault;
  }
}

export function faultOf(error: unknown): Fault {
  if (error instanceof Unreadable) return error.fault;
  throw error;
}
