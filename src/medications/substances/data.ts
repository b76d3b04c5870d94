/** The shape of the files in `substances/` that name and classify substances. */

interface Translations {
  readonly en?: string;
  readonly de?: string;
  readonly fr?: string;
  readonly es?: string;
}

/** A translation that equals the substance's key is left out. */
export interface SubstanceEntry extends Translations {
  readonly us?: string;
  /** Further names and abbreviations, in any language. */
  readonly also?: readonly string[];
  readonly brands?: readonly string[];
  readonly classes?: readonly string[];
  /** The vaguer substance, such as "vitamin d", for which records also write this one. */
  readonly kindOf?: string;
  /**
   * The substance that this is one with to an allergy or a prohibition, as an enantiomer, a prodrug or an ester is.
   * Their doses differ. The other has no `formOf` itself.
   */
  readonly formOf?: string;
  readonly weekly?: boolean;
  readonly commonplace?: boolean;
}

export interface CombinationEntry {
  /** Generic names, such as "co-amoxiclav". */
  readonly names?: readonly string[];
  readonly brands?: readonly string[];
}

export interface ClassEntry extends Required<Translations> {
  /** Further words that people write for the class. */
  readonly also?: readonly string[];
}

export interface CodeRow {
  /** Whole codes for a substance, and prefixes for a class. */
  readonly atc?: readonly string[];
  readonly snomed?: readonly string[];
  readonly rxnorm?: readonly string[];
}

export interface CodeData {
  readonly classes: Readonly<Record<string, CodeRow>>;
  /** By the key of a substance or of a combination. */
  readonly substances: Readonly<Record<string, CodeRow>>;
  /** Foods and the like, which are known to be no medicine. */
  readonly otherAllergens: CodeRow;
}

export interface SubstanceData {
  readonly substances: Readonly<Record<string, SubstanceEntry>>;
  /** Keyed by the keys of their substances: "amoxicillin + clavulanic acid". */
  readonly combinations: Readonly<Record<string, CombinationEntry>>;
  readonly classes: Readonly<Record<string, ClassEntry>>;
  readonly codes?: CodeData;
}

/** Every generic name of a substance, or every word for a class, apart from its key. */
export function namesOf({ en, us, de, fr, es, also = [] }: SubstanceEntry): string[] {
  return [en, us, de, fr, es, ...also].filter((name) => name !== undefined);
}

export function partsOf(combination: string): string[] {
  return combination.split(' + ');
}
