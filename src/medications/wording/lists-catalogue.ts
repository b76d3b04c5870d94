import type { FileProblem, Flag, LeftOutReason, Standing, Notice, Why } from '../model/index.ts';

/** What a language must say about the lists. */
export interface ListsCatalogue {
  readonly headings: Readonly<Record<Standing, string>>;
  /** The label on directions that are not to be followed now. */
  readonly frames: Readonly<Record<Exclude<Standing, 'active'>, string>>;
  /** Each is a sentence with a next step. */
  readonly flags: Readonly<Record<Flag, string>>;
  readonly why: Readonly<Record<Why, string>>;
  readonly leftOut: Readonly<Record<LeftOutReason, string>>;
  readonly notices: Readonly<Record<Notice['cause'], string>>;
  /** Each follows a file's name. `{}` stands for the problem's detail. */
  readonly problems: Readonly<Record<FileProblem['cause'], string>>;
  /** By the English name that a profile gives one of its own product codes. */
  readonly productNames: Readonly<Record<string, string>>;
  readonly unnamed: string;
  readonly unnamedIngredient: string;
  readonly code: string;
  lineOf(file: string, line: number): string;
}
