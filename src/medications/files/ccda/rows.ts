/** A section's narrative as rows: those of its tables, and the items of its lists. */
import type { Column } from '../../lexicon/index.ts';
import { mapDefined } from '../../model/index.ts';
import { linesOf, passageOf } from './narrative.ts';
import { all, attribute, childrenOf, first, outermost, type Tag } from './tree.ts';
import { absenceNamed, columnNamed, type Absence } from './words.ts';

export interface Cell {
  readonly tag: Tag;
  readonly heading: string | undefined;
  /** Undefined where the heading is missing or says nothing that we know. */
  readonly column: Column | undefined;
}

export interface Row {
  readonly tag: Tag;
  readonly cells: readonly Cell[];
  /** What stands above it, such as "Discontinued Medications". */
  readonly caption: string | undefined;
}

const MAX_SPAN = 50;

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
  for (const tag of outermost(table, 'tr')) {
    const tags = childrenOf(tag);
    if (!tags.length) continue;
    if (isHeadingRow(tags)) {
      if (tags.length === 1 && spanOf(tags[0] as Tag) > 1) caption = passageOf(tags[0]);
      else headings = tags.map(passageOf);
      continue;
    }
    // Where cells span columns or rows, a heading could be put on the wrong one.
    const aligned = tags.length === headings.length;
    const cells = tags.map((cell, index) => {
      const heading = aligned ? headings[index] : undefined;
      return { tag: cell, heading, column: columnNamed(heading ?? '') };
    });
    rows.push({ tag, cells, caption });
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
    },
  ];
}

export function rowsOf(text: Tag | undefined): Row[] {
  return childrenOf(text).flatMap((child) => {
    if (child.name === 'table') return tableRows(child, undefined);
    if (child.name !== 'list') return rowsOf(child);
    const caption = passageOf(first(child, 'caption'));
    return all(child, 'item').flatMap((item) => itemRows(item, caption));
  });
}

export function cellsIn(row: Row | undefined, column: Column): Cell[] {
  return row?.cells.filter((cell) => cell.column === column) ?? [];
}

export function textsIn(row: Row | undefined, column: Column): string[] {
  return mapDefined(cellsIn(row, column), ({ tag }) => passageOf(tag));
}

/** The first line alone: those below it hold indications and comments. */
export function nameIn(row: Row | undefined): string | undefined {
  const cell = cellsIn(row, 'name')[0]?.tag;
  return passageOf(cell) && linesOf(cell)[0];
}

/** The row as one line, with each cell under its heading. */
export function rowText({ tag, cells }: Row): string {
  if (!cells.some(({ heading }) => heading)) return linesOf(tag).join(', ');
  const labelled = mapDefined(cells, ({ tag: cell, heading, column }) => {
    const text = passageOf(cell);
    return text && heading && column !== 'name' ? `${heading}: ${text}` : text;
  });
  return labelled.join(', ');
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
