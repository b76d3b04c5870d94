/** Puts a record's dosages into sentences. */
import type { Dosage } from '../dosage/model.ts';
import { areAlternatives, areDistinct, stepsOf, type Step } from '../dosage/steps.ts';
import { cautionsOf, wordFaults, type Caution } from './cautions.ts';
import { wordInstruction, wordLimits, wordNotes } from './instruction.ts';
import { capitalise, join, list, once, type Wording } from './phrases.ts';
import { wordCourse } from './timing.ts';

export { wordQuantity } from './amount.ts';
export type { Caution } from './cautions.ts';

type Link = 'then' | 'and' | 'or' | undefined;

interface Line {
  readonly link: Link;
  readonly instructions: string[];
  readonly course: string;
  readonly notes: readonly string[];
}

/** No word at all where the record does not say that both apply: "and" could double a dose. */
function linkBetween(before: Dosage, dosage: Dosage): Link {
  if (areAlternatives(before, dosage)) return 'or';
  const numberedAlike = dosage.sequence !== undefined && dosage.sequence === before.sequence;
  return areDistinct(before, dosage) || numberedAlike ? 'and' : undefined;
}

function linesOf(step: Step, follows: boolean, notesOf: (dosage: Dosage) => string[], wording: Wording): Line[] {
  const lines: Line[] = [];
  step.forEach((dosage, index) => {
    const [before, line] = [step[index - 1], lines.at(-1)];
    const link = before ? linkBetween(before, dosage) : follows ? 'then' : undefined;
    const [course, notes] = [wordCourse(dosage.timing, wording), notesOf(dosage)];
    // The doses of one day share a sentence when nothing else sets them apart.
    const joins =
      link === 'and' &&
      line?.course === course &&
      !(line.notes.length + notes.length || before?.asNeeded || dosage.asNeeded || dosage.timing.count);
    const routeSaid = joins && Boolean(before?.dose?.value) && before?.route?.key === dosage.route?.key;
    const instruction = wordInstruction(dosage, { alone: step.length === 1, routeSaid }, wording);
    if (joins && instruction) line.instructions.push(instruction);
    else lines.push({ link, instructions: once([instruction]), course, notes });
  });
  return lines;
}

function wordLine({ link, instructions, course, notes }: Line, { dosage: words }: Wording): string {
  const directions = join([list(instructions, words.and), course], ', ');
  const aside = notes.join('; ');
  // A dosage that is only text keeps its place among the others.
  return capitalise(join([link && words.links[link], directions || words.asWritten, aside && `(${aside})`]));
}

export function wordDosages(
  dosages: readonly Dosage[],
  wording: Wording,
): { sentences: string[]; cautions: Caution[] } {
  const steps = stepsOf(dosages);
  const notes = new Map(
    steps.flat().map((dosage) => [dosage, [...wordLimits(dosage, wording), ...wordNotes(dosage, wording)]]),
  );
  // What holds for every dosage is said once, at the end.
  const [first = [], ...others] = notes.values();
  const shared = first.filter((note) => others.every((own) => own.includes(note)));
  const ownNotes = (dosage: Dosage): string[] => notes.get(dosage)?.filter((note) => !shared.includes(note)) ?? [];
  const lines = steps.flatMap((step, index) => linesOf(step, index > 0, ownNotes, wording));
  const structured = lines.some(({ instructions, course, notes }) => instructions[0] ?? (course || notes[0]));
  const directions = structured ? lines.map((line) => wordLine(line, wording)) : [];
  return {
    sentences: [...directions, ...shared, ...wordFaults(dosages, wording)],
    cautions: cautionsOf(steps, wording),
  };
}
