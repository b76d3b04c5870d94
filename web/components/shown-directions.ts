/** One set of directions, with each thing said once. */
import type { Day, MedicationRecord, RecordText } from '../../src/medications/model/index.ts';
import {
  capitalise,
  directionsOf,
  stepsWithDates,
  type Caution,
  type DatedStep,
  type MedicationCatalogue,
} from '../../src/medications/wording/index.ts';

export interface Stretch {
  readonly text: string;
  /** It is a caution. */
  readonly stressed: boolean;
}

export interface Line {
  readonly stretches: readonly Stretch[];
  /** They are our words for the record's structure, not the author's. */
  readonly ours: boolean;
  readonly language?: string | undefined;
  /** Where it is one step of several. */
  readonly step?: (DatedStep & { readonly isNow: boolean }) | undefined;
}

export interface ShownDirections {
  readonly lines: readonly Line[];
  /** Those that no line holds. */
  readonly cautions: readonly string[];
  readonly notes: readonly RecordText[];
}

type Range = readonly [start: number, end: number];

function stretchesOf(text: string, ranges: readonly Range[]): Stretch[] {
  const cuts = [...new Set([0, ...ranges.flat(), text.length])].sort((one, other) => one - other);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    return {
      text: text.slice(start, end),
      stressed: ranges.some(([from, to]) => from <= start && end <= to),
    };
  });
}

/** "Not every day: once a week" is held by a sentence that says "once a week". */
function rangeIn(sentence: string, { kind, text }: Caution): Range | undefined {
  const essence = kind === 'not-daily' ? text.replace(/^[^:]*:\s*/, '') : text;
  const start = sentence.toLowerCase().indexOf(essence.toLowerCase());
  return start < 0 ? undefined : [start, start + essence.length];
}

/** A text that opens another, as a label opens Epic's whole order, is said by that other. */
function theirLines(written: readonly RecordText[], cautions: readonly Caution[]): Line[] {
  const openedBy = (index: number): number => {
    const opening = written[index]?.text ?? '';
    const whole = written.findIndex(({ text }) => text.startsWith(`${opening},`));
    return whole < 0 ? index : whole;
  };
  return written.flatMap(({ text, language }, index) => {
    if (openedBy(index) !== index) return [];
    const ranges = cautions.flatMap(({ inWritten }) =>
      inWritten && openedBy(inWritten.index) === index
        ? [[inWritten.start, inWritten.end] as const]
        : [],
    );
    return { stretches: stretchesOf(text, ranges), ours: false, language };
  });
}

/** With `today`, the steps of a taper are dated. `brief` leaves ours out wherever the author's words are whole. */
export function shownDirections(
  records: readonly MedicationRecord[],
  catalogue: MedicationCatalogue,
  { today, brief }: { today?: Day | undefined; brief?: boolean | undefined },
): ShownDirections {
  const { written, worded, cautions, oursLeads, differs, agrees, notes } = directionsOf(
    records,
    catalogue,
  );
  const [first] = records;
  const mayTaper = today && first && first.understood.length > 1 && !differs;
  const steps = mayTaper ? stepsWithDates(first, catalogue) : [];
  const isTaper =
    steps.length > 1 && steps.some(({ start, sentences }) => start && sentences.length);
  const sentences = oursLeads || isTaper || !(differs || agrees || brief) ? worded : [];

  const theirs = theirLines(written, cautions);
  const unsaid = cautions.filter(({ inWritten }) => !inWritten);
  const ours = sentences.map((whole, index): Line => {
    const step = isTaper ? steps.find((one) => one.sentences.includes(index)) : undefined;
    // Under today's date, "Then" would read as something still to come.
    const then = `${capitalise(catalogue.dosage.links.then)} `;
    const sentence =
      step?.start && whole.startsWith(then) ? capitalise(whole.slice(then.length)) : whole;
    const isNow = Boolean(
      today && step?.start && step.start.first <= today && today <= (step.end?.last ?? today),
    );
    const ranges = unsaid
      .map((caution) => rangeIn(sentence, caution))
      .filter((range) => range !== undefined);
    return {
      stretches: stretchesOf(sentence, ranges),
      ours: true,
      step: step && { ...step, isNow: isNow && (step.end !== undefined || step === steps.at(-1)) },
    };
  });
  return {
    lines: [...theirs, ...ours],
    cautions: unsaid
      .filter((caution) => !sentences.some((sentence) => rangeIn(sentence, caution)))
      .map(({ text }) => text),
    notes,
  };
}
