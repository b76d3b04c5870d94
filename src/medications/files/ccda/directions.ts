/** The prescriber's words for one activity, without the rest of the row that they stand in. */
import type { Column } from '../../lexicon/index.ts';
import { comparable, mapDefined } from '../../model/index.ts';
import { asPassage, linesOf, passageOf } from './narrative.ts';
import { fieldIn, looseLinesIn, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { quantityOf } from './values.ts';
import { all, attribute, first, hasTemplate, kindOf, outermost, type Tag } from './tree.ts';
import { answerNamed, mentionsStop, soundsLikeDirections } from './words.ts';

const FREE_TEXT_SIG = '76662-6';
const COMMENT = '48767-8';
const INSTRUCTION_TEMPLATES = ['2.16.840.1.113883.10.20.22.4.20', '2.16.840.1.113883.10.20.1.49'];
const INSTRUCTION_CODES = [
  '409073007', // Instruction
  '311401005', // Patient education
  '394835006', // Patient medication education
  '423564006', // Provider instructions for treatment
  'PINSTRUCT',
];

/** The columns that a reference to directions may lead into. */
const DIRECTION_COLUMNS: readonly (Column | undefined)[] = [
  'directions',
  'frequency',
  'comment',
  undefined,
];

export interface Directions {
  readonly sig: string | undefined;
  readonly instructions: string | undefined;
  readonly notes: readonly string[];
  /** The row says so in a column of its own. */
  readonly asNeeded: boolean;
}

export interface Surroundings {
  readonly section: Section;
  readonly row: Row | undefined;
  /** Every name of the medicine. */
  readonly names: readonly string[];
  /** Directions that stood in place of its name. */
  readonly misplaced: string | undefined;
}

export function isSig(tag: Tag): boolean {
  return kindOf(tag) === FREE_TEXT_SIG || hasTemplate(tag, '2.16.840.1.113883.10.20.22.4.147');
}

function isInstruction(act: Tag): boolean {
  return (
    INSTRUCTION_CODES.includes(kindOf(act) ?? '') ||
    INSTRUCTION_TEMPLATES.some((root) => hasTemplate(act, root))
  );
}

/** The `text` elements of an activity's sigs and instructions. */
export function directionPointers(activity: Tag): { sigs: Tag[]; instructions: Tag[] } {
  const textsOf = (kind: string, fits: (tag: Tag) => boolean): Tag[] =>
    all(activity, 'entryRelationship', kind)
      .filter(fits)
      .flatMap((tag) => all(tag, 'text'));
  return {
    sigs: textsOf('substanceAdministration', isSig),
    instructions: textsOf('act', isInstruction),
  };
}

/** The instructions inside its supplies, which may be for the patient or for the pharmacy. */
function supplyInstructions(activity: Tag, mood: string): Tag[] {
  return all(activity, 'entryRelationship', 'supply')
    .filter((supply) => attribute(supply, 'moodCode') === mood)
    .flatMap((supply) => outermost(supply, 'act'))
    .filter((act) => isInstruction(act) || kindOf(act) === COMMENT)
    .flatMap((act) => all(act, 'text'));
}

/** Of "medication:…|dose:…|route:…|frequency:BID", the entry's structure has all but the frequency. */
export function withoutCodedFields(text: string | undefined): string | undefined {
  const fields = text?.split('|').map(fieldIn) ?? [];
  if (fields.length < 2 || fields[0]?.column !== 'name') return text;
  const others = (text ?? '').split('|').flatMap((part, index) => {
    const { column, text: value = '' } = fields[index] ?? {};
    if (column === 'name' || column === 'dose' || column === 'route') return [];
    return asPassage(column === 'frequency' ? value : part) ?? [];
  });
  return others.join(', ') || undefined;
}

function isName(text: string, { names }: Surroundings): boolean {
  return names.some((name) => comparable(name) === comparable(text));
}

/** What a `text` says, unless it leads to a name, a date, a whole row or another medicine's row. */
function wordsAt(text: Tag | undefined, surroundings: Surroundings): string | undefined {
  const { row, cell, whole } = surroundings.section.placeOf(text);
  const target = surroundings.section.narrative.targetOf(text);
  const pointed = passageOf(target);
  const sharesNameCell =
    cell?.column === 'name' && pointed !== linesOf(cell.tag)[0] && pointed !== passageOf(cell.tag);
  const fits =
    !whole &&
    (!row || row === surroundings.row) &&
    (DIRECTION_COLUMNS.includes(cell?.column) || sharesNameCell);
  const words = passageOf(text) ?? (fits ? pointed : undefined);
  return words && !isName(words, surroundings) ? words : undefined;
}

/** Each text once, and none that another holds as whole words. */
function distinct(texts: readonly (string | undefined)[]): string[] {
  const byWords = new Map(
    mapDefined(texts, (text) => (text ? ([` ${comparable(text)} `, text] as const) : undefined)),
  );
  const keys = [...byWords.keys()];
  const isHeld = (key: string): boolean =>
    keys.some((other) => other !== key && other.includes(key));
  return [...byWords].filter(([key]) => !isHeld(key)).map(([, text]) => text);
}

/** A row may spread its directions over columns. A dose column adds nothing to a sig that opens with its own. */
function fromColumns(row: Row | undefined, sigs: readonly string[], hasRoute: boolean): string[] {
  const frequency = textsIn(row, 'frequency');
  if (!sigs.length && !frequency.length && !textsIn(row, 'dose').length) return [];
  const dose = [...textsIn(row, 'dose'), ...textsIn(row, 'unit')].join(' ');
  const hasAmount = [...sigs, ...frequency].some((text) =>
    /^(?:[a-z]+ )?[\d.]+(?! ?(?:x|times?|h|hours?)\b)/i.test(text.replace(/^every .*/i, '')),
  );
  const form = textsIn(row, 'form').filter((text) => /\d/.test(text));
  const lead = hasAmount || !/\d.*\p{L}/u.test(dose) ? [] : [dose, ...form];
  return distinct([
    ...lead,
    ...(sigs.length || hasRoute ? [] : textsIn(row, 'route')),
    ...frequency,
    ...sigs,
  ]);
}

/** The lines of a row that no heading explains, without the medicine's name. */
function unexplainedLines(surroundings: Surroundings): string[] {
  const { row, names } = surroundings;
  const tags =
    row?.tag.name === 'tr'
      ? row.cells.filter(({ column }) => !column || column === 'name').map(({ tag }) => tag)
      : [row?.tag];
  const withoutName = (line: string): string => {
    const name = names.find((one) => line.toLowerCase().startsWith(one.toLowerCase()));
    return line.slice(name?.length).replace(/^[\s,;:-]+/, '');
  };
  return tags.filter(passageOf).flatMap(linesOf).map(withoutName).filter(Boolean);
}

/** "30 units, at bedtime, 10 mL" ends with the amount dispensed, which would pass for a second dose. */
function withoutSupply(sig: string, activity: Tag): string {
  const supplied = quantityOf(first(activity, 'entryRelationship', 'supply', 'quantity'))?.value;
  const [, before = '', amount] =
    /^(\d[^,]*,.*), ([\d.]+) (?:[a-z]+\(s\)|ml|g|ea)$/i.exec(sig) ?? [];
  return Number(amount) === supplied && !/day\(s\)$|week\(s\)$|dose\(s\)$/.test(sig) ? before : sig;
}

/** Sigs and instructions are compared in pairs, and no real entry has this many. */
const MAX_TEXTS = 50;

export function directionsOf(activity: Tag, surroundings: Surroundings): Directions {
  const { row, misplaced } = surroundings;
  const pointers = directionPointers(activity);
  const wordsOf = (texts: readonly Tag[]): string[] =>
    mapDefined(texts.slice(0, MAX_TEXTS), (text) => wordsAt(text, surroundings));

  const coded = wordsOf(pointers.sigs);
  const hasRoute = attribute(first(activity, 'routeCode'), 'code') !== undefined;
  let sigs = fromColumns(
    row,
    [...coded, ...textsIn(row, 'directions')].slice(0, MAX_TEXTS),
    hasRoute,
  );
  const instructions = wordsOf(pointers.instructions);
  const prescribed = wordsOf(supplyInstructions(activity, 'INT'));
  const own = withoutCodedFields(wordsAt(first(activity, 'text'), surroundings));
  const lines = unexplainedLines(surroundings).filter((line) => !instructions.includes(line));
  const hasSigColumn = row?.cells.some(({ column }) => column === 'directions');
  if (!sigs.length) sigs = distinct([own, misplaced]);
  if (!sigs.length && !hasSigColumn)
    sigs = distinct(lines.filter(soundsLikeDirections).slice(0, MAX_TEXTS));
  if (!sigs.length && !instructions.length)
    sigs = distinct(prescribed.filter(soundsLikeDirections));

  const sig = withoutSupply(sigs.join(', '), activity);
  const isNew = (text: string): boolean => !comparable(sig).includes(comparable(text));
  const comments = all(activity, 'entryRelationship', 'act').filter(
    (act) => kindOf(act) === COMMENT,
  );
  const notes = distinct([
    ...wordsOf(comments.flatMap((act) => all(act, 'text'))),
    ...textsIn(row, 'comment').slice(0, MAX_TEXTS),
    ...(row?.continued ?? []).slice(0, MAX_TEXTS).filter((line) => !fieldIn(line)?.column),
    ...looseLinesIn(row)
      .filter((line) => mentionsStop(line) && !fieldIn(line)?.column)
      .slice(0, MAX_TEXTS),
    ...prescribed,
    ...wordsOf(supplyInstructions(activity, 'EVN')),
    misplaced,
    // With no directions found, the unexplained lines may hold them in words that we do not know.
    sig || instructions.length || hasSigColumn ? undefined : lines.join(', '),
  ]);
  return {
    sig: sig || undefined,
    instructions: distinct(instructions).filter(isNew).join('; ') || undefined,
    notes: notes.filter((note) => isNew(note) && !instructions.includes(note)),
    asNeeded: textsIn(row, 'asNeeded').some((text) => answerNamed(text) !== 'no'),
  };
}
