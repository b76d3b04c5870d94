/** A section's narrative as rows: those of its tables, and the items of its lists. */
import type { Column } from '../../lexicon/index.ts';
import { mapDefined } from '../../model/index.ts';
import { fieldIn, withFormsSplit, type Cell } from './fields.ts';
import { asPassage, linesOf, passageOf } from './narrative.ts';
import { all, attribute, childrenOf, first, outermost, type Tag } from './tree.ts';
import {
  absenceNamed,
  columnNamed,
  isTitle,
  namesMedicines,
  statusNamed,
  type Absence,
} from './words.ts';

export interface Row {
  readonly tag: Tag;
  readonly cells: readonly Cell[];
  /** What stands above it, such as "Discontinued Medications". */
  readonly caption: string | undefined;
  /** The lines below it that span the table, such as "Patient not taking". */
  readonly continued: string[];
}

const MAX_SPAN = 50;

/** The fields that count as if they had a column of their own. */
const FIELD_COLUMNS: readonly Column[] = ['directions', 'status', 'comment', 'reaction'];

const isListTitle = (text: string | undefined): boolean =>
  text !== undefined && isTitle(text) && namesMedicines(text);

function columnsUnder(headings: readonly (string | undefined)[]): (Column | undefined)[] {
  const columns = headings.map((heading) => columnNamed(heading ?? ''));
  const standIn = columns.includes('name') ? -1 : columns.indexOf('description');
  return columns.map((column, index) =>
    index === standIn ? 'name' : column === 'description' ? undefined : column,
  );
}

function spanOf(cell: Tag): number {
  return Math.min(Number(attribute(cell, 'colspan')) || 1, MAX_SPAN);
}

/** Some vendors write their headings in ordinary cells. */
function isHeadingRow(cells: readonly Tag[]): boolean {
  const known = cells.filter((cell) => columnNamed(passageOf(cell) ?? ''));
  return cells.every(({ name }) => name === 'th') || known.length > Math.max(1, cells.length / 2);
}

function tableRows(table: Tag, outerCaption: string | undefined): Row[] {
  const rows: Row[] = [];
  let caption = passageOf(first(table, 'caption')) ?? outerCaption;
  let headings: (string | undefined)[] = [];
  let columns: (Column | undefined)[] = [];
  for (const tag of outermost(table, 'tr')) {
    const tags = childrenOf(tag);
    if (!tags.length) continue;
    const spanning = tags.length === 1 && spanOf(tags[0] as Tag) > 1 ? passageOf(tag) : undefined;
    if (spanning && (isHeadingRow(tags) || isListTitle(spanning))) {
      caption = spanning;
      continue;
    }
    if (isHeadingRow(tags)) {
      headings = tags.map(passageOf);
      columns = columnsUnder(headings);
      continue;
    }
    // A lone status may be about the row above or those below, so it counts for both.
    if (statusNamed(spanning)) caption = spanning;
    const above = rows.at(-1);
    if (spanning && !absenceNamed(spanning) && above?.cells[1]) {
      for (const line of linesOf(tag)) above.continued.push(line);
      continue;
    }
    // Where cells span columns or rows, a heading could be put on the wrong one.
    const aligned = tags.length === headings.length;
    const cells = tags.map((cell, index) => ({
      tag: cell,
      heading: aligned ? headings[index] : undefined,
      column: aligned ? columns[index] : undefined,
    }));
    rows.push({ tag, cells: withFormsSplit(cells), caption, continued: [] });
  }
  return rows;
}

function itemRows(item: Tag, caption: string | undefined): Row[] {
  const title = first(item, 'caption');
  const tables = all(item, 'table').flatMap((table) =>
    tableRows(table, passageOf(title) ?? caption),
  );
  if (tables.some(({ cells }) => cells.some(({ column }) => column === 'name'))) return tables;
  return [
    {
      tag: item,
      caption,
      cells: title ? [{ tag: title, heading: undefined, column: 'name' }] : [],
      continued: [],
    },
  ];
}

/** A title in the running text stands for the caption of the table or list that follows it. */
export function rowsOf(text: Tag | undefined): Row[] {
  let title: string | undefined;
  return (text?.content ?? []).flatMap((part) => {
    const isRows = typeof part !== 'string' && (part.name === 'table' || part.name === 'list');
    if (!isRows) {
      const words = typeof part === 'string' ? part.trim() : passageOf(part);
      if (words && (isListTitle(words) || statusNamed(words))) title = words;
      return typeof part === 'string' ? [] : rowsOf(part);
    }
    const caption = passageOf(first(part, 'caption')) ?? title;
    title = undefined;
    if (part.name === 'table') return tableRows(part, caption);
    return all(part, 'item').flatMap((item) => itemRows(item, caption));
  });
}

export function cellsIn(row: Row | undefined, column: Column): Cell[] {
  return row?.cells.filter((cell) => cell.column === column) ?? [];
}

/** The lines of a row that stand under no heading, or below the name. */
export function looseLinesIn(row: Row | undefined): readonly string[] {
  if (row?.tag.name !== 'tr') return linesOf(row?.tag);
  return row.cells.flatMap(({ tag, heading, column }) =>
    column === 'name' ? linesOf(tag).slice(1) : heading ? [] : linesOf(tag),
  );
}

export function textsIn(row: Row | undefined, column: Column): string[] {
  const cells = mapDefined(cellsIn(row, column), ({ tag }) => passageOf(tag));
  if (!row || !FIELD_COLUMNS.includes(column)) return cells;
  const fields = mapDefined([...looseLinesIn(row), ...row.continued], fieldIn);
  return cells.concat(
    mapDefined(fields, (field) => (field.column === column ? asPassage(field.text) : undefined)),
  );
}

/** The first line alone: those below it hold indications and comments. */
export function nameIn(row: Row | undefined): string | undefined {
  const cell = cellsIn(row, 'name')[0]?.tag;
  return passageOf(cell) && linesOf(cell)[0];
}

/** The row as one line, with each cell under its heading. */
export function rowText({ tag, cells, continued }: Row): string {
  if (!cells.some(({ heading }) => heading)) return [...linesOf(tag), ...continued].join(', ');
  const labelled = mapDefined(cells, ({ tag: cell, heading, column }) => {
    const text = passageOf(cell);
    return text && heading && column !== 'name' ? `${heading}: ${text}` : text;
  });
  return [...labelled, ...continued].join(', ');
}

/** The line that says what a row is about. */
export function leadOf(row: Row | undefined): string | undefined {
  return linesOf(cellsIn(row, 'name')[0]?.tag)[0] ?? linesOf(row?.tag)[0];
}

export function absenceIn(row: Row | undefined): Absence | undefined {
  return absenceNamed(leadOf(row));
}

/** What a narrative says outside its tables and lists. */
export function proseOf(text: Tag | undefined): readonly string[] {
  const isRows = (part: Tag | string): boolean =>
    typeof part !== 'string' && (part.name === 'table' || part.name === 'list');
  return linesOf(text && { ...text, content: text.content.filter((part) => !isRows(part)) });
}
