/** The prescriber's words for one activity, without the rest of the row that they stand in. */
import type { Column } from '../../lexicon/index.ts';
import { comparable, mapDefined } from '../../model/index.ts';
import { fieldIn } from './fields.ts';
import { linesOf, passageOf } from './narrative.ts';
import { looseLinesIn, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { addsDirections, distinct, splitSupply, withoutLabels } from './sigs.ts';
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

/** Sigs and instructions are compared in pairs, and no real entry has this many. */
const MAX_TEXTS = 50;

function wordsOf(texts: readonly Tag[], surroundings: Surroundings): string[] {
  return mapDefined(texts.slice(0, MAX_TEXTS), (text) => wordsAt(text, surroundings));
}

/** What the entry, its supplies and its row say beside the directions. */
function commentsOf(activity: Tag, surroundings: Surroundings): string[] {
  const { row } = surroundings;
  const comments = all(activity, 'entryRelationship', 'act')
    .filter((act) => kindOf(act) === COMMENT)
    .flatMap((act) => all(act, 'text'));
  const supplied = ['INT', 'EVN'].flatMap((mood) => supplyInstructions(activity, mood));
  const lines = [...(row?.continued ?? []), ...looseLinesIn(row).filter(mentionsStop)];
  return [
    ...wordsOf([...comments, ...supplied], surroundings),
    ...textsIn(row, 'comment'),
    ...lines.filter((line) => !fieldIn(line)?.column),
  ].slice(0, MAX_TEXTS);
}

export function directionsOf(activity: Tag, surroundings: Surroundings): Directions {
  const { row, names, misplaced } = surroundings;
  const pointers = directionPointers(activity);
  const instructions = wordsOf(pointers.instructions, surroundings);
  const own = withoutLabels(wordsAt(first(activity, 'text'), surroundings));
  const lines = unexplainedLines(surroundings).filter((line) => !instructions.includes(line));
  const directing = lines.filter(soundsLikeDirections).slice(0, MAX_TEXTS);
  const prescribed = wordsOf(supplyInstructions(activity, 'INT'), surroundings);
  const stated = [...wordsOf(pointers.sigs, surroundings), ...textsIn(row, 'directions')];
  const hasRoute = attribute(first(activity, 'routeCode'), 'code') !== undefined;
  const hasSigColumn = row?.cells.some(({ column }) => column === 'directions');

  // The surest place first.
  const places = [
    fromColumns(row, stated.slice(0, MAX_TEXTS), hasRoute),
    [own, misplaced],
    hasSigColumn ? [] : directing,
    instructions.length ? [] : prescribed.filter(soundsLikeDirections),
  ];
  const sigs = places.map(distinct).find(({ length }) => length) ?? [];
  const explained = mapDefined(row?.cells ?? [], ({ column, tag }) => column && passageOf(tag));
  if (own && addsDirections(own, [...sigs, ...instructions, ...names, ...explained]))
    instructions.push(own);

  const { sig, supplyNote } = splitSupply(sigs.join(', '), activity);
  const isNew = (text: string): boolean => !comparable(sig).includes(comparable(text));
  const notes = distinct([
    ...commentsOf(activity, surroundings),
    misplaced,
    supplyNote,
    ...(sig ? [] : directing),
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
