import type { FileProblem } from '../medications/model/index.ts';

/** No list could be made, for a cause that the caller or their user can put right. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The option at fault, with whose name the message begins. */
  readonly option: string | undefined;
  /** Where no file could be read, what is wrong with each. */
  readonly problems: readonly FileProblem[];

  constructor(
    message: string,
    { option, problems = [] }: { option?: string; problems?: readonly FileProblem[] } = {},
  ) {
    super(message);
    this.option = option;
    this.problems = problems;
  }
}
