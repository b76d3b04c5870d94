/** Puts a record's dosages into sentences. */
import {
  areAlternatives,
  areApart,
  areDistinct,
  conditionsOf,
  periodDays,
  rhythmOf,
  stepsOf,
  type Step,
} from '../dosage/index.ts';
import type { Amount, Dosage } from '../model/index.ts';
import { wordCycle, wordFaults } from './cautions.ts';
import {
  wordInstruction,
  wordLimits,
  wordNeed,
  wordNotes,
  type Instruction,
} from './instruction.ts';
import { capitalise, join, list, once, type Wording } from './phrases.ts';
import { wordCourse, wordFrequency, wordWeekdays } from './when.ts';

type Link = 'then' | 'and' | 'or' | undefined;

export interface Sentence {
  readonly text: string;
  /** The same with no opening "Then". */
  readonly standalone: string;
  /** The parts that it was made of, any of which may be a caution. */
  readonly phrases: readonly string[];
}

const wholeSentence = (text: string): Sentence => ({ text, standalone: text, phrases: [text] });

interface Line {
  readonly link: Link;
  readonly days: string | undefined;
  readonly instructions: Instruction[];
  readonly course: string;
  readonly notes: readonly string[];
  /** Another dose of the same days may join it. */
  readonly open: boolean;
}

/** There is no linking word unless the record says that both apply: "and" could double a dose. */
function linkBetween(before: Dosage, dosage: Dosage): Link {
  if (areAlternatives(before, dosage)) return 'or';
  const numberedAlike = dosage.sequence !== undefined && dosage.sequence === before.sequence;
  return areDistinct(before, dosage) || numberedAlike ? 'and' : undefined;
}

/**
 * The days of a dosage that names its times and shares its step with others. They are said once for a whole
 * sentence, and without a frequency: "once a day" beside another dose of the same day would be false.
 */
function sharedDays({ timing }: Dosage, step: Step, wording: Wording): string | undefined {
  if (step.length < 2 || rhythmOf(timing).fit !== 'exact') return undefined;
  const days = periodDays(timing);
  const rhythm =
    days > 1 && !(days === 7 && timing.weekdays.length) && wordFrequency(timing, wording);
  return join([rhythm, wordWeekdays(timing, wording)]);
}

/** Whether an instruction is short enough to stand in a list with others. */
function isBrief({ asNeeded, rate, timing }: Dosage, days: string | undefined): boolean {
  return (
    !asNeeded &&
    !rate &&
    !timing.count &&
    !timing.duration &&
    (days !== undefined || (timing.weekdays.length === 1 && !timing.period))
  );
}

function linesOf(
  step: Step,
  follows: boolean,
  notesOf: (dosage: Dosage) => string[],
  wording: Wording,
): Line[] {
  const lines: Line[] = [];
  step.forEach((dosage, index) => {
    const [before, line] = [step[index - 1], lines.at(-1)];
    const link = before ? linkBetween(before, dosage) : follows ? 'then' : undefined;
    const days = sharedDays(dosage, step, wording);
    const [course, notes] = [wordCourse(dosage, wording), notesOf(dosage)];
    const open = isBrief(dosage, days) && !notes.length;
    const joins =
      open && link === 'and' && line?.open && line.course === course && line.days === days;
    const route = joins && Boolean(before?.dose?.value) && before?.route?.key === dosage.route?.key;
    const instruction = wordInstruction(dosage, { route, days: days !== undefined }, wording);
    // "Also on Tuesdays" could be read as Tuesday's dose on top of Monday's.
    const onOtherDays = before && areApart(before.timing.weekdays, dosage.timing.weekdays);
    if (joins) line.instructions.push(instruction);
    else
      lines.push({
        link: onOtherDays ? undefined : link,
        days,
        instructions: instruction.text ? [instruction] : [],
        course,
        notes,
        open,
      });
  });
  return lines;
}

function wordLine(
  { link, days, instructions, course, notes }: Line,
  { dosage: words }: Wording,
): string {
  const texts = instructions.map(({ text }) => text);
  const doses = join([list(texts, words.and), course], ', ');
  const directions = days ? words.labelled(days, doses) : doses;
  const aside = notes.join('; ');
  const opening = link && words.links[link];
  if (!directions && aside) return opening ? words.labelled(capitalise(opening), aside) : aside;
  // A dosage that is only text keeps its place among the others.
  return capitalise(join([opening, directions || words.asWritten, aside && `(${aside})`]));
}

function sentenceOf(line: Line, wording: Wording): Sentence {
  const { link, days, instructions, notes } = line;
  const text = wordLine(line, wording);
  return {
    text,
    standalone: link === 'then' ? wordLine({ ...line, link: undefined }, wording) : text,
    phrases: once([days, ...instructions.flatMap(({ phrases }) => phrases), ...notes]),
  };
}

export interface Sentences {
  readonly sentences: Sentence[];
  /** For each step, the places of its sentences among them. */
  readonly bySteps: number[][];
}

export function wordDosages(
  dosages: readonly Dosage[],
  wording: Wording,
  cycle?: Amount,
): Sentences {
  const steps = stepsOf(dosages);
  const notes = new Map(
    steps
      .flat()
      .map((dosage) => [dosage, [...wordLimits(dosage, wording), ...wordNotes(dosage, wording)]]),
  );
  // What holds for every dosage is said once, at the end, but a condition stays with its step.
  const [first = [], ...others] = notes.values();
  const conditions = dosages.length > 1 ? dosages.flatMap(conditionsOf) : [];
  const shared = first.filter(
    (note) => !conditions.includes(note) && others.every((own) => own.includes(note)),
  );
  const ownNotes = (dosage: Dosage): string[] =>
    notes.get(dosage)?.filter((note) => !shared.includes(note)) ?? [];
  const stepLines = steps.map((step, index) => linesOf(step, index > 0, ownNotes, wording));
  const lines = stepLines.flat();
  const structured = lines.some(
    ({ instructions, course, notes }) => instructions[0] ?? (course || notes[0]),
  );
  const directions = structured ? lines.map((line) => sentenceOf(line, wording)) : [];
  const closing = [
    ...wordCycle(structured ? cycle : undefined, wording),
    ...shared,
    ...wordFaults(dosages, wording),
  ];
  return {
    sentences: [...directions, ...closing.map(wholeSentence)],
    bySteps: stepLines.map((own) => (structured ? own.map((line) => lines.indexOf(line)) : [])),
  };
}

/** What other records with the same doses add to the sentences of the first, such as "with food" or a reason. */
export function wordAdditions(
  dosages: readonly Dosage[],
  sentences: readonly Sentence[],
  wording: Wording,
): Sentence[] {
  const said = sentences
    .map(({ text }) => text)
    .join()
    .toLowerCase();
  const notes = dosages.flatMap((one) => [
    one.route?.key && wording.dosage.routes[one.route.key],
    one.neededFor[0] && wordNeed(one, wording),
    ...wordNotes(one, wording),
  ]);
  return once(notes)
    .filter((note) => !said.includes(note.toLowerCase()))
    .map((note) => wholeSentence(capitalise(note)));
}
