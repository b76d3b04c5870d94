import type { Flag, LeftOutReason, ListName, Why } from './medicine.ts';
import type { FileProblem, Notice } from './record.ts';

/** What a language must say about the lists. */
export interface ListsCatalogue {
  readonly headings: Readonly<Record<ListName, string>>;
  /** Each is a sentence with a next step. */
  readonly flags: Readonly<Record<Flag, string>>;
  readonly why: Readonly<Record<Why, string>>;
  readonly leftOut: Readonly<Record<LeftOutReason, string>>;
  readonly notices: Readonly<Record<Notice['cause'], string>>;
  /** Each follows a file's name. `{}` stands for the problem's detail. */
  readonly problems: Readonly<Record<FileProblem['cause'], string>>;
  readonly unnamed: string;
  readonly unnamedIngredient: string;
  readonly code: string;
  lineOf(file: string, line: number): string;
}
