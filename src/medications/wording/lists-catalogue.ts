import type {
  FileProblem,
  FileRemark,
  LeftOutReason,
  Notice,
  Standing,
  Why,
} from '../model/index.ts';

export interface SupplyCatalogue {
  lastFilled(date: string): string;
  /** At most this many, which may be none. */
  refillsLeft(count: number): string;
  lastsUntil(date: string): string;
  ranOut(date: string): string;
  readonly runsOutSoon: string;
  /** Before the words on a pharmacy's label. */
  readonly label: string;
  /** In place of "no directions". */
  readonly directionsHandedOver: string;
}

/** What a language must say about the lists. */
export interface ListsCatalogue {
  readonly headings: Readonly<Record<Standing, string>>;
  /** The label on directions that are not to be followed now. */
  readonly frames: Readonly<Record<Exclude<Standing, 'active'>, string>>;
  readonly supply: SupplyCatalogue;
  readonly why: Readonly<Record<Why, string>>;
  readonly leftOut: Readonly<Record<LeftOutReason, string>>;
  readonly notices: Readonly<Record<Exclude<Notice['cause'], 'file-remark'>, string>>;
  /** `{}` stands for the remark's detail. */
  readonly remarks: Readonly<Record<FileRemark['cause'], string>>;
  documentOf(date: string): string;
  /** Each follows a file's name. `{}` stands for the problem's detail. */
  readonly problems: Readonly<Record<FileProblem['cause'], string>>;
  /** By the English name that a profile gives one of its own product codes. */
  readonly productNames: Readonly<Record<string, string>>;
  readonly unnamed: string;
  readonly unnamedIngredient: string;
  readonly code: string;
  lineOf(file: string, line: number): string;
}
