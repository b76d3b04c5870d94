import type { LaunchProblem } from '../../contract/index.ts';

/** Ends a launch on a page that explains `problem`. The message is for the log, and holds nothing from outside. */
export class LaunchError extends Error {
  readonly problem: LaunchProblem;
  /** The `error_uri` that the EHR sent, unchecked. */
  readonly help: string | undefined;

  constructor(problem: LaunchProblem, message: string, help?: string) {
    super(message);
    this.problem = problem;
    this.help = help;
  }
}
