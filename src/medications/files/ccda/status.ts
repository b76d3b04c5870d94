/** Whether an activity is running. docs/files.md gives the same rules in words. */
import type { WrittenStatus } from '../../lexicon/index.ts';
import { lookUp, parseDate, type Day } from '../../model/index.ts';
import type { Narrative } from './narrative.ts';
import { textsIn, type Row } from './rows.ts';
import type { Period } from './timing.ts';
import { all, attribute, first, kindOf, type Tag } from './tree.ts';
import { conceptOf, labelOf } from './values.ts';
import { daysIn, statusNamed } from './words.ts';

export type Status = Exclude<WrittenStatus, 'ended'> | 'completed' | 'not-taken' | 'unknown';

const STATUS_OBSERVATION = '33999-4';

/** SNOMED CT. */
const OBSERVED: Readonly<Record<string, WrittenStatus>> = {
  55561003: 'active',
  421139008: 'on-hold',
  385655000: 'on-hold',
  73425007: 'ended',
  392521001: 'ended',
  413322009: 'ended',
  410546004: 'stopped',
};

/** What a status observation says. Its words come first: vendors send the code for "on hold" as "No Longer Active". */
export function observedStatus(entry: Tag, narrative: Narrative): WrittenStatus | undefined {
  const observation = all(entry, 'entryRelationship', 'observation').find(
    (one) => kindOf(one) === STATUS_OBSERVATION,
  );
  const value = first(observation, 'value');
  return (
    statusNamed(labelOf(conceptOf(value, narrative))) ?? lookUp(OBSERVED, attribute(value, 'code'))
  );
}

/** What the row says. "Completed" there only repeats the code, with all its doubt. */
export function writtenStatus(row: Row | undefined): WrittenStatus | undefined {
  const [cell = ''] = textsIn(row, 'status');
  return (/^completed?$/i.test(cell) ? undefined : statusNamed(cell)) ?? statusNamed(row?.caption);
}

export interface Evidence {
  readonly code: string | undefined;
  /** By a status observation, or else by the narrative. */
  readonly said: WrittenStatus | undefined;
  readonly period: Period;
  readonly row: Row | undefined;
  /** The day on which the document was made. */
  readonly written: Day | undefined;
}

function weigh({ code, said, period, written }: Evidence): Status {
  const end = parseDate(period.end)?.last;
  const hasEnded = end !== undefined && written !== undefined && end < written;
  const coded = code?.toLowerCase() === 'completed' ? undefined : statusNamed(code);
  const named = (status: WrittenStatus): Status => (status === 'ended' ? 'completed' : status);

  if (coded === 'entered-in-error' || said === 'entered-in-error') return 'entered-in-error';
  // "Completed" often means only that the prescription was written, so anything else outranks it.
  if (!coded && said) return named(said);
  if (!coded) return hasEnded ? 'completed' : end ? 'active' : 'unknown';
  if (!said || said === coded) return named(coded);

  const isLive = (status: WrittenStatus): boolean => status === 'active' || status === 'on-hold';
  if (isLive(coded) && isLive(said)) return 'on-hold';
  if (!isLive(coded) && !isLive(said)) return named(coded);
  // One says that it runs and the other that it is over. Only the dates can settle that.
  return hasEnded ? named(isLive(coded) ? said : coded) : 'unknown';
}

/** The narrative gives an end, now past, that the entry lacks. */
function endsOnlyInWords({ period, row, written }: Evidence): boolean {
  const days = period.end ? [] : textsIn(row, 'end').flatMap(daysIn);
  return written !== undefined && days.length > 0 && days.every((day) => day < written);
}

export function statusOf(evidence: Evidence): Status {
  const status = weigh(evidence);
  const doubtful = evidence.period.unreadable ?? endsOnlyInWords(evidence);
  return status === 'active' && doubtful ? 'unknown' : status;
}
