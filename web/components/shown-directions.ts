/** One set of directions, with each thing said once. */
import type { Day, MedicationRecord, RecordText } from '../../src/medications/model/index.ts';
import {
  directionsOf,
  stepsWithDates,
  stretchesOf,
  type Caution,
  type DatedStep,
  type MedicationCatalogue,
  type Stretch,
} from '../../src/medications/wording/index.ts';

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
  /** The cautions that none of the lines says. */
  readonly cautions: readonly string[];
  readonly notes: readonly RecordText[];
}

/** A text that another begins with is shown only once. Epic's whole order begins with its label. */
function theirLines(written: readonly RecordText[], cautions: readonly Caution[]): Line[] {
  const openedBy = (index: number): number => {
    const opening = written[index]?.text ?? '';
    const whole = written.findIndex(({ text }) => text.startsWith(`${opening},`));
    return whole < 0 ? index : whole;
  };
  return written.flatMap(({ text, language }, index) => {
    if (openedBy(index) !== index) return [];
    const ranges = cautions.flatMap(({ inWritten }) =>
      inWritten && openedBy(inWritten.index) === index ? inWritten : [],
    );
    return { stretches: stretchesOf(text, ranges), ours: false, language };
  });
}

/** A step with no known end may be over, unless it is the last. */
function isRunning({ start, end }: DatedStep, isLast: boolean, today: Day | undefined): boolean {
  if (!today || !start || today < start.first) return false;
  return end ? today <= end.last : isLast;
}

/** With `today`, the steps of a taper are dated. `brief` leaves ours out wherever the author's words are whole. */
export function shownDirections(
  records: readonly MedicationRecord[],
  catalogue: MedicationCatalogue,
  { today, brief }: { today?: Day | undefined; brief?: boolean | undefined },
): ShownDirections {
  const { written, marked, cautions, oursLeads, differs, agrees, notes } = directionsOf(
    records,
    catalogue,
  );
  const [first] = records;
  const mayTaper = today && first && first.understood.length > 1 && !differs;
  const steps = mayTaper ? stepsWithDates(first, catalogue) : [];
  const isTaper =
    steps.length > 1 && steps.some(({ start, sentences }) => start && sentences.length);
  const showsOurs = oursLeads || isTaper || !(differs || agrees || brief);

  const ours = (showsOurs ? marked : []).map(({ stretches, standalone }, index): Line => {
    const step = isTaper ? steps.find(({ sentences }) => sentences.includes(index)) : undefined;
    return {
      // Under today's date, "Then" would read as something still to come.
      stretches: step?.start ? standalone : stretches,
      ours: true,
      step: step && { ...step, isNow: isRunning(step, step === steps.at(-1), today) },
    };
  });
  const unsaid = cautions.filter(
    ({ inWritten, inWorded }) => !inWritten && !(showsOurs && inWorded),
  );
  return {
    lines: [...theirLines(written, cautions), ...ours],
    cautions: unsaid.map(({ text }) => text),
    notes,
  };
}
