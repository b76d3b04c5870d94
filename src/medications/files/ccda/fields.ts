/** Texts with their heading before them, and cells that hold a whole form of those. */
import type { Column } from '../../lexicon/index.ts';
import { asPassage, passageOf, sourceLinesOf } from './narrative.ts';
import type { Tag } from './tree.ts';
import { columnNamed, isTitle, mentionsStop } from './words.ts';

export interface Cell {
  readonly tag: Tag;
  readonly heading: string | undefined;
  /** Undefined where the heading is missing or says nothing that we know. */
  readonly column: Column | undefined;
}

/** A text with its heading before it: "Status: Inactive". */
export interface Field {
  readonly heading: string;
  readonly column: Column | undefined;
  readonly text: string;
}

export function fieldIn(line: string): Field | undefined {
  const [, heading, text = ''] = /^([\p{L} ]{2,30}):(.*)$/u.exec(line) ?? [];
  return heading ? { heading, column: columnNamed(heading), text: text.trim() } : undefined;
}

/** With fewer known headings, a cell may be directions that hold a colon. */
const LEAST_HEADINGS = 3;

const READ_COLUMNS: readonly Column[] = [
  'name',
  'directions',
  'frequency',
  'asNeeded',
  'status',
  'comment',
];

/** Any other field is kept as a comment, so that "Dose: 2 tablets" or "Stop: if a rash appears" is weighed. */
function isRead({ column, text }: Field): boolean {
  if (!column) return false;
  if (READ_COLUMNS.includes(column) || !asPassage(text)) return true;
  return ['end', 'refills', 'other'].includes(column) && !/\p{L}/u.test(text);
}

/** A line with no heading goes on with the one above. */
function unwrapped(lines: readonly string[]): string[] {
  return lines
    .map((line) => (fieldIn(line) ? `\n${line}` : line))
    .join(' ')
    .trim()
    .split(/ ?\n/);
}

/** Only a known heading ends the directions, as "Evening: 2 tablets" is a part of them. */
function partsOf({ tag, heading, column }: Cell): Cell[] {
  const parts: Cell[] = [];
  const add = (text: string, label: Omit<Cell, 'tag'>): void => {
    parts.push({ ...label, tag: { ...tag, content: [text] } });
  };
  for (const line of unwrapped(sourceLinesOf(tag))) {
    const field = fieldIn(line);
    const open = parts.at(-1);
    if (field && isRead(field)) add(field.text, { heading: field.heading, column: field.column });
    else if (open?.column === 'directions' && !field?.column) open.tag.content.push(` ${line}`);
    else if (open ?? field?.column) add(line, { heading: undefined, column: 'comment' });
    else if (!isTitle(line) || mentionsStop(line)) add(line, { heading, column });
  }
  return parts;
}

const firstNumber = ({ tag }: Cell): string | undefined => passageOf(tag)?.match(/[\d.]*\d/)?.[0];

/** "Unit Per Dose: 2" must not pass for a remark beside "Take 1 tablet", so it stays with the directions. */
function withAmountsWeighed(parts: readonly Cell[]): Cell[] {
  const sig = parts.find(({ column }) => column === 'directions');
  return parts.map((part) => {
    const amount = part.column === 'comment' && !part.heading ? firstNumber(part) : undefined;
    return amount && sig && amount !== firstNumber(sig) ? { ...part, column: 'directions' } : part;
  });
}

/** A row's cells, with each field of a form ("Drug Name: …", "Sig: …", "Status: …") as a cell of its own. */
export function withFormsSplit(cells: readonly Cell[]): Cell[] {
  const hasStatus = cells.some(({ column }) => column === 'status');
  return cells.flatMap((cell) => {
    const mayBeForm = (cell.column ?? 'directions') === 'directions' && passageOf(cell.tag);
    const columns = mayBeForm ? sourceLinesOf(cell.tag).map((line) => fieldIn(line)?.column) : [];
    const known = new Set(columns.filter(Boolean));
    if (!known.has('directions') || known.size < LEAST_HEADINGS) return cell;
    // A form keeps the status of the day on which it was filled in, so beside the row's it can only stop a medicine.
    return withAmountsWeighed(partsOf(cell)).filter(
      ({ column, tag }) => column !== 'status' || !hasStatus || mentionsStop(passageOf(tag)),
    );
  });
}
