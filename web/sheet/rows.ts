/** Where each current medicine stands on the sheet. */
import { SLOTS, type Day, type Medicine, type Slot } from '../../src/medications/model/index.ts';
import { dayPlanOf, isEveryDay, type Dose } from '../../src/medications/schedule/index.ts';

export interface GridRow {
  readonly medicine: Medicine;
  readonly doses: readonly Dose[];
}

export interface SheetRows {
  readonly grid: readonly GridRow[];
  /** The grid's columns. The afternoon has one only when a dose falls in it. */
  readonly slots: readonly Slot[];
  readonly other: readonly Medicine[];
  readonly asNeeded: readonly Medicine[];
  /** The record leaves open whether, or which directions, to follow. */
  readonly ask: readonly Medicine[];
}

/** Paper is read for weeks, so the grid holds only what is the same every day, with no regular dose left outside it. */
export function sheetRows(current: readonly Medicine[], today: Day): SheetRows {
  const grid: GridRow[] = [];
  const other: Medicine[] = [];
  const asNeeded: Medicine[] = [];
  const ask: Medicine[] = [];
  for (const medicine of current) {
    const { doses, unslotted } = dayPlanOf(medicine, today);
    const restIsAsNeeded = unslotted.every((why) => why === 'as-needed');
    const isDaily = medicine.regimens.every(([fullest]) => fullest && isEveryDay(fullest));
    if (doses.length && isDaily && restIsAsNeeded) grid.push({ medicine, doses });
    else if (unslotted.includes('ask')) ask.push(medicine);
    else (!doses.length && restIsAsNeeded ? asNeeded : other).push(medicine);
  }
  const used = new Set(grid.flatMap(({ doses }) => doses.map(({ slot }) => slot)));
  return {
    grid,
    slots: SLOTS.filter((slot) => slot !== 'afternoon' || used.has(slot)),
    other,
    asNeeded,
    ask,
  };
}
