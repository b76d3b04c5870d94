/** Prohibitions and allergies by what they cover, so that each medicine looks up its own. */
import { addTo, mapDefined, unique, type Coding } from '../../model/index.ts';
import {
  atcLevelsOf,
  codeKeyOf,
  plainName,
  spellingOf,
  type SubstanceTable,
  type WarningSubject,
} from '../../substances/index.ts';
import type { LiveEntry } from './entry-index.ts';

interface Filed<Warning> {
  readonly warning: Warning;
  /** The words that a name must hold, where the table does not know the warning's subject. */
  readonly words?: readonly string[];
  /** It does not cover a medicine with one of these. */
  readonly spared?: readonly string[] | undefined;
}

const classKey = (name: string): string => `class ${name}`;
const formKey = (parent: string): string => `form of ${parent}`;
const wordKey = (word: string): string => `word ${word}`;

export const isEmptySubject = ({ substances, classes }: WarningSubject): boolean =>
  !substances.length && !classes.length;

export class WarningIndex<Warning> {
  readonly #table: SubstanceTable;
  readonly #most: number;
  readonly #byKey = new Map<string, Filed<Warning>[]>();

  /** `most` limits the warnings under one key, which keeps a chart with thousands of them linear. */
  constructor(table: SubstanceTable, most = Infinity) {
    this.#table = table;
    this.#most = most;
  }

  #file(filed: Filed<Warning>, keys: readonly string[]): void {
    for (const key of unique(keys)) {
      // Names that share only a word are about different things, so none of those is left out.
      const hasRoom = filed.words ?? (this.#byKey.get(key)?.length ?? 0) < this.#most;
      if (hasRoom) addTo(this.#byKey, key, filed);
    }
  }

  /** Covers the subject's classes and main substances, and their other forms unless it spares those. */
  addSubject(warning: Warning, { substances, classes, spared }: WarningSubject): void {
    const table = this.#table;
    const main = table.mainOf(substances);
    this.#file({ warning }, [...main.map((one) => table.familyOf(one)), ...classes.map(classKey)]);
    this.#file(
      { warning, spared },
      main.map((one) => formKey(table.parentOf(one))),
    );
  }

  /** `names` are a rule's: each is a substance or a class. */
  addRelatives(warning: Warning, names: readonly string[], spared: readonly string[]): void {
    this.#file({ warning, spared }, [...names, ...names.map(classKey)]);
  }

  /** Covers every medicine with one of the codes, or with an ATC code under one, and what the table knows them to be. */
  addCodes(warning: Warning, codings: readonly Coding[]): void {
    this.#file({ warning }, mapDefined(codings, codeKeyOf));
    for (const coding of codings) this.addSubject(warning, this.#table.codes.coveredBy(coding));
  }

  /** For a subject that the table does not know. `parts` are the plain names of unknown ingredients. */
  addUnknown(warning: Warning, name: string, parts: readonly string[] = []): void {
    const words = plainName(name).split(' ').filter(Boolean);
    this.#file({ warning, words }, words.map(wordKey));
    this.#file({ warning }, parts);
  }

  #keysOf({ makeups, records }: LiveEntry): string[] {
    const codings = unique(
      records.flatMap(({ product }) => [...product.codings, ...product.ingredientCodings]),
    );
    return [
      ...mapDefined(codings, codeKeyOf),
      ...makeups.flatMap(({ parts, substances, classes, atcCodes }) => [
        ...parts,
        ...substances.map((one) => formKey(this.#table.parentOf(one))),
        ...classes.map(classKey),
        ...atcCodes.flatMap(atcLevelsOf).map((level) => `ATC ${level}`),
      ]),
    ];
  }

  covering(entry: LiveEntry): Warning[] {
    if (!this.#byKey.size) return [];
    const { makeups, medicine } = entry;
    const plainNames = makeups.map(({ plainName }) => plainName);
    const ownWords = [...plainNames, medicine.lead.product.names[0]?.text ?? ''].flatMap((name) =>
      spellingOf(name).split(' '),
    );
    // The table would have found a known medicine among a warning's words, if the warning were about it.
    const unknownNames = makeups
      .filter(({ substances }) => !substances.length)
      .map(({ plainName }) => plainName);
    // Either name may have words that the other lacks: "Quuxamab rash" is about Quuxamab.
    const isNamed = (words: readonly string[]): boolean =>
      words.every((word) => ownWords.includes(word)) ||
      unknownNames.some((name) => name.split(' ').every((word) => words.includes(word)));
    const isSpared = (spared: readonly string[]): boolean =>
      makeups.some(({ substances }) => substances.some((one) => spared.includes(one)));

    const filed = unique([...this.#keysOf(entry), ...ownWords.map(wordKey)])
      .flatMap((key) => this.#byKey.get(key) ?? [])
      .filter(({ words = [], spared = [] }) => isNamed(words) && !isSpared(spared));
    return unique(filed.map(({ warning }) => warning));
  }
}
