/** One section: its rows, and what its narrative says beside them. */
import { groupBy, mapDefined, unique } from '../../model/index.ts';
import { saysSomething } from './beyond.ts';
import type { Cell } from './fields.ts';
import { matchRows, type Clues } from './matching.ts';
import { passageOf, type Narrative } from './narrative.ts';
import { absenceIn, leadOf, nameIn, proseOf, rowsOf, rowText, type Row } from './rows.ts';
import { attribute, first, type Tag } from './tree.ts';
import { absenceNamed, isTitle, type Absence } from './words.ts';

export class Section {
  readonly narrative: Narrative;
  readonly title: string;
  readonly rows: readonly Row[];
  readonly #tag: Tag;
  readonly #rowAt: Map<Tag, Row>;
  readonly #absence: Absence | undefined;
  readonly #absenceWords: string;
  #statements: readonly string[] | undefined;

  constructor(tag: Tag, narrative: Narrative) {
    this.#tag = tag;
    this.narrative = narrative;
    this.title = passageOf(first(tag, 'title')) ?? '';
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

  /** Each entry's row: the one that it points to, or else the only one that fits it. */
  rowsFor(entries: readonly Clues[]): (Row | undefined)[] {
    const found = entries.map(
      ({ pointers }) => mapDefined(pointers, (one) => this.placeOf(one).row)[0],
    );
    // Some vendors point every entry at the first row.
    for (const sharers of groupBy(found.keys(), (index) => found[index]).values()) {
      const names = new Set(sharers.map((index) => entries[index]?.names[0]));
      if (names.size > 1) for (const index of sharers) found[index] = undefined;
    }
    return matchRows(entries, this.rows, found);
  }

  /** The rows that belong to no entry, and are no denial. */
  rowsBesides(found: readonly (Row | undefined)[]): Row[] {
    const taken = new Set(found);
    return this.rows.filter((row) => {
      if (taken.has(row) || absenceIn(row)) return false;
      const name = nameIn(row);
      return name ? !isTitle(name) : saysSomething(rowText(row));
    });
  }

  /** What it says outside its rows, but for titles, "none" and "no information". */
  prose(): string[] {
    return proseOf(first(this.#tag, 'text')).filter(saysSomething);
  }

  /** All that the narrative says. */
  statements(): readonly string[] {
    return (this.#statements ??= [...this.prose(), ...this.rowsBesides([]).map(rowText)]);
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
