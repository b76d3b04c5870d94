/** One section: its entries, its rows, and which row tells of which entry. */
import { wordKeysOf } from '../../lexicon/index.ts';
import { groupBy, mapDefined, unique, type Day } from '../../model/index.ts';
import { passageOf, type Narrative } from './narrative.ts';
import {
  absenceIn,
  leadOf,
  nameIn,
  proseOf,
  rowsOf,
  rowText,
  textsIn,
  type Cell,
  type Row,
} from './rows.ts';
import { attribute, first, likenessOf, type Tag } from './tree.ts';
import { absenceNamed, daysIn, type Absence } from './words.ts';

/** What is known of an entry before its row is found. */
export interface Clues {
  readonly entry: Tag;
  /** Its `text` and `originalText` elements. */
  readonly pointers: readonly (Tag | undefined)[];
  readonly names: readonly string[];
  readonly codes: readonly string[];
  readonly start: Day | undefined;
}

/** Names are compared in pairs, so there has to be a limit. */
const MAX_PAIRS = 250_000;

interface NameParts {
  readonly words: readonly string[];
  readonly numbers: readonly string[];
}

/** A code in brackets is no part of a name. */
function partsOf(name: string): NameParts {
  const plain = name.replace(/\[rxnorm.*/i, '');
  return {
    words: wordKeysOf(plain),
    numbers: plain.match(/\d*\.?\d+/g)?.map((number) => String(+number)) ?? [],
  };
}

function isWithin(part: NameParts, whole: NameParts): boolean {
  return (
    part.words.some((word) => word.length > 3) &&
    part.words.every((word) => whole.words.includes(word)) &&
    part.numbers.every((number) => whole.numbers.includes(number))
  );
}

interface OpenRow {
  readonly row: Row;
  readonly name: NameParts;
  /** Every number in the row, among which a code would be. */
  readonly numbers: readonly string[];
  readonly days: readonly Day[];
}

interface Seeker extends Clues {
  readonly ownNames: readonly NameParts[];
}

type Fit = (entry: Seeker, openRow: OpenRow) => boolean;

const sameName: Fit = ({ ownNames }, { name }) =>
  ownNames.some((own) => isWithin(own, name) && isWithin(name, own));
const sameCode: Fit = ({ codes }, { numbers }) =>
  codes.some((code) => code.length > 4 && numbers.includes(code));
const likeName: Fit = ({ ownNames }, { name }) =>
  ownNames.some((own) => isWithin(own, name) || isWithin(name, own));
const andSameStart =
  (fits: Fit): Fit =>
  (entry, openRow) =>
    openRow.days.some((day) => day === entry.start) && fits(entry, openRow);

/** The strongest evidence first. */
const FITS = [sameName, sameCode, likeName].flatMap((fits) => [fits, andSameStart(fits)]);

function openRowOf(row: Row): OpenRow {
  const text = passageOf(row.tag) ?? '';
  const name = nameIn(row) ?? passageOf(row.cells[0]?.tag) ?? text;
  return { row, name: partsOf(name), numbers: text.match(/\d+/g) ?? [], days: daysIn(text) };
}

export class Section {
  readonly narrative: Narrative;
  readonly rows: readonly Row[];
  readonly #tag: Tag;
  readonly #rowAt: Map<Tag, Row>;
  readonly #absence: Absence | undefined;
  readonly #absenceWords: string;

  constructor(tag: Tag, narrative: Narrative) {
    this.#tag = tag;
    this.narrative = narrative;
    this.rows = rowsOf(first(tag, 'text'));
    this.#rowAt = new Map(this.rows.map((row) => [row.tag, row]));

    const lines = [...proseOf(first(tag, 'text')), ...mapDefined(this.rows, leadOf)];
    const denials = unique(lines.filter(absenceNamed));
    const said = denials.map(absenceNamed);
    const flavour = attribute(tag, 'nullFlavor') ? 'no-information' : undefined;
    this.#absence = said.find((one) => one === 'no-information') ?? said[0] ?? flavour;
    this.#absenceWords = denials[0] ?? '';
  }

  /** The row and the cell that a reference leads into. `whole` is set when it leads to all of a row or more. */
  placeOf(pointer: Tag | undefined): { row?: Row; cell?: Cell | undefined; whole: boolean } {
    const target = this.narrative.targetOf(pointer);
    let below: Tag | undefined;
    for (let tag = target; tag; below = tag, tag = tag.parent) {
      const row = this.#rowAt.get(tag);
      if (row) return { row, cell: row.cells.find((cell) => cell.tag === below), whole: !below };
    }
    return { whole: /^(text|table|tbody|tr|list)$/.test(target?.name ?? '') };
  }

  /**
   * Each entry's row: the one that it points to, or else the only one that fits it and no other entry. The order of
   * the rows is no evidence, and a guess could give one medicine another's directions.
   */
  rowsFor(entries: readonly Clues[]): (Row | undefined)[] {
    const found = entries.map(
      ({ pointers }) => mapDefined(pointers, (one) => this.placeOf(one).row)[0],
    );
    // Some vendors point every entry at the first row.
    for (const sharers of groupBy(found.keys(), (index) => found[index]).values()) {
      const names = new Set(sharers.map((index) => entries[index]?.names[0]));
      if (names.size > 1) for (const index of sharers) found[index] = undefined;
    }
    if (found.every(Boolean) || entries.length * this.rows.length > MAX_PAIRS) return found;

    const seekers = entries.map((clues) => ({ ...clues, ownNames: clues.names.map(partsOf) }));
    // Entries that say the same can share out their rows in any order.
    const alike = [
      ...groupBy(entries.keys(), (index) => likenessOf((entries[index] as Clues).entry)).values(),
    ];
    const openRows = this.rows.map(openRowOf);
    for (const fits of FITS) {
      const taken = new Set(found);
      const free = openRows.filter(({ row }) => !taken.has(row));
      const options = seekers.map((entry, index) =>
        found[index] ? [] : free.filter((one) => fits(entry, one)),
      );
      const claims = groupBy(options.flat(), (openRow) => openRow);
      for (const indices of alike) {
        const theirs = options[indices[0] as number] ?? [];
        const isSettled =
          theirs.length === indices.length &&
          theirs.every((one) => claims.get(one)?.length === indices.length);
        if (isSettled) indices.forEach((index, place) => (found[index] = theirs[place]?.row));
      }
    }
    return found;
  }

  /** The rows that name something and belong to no entry. */
  rowsBesides(found: readonly (Row | undefined)[]): Row[] {
    const taken = new Set(found);
    return this.rows.filter(
      (row) => !taken.has(row) && textsIn(row, 'name').length && !absenceIn(row),
    );
  }

  /** All that the narrative says, but for "none" and "no information". */
  statements(): string[] {
    const prose = proseOf(first(this.#tag, 'text')).filter((line) => !absenceNamed(line));
    const rows = this.rows.filter((row) => !absenceIn(row)).map(rowText);
    return [...prose, ...rows].filter((line) => /\p{L}/u.test(line));
  }

  /** How the section says that it has nothing, if it does. "No information" outweighs "none". */
  absence(): Absence | undefined {
    return this.#absence;
  }

  /** The words in which it says so. */
  absenceWords(): string {
    return this.#absenceWords;
  }
}
