/** The part of a document that is written for people, and the references that lead into it. */
import { isPlaceholderText } from '../../lexicon/index.ts';
import { attribute, descendants, first, type Tag } from './tree.ts';

const BLOCKS = new Set([
  'br',
  'paragraph',
  'item',
  'list',
  'caption',
  'table',
  'tr',
  'td',
  'th',
  'footnote',
]);

/** No name or direction is longer. A reference to more than this points at a whole section. */
const MAX_PASSAGE = 4000;

/** Markup that a vendor escaped by mistake. */
const ESCAPED_BREAK = /<\/?(?:br|p|paragraph|content)(?: [^<>]{0,200})?\/?>/g;

function rawText(tag: Tag, spaces = /\s+/g): string {
  // Text that a revision struck out no longer holds.
  if (attribute(tag, 'revised') === 'delete') return '';
  const parts = tag.content.map((part) =>
    typeof part === 'string'
      ? part.replace(spaces, ' ').replace(ESCAPED_BREAK, '\n')
      : rawText(part, spaces),
  );
  const text = parts.join('');
  if (BLOCKS.has(tag.name)) return `\n${text}\n`;
  // Vendors set one span after another with no space, and leave the gap to their style sheet.
  const isApart = attribute(tag, 'ID') ?? attribute(tag, 'styleCode')?.includes('Header');
  return tag.name === 'content' && isApart ? ` ${text} ` : text;
}

const splitLines = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/ +/g, ' ').trim())
    .filter(Boolean);

/** As `linesOf`, but a line of the source ends one too. Mostly that is only the vendor's wrapping. */
export const sourceLinesOf = (tag: Tag): string[] => splitLines(rawText(tag, /[^\S\n]+/g));

const knownLines = new WeakMap<Tag, readonly string[]>();

/** A tag's text, with a line for each paragraph, item or cell. */
export function linesOf(tag: Tag | undefined): readonly string[] {
  if (!tag) return [];
  const lines = knownLines.get(tag) ?? splitLines(rawText(tag));
  knownLines.set(tag, lines);
  return lines;
}

/** The text, unless it is filler, a pointer or too long to be about one entry. */
export function asPassage(text: string | undefined): string | undefined {
  if (!text || text.length > MAX_PASSAGE) return undefined;
  return isPlaceholderText(text, 'unknown') || /^#\S+$/.test(text) ? undefined : text;
}

const knownPassages = new WeakMap<Tag, string | undefined>();

export function passageOf(tag: Tag | undefined): string | undefined {
  if (!tag) return undefined;
  if (!knownPassages.has(tag)) knownPassages.set(tag, asPassage(linesOf(tag).join(' ')));
  return knownPassages.get(tag);
}

export class Narrative {
  readonly #byId = new Map<string, Tag | undefined>();

  constructor(root: Tag) {
    for (const tag of descendants(root)) {
      const id = attribute(tag, 'ID');
      // An id that is used twice could lead to another medicine's directions.
      if (id) this.#byId.set(id, this.#byId.has(id) ? undefined : tag);
    }
  }

  /** Where a `text` or `originalText` points. Some vendors leave out the `#`. */
  targetOf(text: Tag | undefined): Tag | undefined {
    const pointer = attribute(first(text, 'reference'), 'value');
    return pointer ? this.#byId.get(pointer.replace(/^#/, '')) : undefined;
  }

  /** The words in a `text` or `originalText`, or else those that it points to. */
  wordsOf(text: Tag | undefined): string | undefined {
    return passageOf(text) ?? passageOf(this.targetOf(text));
  }
}
