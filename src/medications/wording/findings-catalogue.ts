import type { FindingKind, KindWith, NamedBy, NamingKind } from '../model/index.ts';

/** What a sentence names arrives in words, and is empty where it is unknown. */
type Sentence<Kind> = Kind extends NamingKind
  ? (named: Readonly<Record<NamedBy<Kind>, string>>) => string
  : string;

/** What a language must say about findings. */
export interface FindingsCatalogue {
  /** Each gives its kind's next step, and none says to stop a medicine. */
  readonly sentences: { readonly [Kind in FindingKind]: Sentence<Kind> };
  /** The few words that stand for a finding that only informs. */
  readonly marks: Readonly<Record<KindWith<{ weight: 'informs' }>, string>>;
}
