import {
  formatDate,
  valueIn,
  withoutRepeats,
  type Amount,
  type RecordText,
  type Slot,
} from '../model/index.ts';
import type { Dose, DosePlan, Manner, NoDose, UntimedDose } from '../schedule/index.ts';
import { wordMeasure, wordQuantity } from './amount.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { withBasis } from './instruction.ts';
import { join, once, type Wording } from './phrases.ts';
import { wordDoseTimes, wordFrequency } from './when.ts';

const ONCE: Amount = { value: 1 };

export interface WordedDose {
  readonly slot: Slot;
  /** Null where the record names a time but no amount. */
  readonly amount: number | null;
  /** The top of a range, in the same unit. */
  readonly amountMax?: number;
  /** In the singular. */
  readonly unit: string | null;
  /** "1 tablet". */
  readonly text: string;
  /** "30 minutes before breakfast". */
  readonly time: string;
  /** "with food", "in the left eye". */
  readonly remarks: readonly RecordText[];
}

export interface WordedUntimed extends Omit<WordedDose, 'slot' | 'time'> {
  readonly times: number;
  readonly timesMax?: number;
  /** "twice today", "3 times today, every 8 hours". */
  readonly count: string;
}

export interface WordedDay {
  readonly doses: readonly WordedDose[];
  readonly untimed: readonly WordedUntimed[];
  /** For a day without a dose: that none is due, that it is as needed, or why there is none and what to do. */
  readonly sentence: string | undefined;
  /** Says that the doses were read from free text, where they were. */
  readonly fromText: string | undefined;
  /** Says from when the dosing days were counted, where they were. */
  readonly countedFrom: string | undefined;
}

function wordManner(
  { route, withFood, around, remarks }: Manner,
  frequency: Amount,
  wording: Wording,
): RecordText[] {
  const { routes, advice } = wording.dosage;
  const times = around.moments.map((moment) => ({ moments: [moment] }));
  const ours = once([
    route && routes[route],
    wordDoseTimes(times, { offset: around.offset, frequency }, wording),
    withFood && advice.withFood.charAt(0).toLowerCase() + advice.withFood.slice(1),
  ]);
  return withoutRepeats([...ours.map((text) => ({ text })), ...remarks]);
}

function wordAmount(
  dose: Dose | UntimedDose,
  wording: Wording,
): Pick<WordedDose, 'amount' | 'amountMax' | 'unit' | 'text'> {
  const { amount } = dose;
  const amountMax = amount?.upTo && valueIn(amount.upTo, amount.measure);
  return {
    amount: amount?.value ?? null,
    ...(amountMax !== undefined && { amountMax }),
    unit: wordMeasure(amount?.measure, 1, wording) || null,
    text: amount
      ? withBasis(wordQuantity(amount, wording), dose, wording)
      : wording.dosage.noAmount,
  };
}

export function wordDose(dose: Dose, wording: Wording): WordedDose {
  const { slot, time, offset, manner } = dose;
  return {
    slot,
    ...wordAmount(dose, wording),
    time: wordDoseTimes([time], { offset, frequency: ONCE }, wording),
    remarks: wordManner(manner, ONCE, wording),
  };
}

function wordUntimed(dose: UntimedDose, wording: Wording): WordedUntimed {
  const { times, interval, manner } = dose;
  const { day } = wording.dosage;
  const spacing =
    interval &&
    wordFrequency(
      { weekdays: [], clockTimes: [], moments: [], dates: [], period: interval },
      wording,
    );
  return {
    ...wordAmount(dose, wording),
    times: times.value,
    ...(times.upTo && { timesMax: times.upTo.value }),
    count: join([day.today(wording.dosage.times(wordQuantity(times, wording))), spacing], ', '),
    remarks: wordManner(manner, times, wording),
  };
}

function wordNoDose(
  { state, why }: DosePlan<NoDose>,
  { dosage, findings }: MedicationCatalogue,
): string | undefined {
  if (why === 'flagged' || why === 'directions-differ') return dosage.day.withheld[why];
  if (why) return findings.sentences[why];
  if (state === 'as-needed') return dosage.day.asNeeded;
  return state === 'not-today' ? dosage.day.notToday : undefined;
}

/** A day's plan in words. */
export function wordDay(plan: DosePlan<NoDose>, catalogue: MedicationCatalogue): WordedDay {
  const { source, doses, untimed, countedFrom } = plan;
  const isFromText = source === 'text' && doses.length + untimed.length > 0;
  return {
    doses: doses.map((dose) => wordDose(dose, catalogue)),
    untimed: untimed.map((dose) => wordUntimed(dose, catalogue)),
    sentence: wordNoDose(plan, catalogue),
    fromText: isFromText ? catalogue.dosage.day.fromText : undefined,
    countedFrom:
      countedFrom && catalogue.dosage.day.countedFrom(formatDate(countedFrom, catalogue.locale)),
  };
}
