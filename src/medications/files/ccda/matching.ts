/** Which row of a narrative tells of which entry, where the entry does not point to one. */
import { wordKeysOf } from '../../lexicon/index.ts';
import { groupBy, type Day } from '../../model/index.ts';
import { passageOf } from './narrative.ts';
import { nameIn, type Row } from './rows.ts';
import { likenessOf, type Tag } from './tree.ts';
import { daysIn } from './words.ts';

/** What is known of an entry before its row is found. */
export interface Clues {
  readonly entry: Tag;
  /** Its `text` and `originalText` elements. */
  readonly pointers: readonly (Tag | undefined)[];
  readonly names: readonly string[];
  readonly codes: readonly string[];
  readonly start?: Day | undefined;
  readonly end?: Day | undefined;
  /** Its dose and directions, as far as it holds them itself. */
  readonly words?: string | undefined;
}

/** Names are compared in pairs, so there has to be a limit. */
const MAX_PAIRS = 250_000;

interface NameParts {
  readonly words: readonly string[];
  readonly numbers: readonly string[];
}

/** A code in brackets is no part of a name. */
function partsOf(name: string): NameParts {
  const plain = name.replace(/\[rxnorm[^\]]*/i, '');
  return {
    words: wordKeysOf(plain),
    numbers: plain.match(/\d*\.?\d+/g)?.map((number) => String(+number)) ?? [],
  };
}

function holds(whole: NameParts, part: NameParts): boolean {
  return (
    part.words.every((word) => whole.words.includes(word)) &&
    part.numbers.every((number) => whole.numbers.includes(number))
  );
}

const isWithin = (part: NameParts, whole: NameParts): boolean =>
  part.words.some((word) => word.length > 3) && holds(whole, part);

interface OpenRow {
  readonly row: Row;
  readonly place: number;
  readonly name: NameParts;
  readonly whole: NameParts;
  /** Every number in the row, among which a code would be. */
  readonly numbers: readonly string[];
  readonly days: readonly Day[];
}

interface Seeker extends Clues {
  readonly ownNames: readonly NameParts[];
  readonly ownWords: NameParts;
}

type Fit = (entry: Seeker, openRow: OpenRow) => boolean;

const sameName: Fit = ({ ownNames }, { name }) =>
  ownNames.some((own) => isWithin(own, name) && isWithin(name, own));
const sameCode: Fit = ({ codes }, { numbers }) =>
  codes.some((code) => code.length > 4 && numbers.includes(code));
const likeName: Fit = ({ ownNames }, { name }) =>
  ownNames.some((own) => isWithin(own, name) || isWithin(name, own));
const sameStart: Fit = ({ start }, { days }) => days.some((day) => day === start);
const sameEnd: Fit = ({ end }, { days }) => days.some((day) => day === end);
const sameWords: Fit = ({ words, ownWords }, { whole }) => Boolean(words) && holds(whole, ownWords);

/** What tells apart several rows about one medicine. */
const NARROWINGS = [[], [sameStart], [sameWords], [sameStart, sameWords], [sameStart, sameEnd]];

/** The strongest evidence first. */
const FITS = [sameName, sameCode, likeName].flatMap((names) =>
  NARROWINGS.map(
    (tests): Fit =>
      (entry, openRow) =>
        tests.every((fits) => fits(entry, openRow)) && names(entry, openRow),
  ),
);

function openRowOf(row: Row, place: number): OpenRow {
  const text = passageOf(row.tag) ?? '';
  return {
    row,
    place,
    name: partsOf(nameIn(row) ?? passageOf(row.cells[0]?.tag) ?? text),
    whole: partsOf(text),
    numbers: text.match(/\d+/g) ?? [],
    days: daysIn(text),
  };
}

const areAlike = <T>(items: readonly T[], likeness: (item: T) => string): boolean =>
  items.length < 2 || new Set(items.map(likeness)).size === 1;

/**
 * Fills the gaps in `known` with the only row that fits an entry and no other. The order of the rows is no evidence,
 * and a guess could give one medicine another's directions.
 */
export function matchRows(
  entries: readonly Clues[],
  rows: readonly Row[],
  known: readonly (Row | undefined)[],
): (Row | undefined)[] {
  const found = [...known];
  if (found.every(Boolean) || entries.length * rows.length > MAX_PAIRS) return found;
  const seekers = entries.map((clues, index) => ({
    ...clues,
    index,
    ownNames: clues.names.map(partsOf),
    ownWords: partsOf(clues.words ?? ''),
    likeness: likenessOf(clues.entry),
  }));
  const openRows = rows.map(openRowOf);
  for (const fits of FITS) {
    const taken = new Set(found);
    const free = openRows.filter(({ row }) => !taken.has(row));
    const options = seekers.map((entry) =>
      found[entry.index] ? [] : free.filter((one) => fits(entry, one)),
    );
    const claims = groupBy(options.flat(), (openRow) => openRow);
    const rivals = groupBy(seekers, ({ index }) =>
      options[index]?.map(({ place }) => place).join(),
    );
    for (const group of rivals.values()) {
      const theirs = options[group[0]?.index ?? -1] ?? [];
      const isClosed =
        theirs.length === group.length &&
        theirs.every((one) => claims.get(one)?.length === group.length);
      // Where the entries say the same, or the rows do, any order is right.
      const isSettled =
        isClosed &&
        (areAlike(group, ({ likeness }) => likeness) ||
          areAlike(theirs, ({ row }) => `${row.caption} ${passageOf(row.tag)} ${row.continued}`));
      if (isSettled) group.forEach(({ index }, place) => (found[index] = theirs[place]?.row));
    }
  }
  return found;
}
