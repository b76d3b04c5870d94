import type { FindingKind, KindWith, NamedBy, NamingKind } from '../model/index.ts';

/** What a sentence names arrives in words, and is empty where it is unknown. */
type Sentence<Kind> = Kind extends NamingKind
  ? (named: Readonly<Record<Exclude<NamedBy<Kind>, 'coded'>, string>>) => string
  : string;

/** What a language must say about findings. */
export interface FindingsCatalogue {
  /** Each gives its kind's next step, and none says to stop a medicine. */
  readonly sentences: { readonly [Kind in FindingKind]: Sentence<Kind> };
  /** The few words that stand for a finding that only informs. */
  readonly marks: Readonly<Record<Exclude<KindWith<{ weight: 'informs' }>, 'not-checked'>, string>>;
  /** Opens a sentence that one of `harms` ends. */
  together(one: string, other: string): string;
  readonly harms: Readonly<Record<string, string>>;
  /** Follows the reason for withholding a dose that must not be missed. */
  readonly urgent: string;
  readonly unnamedAllergen: string;
  /** Said once for a whole list. */
  readonly checks: {
    medicines(names: string): string;
    /** Allergies and prohibitions. */
    warnings(names: string): string;
    readonly noInteractions: string;
    readonly advice: string;
    readonly modelWritten: string;
  };
}
