/** Whether an activity is running. docs/files.md gives the same rules in words. */
import type { WrittenStatus } from '../../lexicon/index.ts';
import { lookUp, mapDefined, parseDate, type Day } from '../../model/index.ts';
import { endsDiffer, writtenEnds } from './ends.ts';
import { linesOf, type Narrative } from './narrative.ts';
import { cellsIn, textsIn, type Row } from './rows.ts';
import type { Period } from './timing.ts';
import { all, attribute, first, kindOf, type Tag } from './tree.ts';
import { conceptOf, labelOf } from './values.ts';
import {
  answerNamed,
  isTitle,
  mentionsStop,
  namesDischarge,
  statusesIn,
  statusNamed,
} from './words.ts';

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

const isCompleted = (word: string | undefined): boolean => /^completed?$/i.test(word ?? '');

/** Where the code is "completed" or missing, that word in a row only repeats it, with all its doubt. */
function statusCells(row: Row | undefined, code?: string): string[] {
  const repeatsCode = !code || isCompleted(code);
  return textsIn(row, 'status').filter((text) => !(repeatsCode && isCompleted(text)));
}

const ANSWERED = { yes: 'active', no: 'ended' } as const;

/** What the row says, or else its table's caption. */
export function writtenStatuses(row: Row | undefined, code?: string): WrittenStatus[] {
  const own = [
    ...mapDefined(statusCells(row, code), statusNamed),
    ...mapDefined(textsIn(row, 'current'), (text) => lookUp(ANSWERED, answerNamed(text))),
  ];
  return own.length ? own : mapDefined([row?.caption], statusNamed);
}

export interface Evidence {
  readonly code: string | undefined;
  readonly observed: WrittenStatus | undefined;
  readonly period: Period;
  readonly row: Row | undefined;
  /** Its section's. */
  readonly title: string;
  readonly isDischarge: boolean;
  /** The day on which the document was made. */
  readonly written: Day | undefined;
}

/** The evidence, as the rules ask about it. */
interface Facts {
  /** Every status that the code, the observation, the row or the section's title gives. */
  readonly said: readonly WrittenStatus[];
  readonly end: 'past' | 'later' | undefined;
  readonly isOnCurrentList: boolean;
}

const isRunning = (status: WrittenStatus): boolean => status === 'active' || status === 'on-hold';
const isOver = (status: WrittenStatus): boolean => !isRunning(status);

/** The first row that fits decides. `over` stands for the first such status that is said. */
const RULES: readonly (readonly [(facts: Facts) => boolean, Status | 'over'])[] = [
  [({ said }) => said.includes('entered-in-error'), 'entered-in-error'],
  [({ said, end }) => said.some(isOver) && said.some(isRunning) && end !== 'past', 'unknown'],
  [({ said }) => said.some(isOver), 'over'],
  [({ said }) => said.includes('on-hold'), 'on-hold'],
  [({ said }) => said.includes('active'), 'active'],
  [({ end }) => end === 'past', 'completed'],
  [({ end }) => end === 'later', 'active'],
  [({ isOnCurrentList }) => isOnCurrentList, 'active'],
];

/** A place on a list of current or discharge medicines counts only where the row has no word of its own on it. */
function isOnCurrentList({ row, title, isDischarge }: Evidence): boolean {
  const caption = row?.caption ?? '';
  const hasOwnWord =
    textsIn(row, 'status').length > 0 ||
    [...cellsIn(row, 'status'), ...cellsIn(row, 'current')].some(({ tag }) => linesOf(tag).length);
  if (hasOwnWord || !isTitle(caption) || mentionsStop(`${title} ${caption}`)) return false;
  const isTitled = isTitle(title) && (namesDischarge(title) || statusNamed(title) === 'active');
  return isDischarge || isTitled || namesDischarge(caption);
}

function factsOf(evidence: Evidence): Facts {
  const { code, observed, period, row, title, written } = evidence;
  // "Completed" often means only that the prescription was written, and "new" that it is being prepared.
  const coded = isCompleted(code) || code === 'new' ? undefined : statusNamed(code);
  const titled = mentionsStop(title) ? statusNamed(title) : undefined;
  const end = parseDate(period.end)?.last;
  return {
    said: [coded, observed, ...writtenStatuses(row, code), titled].filter(
      (one) => one !== undefined,
    ),
    end: end ? (written && end < written ? 'past' : 'later') : undefined,
    isOnCurrentList: isOnCurrentList(evidence),
  };
}

/** The narrative gives an end, now past, that the entry lacks. */
function endsOnlyInWords({ period, row, written }: Evidence): boolean {
  const days = period.end ? [] : writtenEnds(row, period);
  return written !== undefined && days.length > 0 && days.every((day) => day < written);
}

/** "Active (patient not taking)", "Discontinued by the pharmacy". A title may be about running medicines too. */
function isStoppedInWords({ row, code, title }: Evidence): boolean {
  const onlyStops = (text: string | undefined): boolean =>
    mentionsStop(text) && !statusesIn(text).includes('active');
  return statusCells(row, code).some(mentionsStop) || [row?.caption, title].some(onlyStops);
}

/** Some vendors repeat the start where there is no end. Then the row is active, and its column for the end is empty. */
export function hasFillerEnd({ start, end }: Period, row: Row | undefined): boolean {
  const ends = cellsIn(row, 'end');
  const isOpen = ends.length > 0 && ends.every(({ tag }) => !linesOf(tag).length);
  return end !== undefined && end === start && isOpen && writtenStatuses(row).includes('active');
}

/** Each makes an active entry's status unknown. */
const DOUBTS: readonly ((evidence: Evidence) => boolean)[] = [
  ({ period }) => period.unreadable !== undefined,
  ({ period, row }) => hasFillerEnd(period, row),
  endsOnlyInWords,
  isStoppedInWords,
];

export function statusOf(evidence: Evidence): Status {
  const facts = factsOf(evidence);
  const [, ruled = 'unknown'] = RULES.find(([fits]) => fits(facts)) ?? [];
  if (ruled === 'active' && DOUBTS.some((doubts) => doubts(evidence))) return 'unknown';
  // An end alone makes it neither running nor over, when the row gives another.
  const restsOnEnd = ruled === 'active' || ruled === 'completed';
  if (restsOnEnd && endsDiffer(evidence.row, evidence.period, evidence.written)) return 'unknown';
  const status = ruled === 'over' ? (facts.said.find(isOver) ?? 'ended') : ruled;
  return status === 'ended' ? 'completed' : status;
}
