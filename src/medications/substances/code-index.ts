/** What the codes in `substances/codes.json` stand for. */
import { addTo, type Coding } from '../model/index.ts';
import { atcLevelsOf, codeKeyOf } from './codes.ts';
import { partsOf, type CodeData, type CodeRow } from './data.ts';

const NO_CODES: CodeData = { classes: {}, substances: {}, otherAllergens: {} };

/** As `codeKeyOf` writes them. */
function keysOf({ atc = [], snomed = [], rxnorm = [] }: CodeRow): string[] {
  return [
    ...atc.map((code) => `ATC ${code}`),
    ...snomed.map((code) => `SNOMED CT ${code}`),
    ...rxnorm.map((code) => `RxNorm ${code}`),
  ];
}

/** The row's own keys, and those of the ATC groups that hold it. */
const keysAndGroupsOf = (row: CodeRow): string[] =>
  keysOf({ ...row, atc: row.atc?.flatMap(atcLevelsOf) });

export class CodeIndex {
  readonly #substances = new Map<string, string[]>();
  readonly #substancesWithin = new Map<string, string[]>();
  readonly #classes = new Map<string, string[]>();
  readonly #classesWithin = new Map<string, string[]>();
  readonly #otherAllergens: ReadonlySet<string>;

  constructor({ classes, substances, otherAllergens }: CodeData = NO_CODES) {
    for (const [name, row] of Object.entries(substances)) {
      const parts = partsOf(name);
      for (const key of keysOf(row)) this.#substances.set(key, parts);
      // A group holds a combination for the sake of one of its parts, and nothing says which.
      if (parts.length > 1) continue;
      for (const key of keysAndGroupsOf(row)) addTo(this.#substancesWithin, key, name);
    }
    for (const [name, row] of Object.entries(classes)) {
      for (const key of keysOf(row)) addTo(this.#classes, key, name);
      for (const key of keysAndGroupsOf(row)) addTo(this.#classesWithin, key, name);
    }
    this.#otherAllergens = new Set(keysOf(otherAllergens));
  }

  /** What a product with this code holds. */
  substancesOf(coding: Coding): readonly string[] {
    return this.#substances.get(codeKeyOf(coding) ?? '') ?? [];
  }

  /** The classes to which everything under an ATC code belongs. */
  classesAbove(atc: string): string[] {
    return atcLevelsOf(atc).flatMap((level) => this.#classes.get(`ATC ${level}`) ?? []);
  }

  /** What a warning with this code covers. An ATC group covers all that lies under it. */
  coveredBy(coding: Coding): { substances: readonly string[]; classes: readonly string[] } {
    const key = codeKeyOf(coding) ?? '';
    return {
      substances: this.#substances.get(key) ?? this.#substancesWithin.get(key) ?? [],
      classes: this.#classesWithin.get(key) ?? [],
    };
  }

  isOtherAllergen(coding: Coding): boolean {
    return this.#otherAllergens.has(codeKeyOf(coding) ?? '');
  }
}
