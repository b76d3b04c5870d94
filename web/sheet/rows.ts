/** Where each current medicine stands on the sheet. */
import { findingsAhead } from '../../src/medications/last-look/index.ts';
import {
  SLOTS,
  type Day,
  type Dosage,
  type Medicine,
  type Slot,
} from '../../src/medications/model/index.ts';
import {
  dayPlanOf,
  isEveryDay,
  type Dose,
  type UntimedDose,
} from '../../src/medications/schedule/index.ts';
import { isListedAgain } from '../components/index.ts';

export interface GridRow {
  readonly medicine: Medicine;
  readonly doses: readonly Dose[];
  readonly untimed: readonly UntimedDose[];
  /** The doses were read from the author's words. */
  readonly fromText: boolean;
}

export interface SheetRows {
  readonly grid: readonly GridRow[];
  /** The grid's columns. The afternoon has one only when a dose falls in it. */
  readonly slots: readonly Slot[];
  readonly other: readonly Medicine[];
  readonly asNeeded: readonly Medicine[];
  /** The record leaves open whether, or which directions, to follow. */
  readonly ask: readonly Medicine[];
  /** No dose could be worked out from their directions, which stand as they are written. */
  readonly asWritten: readonly Medicine[];
}

/** Paper is read for weeks, so the grid holds only what is the same every day, with no regular dose left outside it. */
export function sheetRows(current: readonly Medicine[], today: Day): SheetRows {
  const grid: GridRow[] = [];
  const other: Medicine[] = [];
  const asNeeded: Medicine[] = [];
  const ask: Medicine[] = [];
  const asWritten: Medicine[] = [];
  for (const medicine of current.filter((one) => !isListedAgain(one))) {
    const { doses, untimed, unslotted, why, source } = dayPlanOf(medicine, today);
    const restIsAsNeeded =
      !why &&
      unslotted.every((one) => one === 'as-needed' || (one === 'no-set-time' && untimed.length));
    const isDaily = medicine.regimens.every(([fullest]) => fullest && isEveryDay(fullest));
    const isDue = doses.length + untimed.length > 0;
    if (findingsAhead(medicine, today).length) ask.push(medicine);
    else if (isDue && isDaily && restIsAsNeeded)
      grid.push({ medicine, doses, untimed, fromText: source === 'text' });
    else if (unslotted.includes('ask')) ask.push(medicine);
    else if (why) asWritten.push(medicine);
    else (!isDue && restIsAsNeeded ? asNeeded : other).push(medicine);
  }
  const used = new Set(grid.flatMap(({ doses }) => doses.map(({ slot }) => slot)));
  return {
    grid,
    slots: SLOTS.filter((slot) => slot !== 'afternoon' || used.has(slot)),
    other,
    asNeeded,
    ask,
    asWritten,
  };
}

/** Whether the grid's cells and a dose's remarks hold all of the directions: one plain dosage, and no author's words. */
export function isSaidByGrid({
  medicine: { regimens },
  doses,
  untimed,
  fromText,
}: GridRow): boolean {
  const records = regimens.flat();
  const isPlain = ({ timing, asNeeded, rate }: Dosage): boolean =>
    !asNeeded && !rate && !timing.duration && !timing.length && !timing.count && !timing.bounds;
  const hasInterval = untimed.some(({ interval }) => interval);
  return (
    doses.length + untimed.length > 0 &&
    !fromText &&
    !hasInterval &&
    records.every(
      ({ written, dosages }) => !written.length && dosages.length === 1 && dosages.every(isPlain),
    )
  );
}
