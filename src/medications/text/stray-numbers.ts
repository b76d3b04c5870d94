/** The numbers in a text that was rendered from a structure. They can be checked in any language. */
import { dosesAWeek } from '../dosage/index.ts';
import { tokensOf } from '../lexicon/index.ts';
import {
  addDays,
  daysBetween,
  inDays,
  valueIn,
  type Amount,
  type Dosage,
  type RecordDate,
  type Span,
  type Strength,
} from '../model/index.ts';
import { valueOf } from './figures.ts';

/** What a record holds outside its dosages, and its rendered text may repeat. */
export interface Surroundings {
  readonly period: Span | undefined;
  readonly recorded: RecordDate | undefined;
  readonly cycle: Amount | undefined;
  readonly strengths: readonly Strength[];
}

const TIME_UNITS = ['min', 'h', 'd', 'wk'] as const;

function numbersIn(text: string): number[] {
  return tokensOf(text).flatMap(({ kind, key }) => {
    if (kind === 'word' || kind === 'mark') return [];
    const value = kind === 'number' ? (valueOf(key, true) ?? valueOf(key, false)) : undefined;
    return (
      value ?? key.match(/\d+(?:,\d+)?/g)?.map((digits) => Number(digits.replace(',', '.'))) ?? []
    );
  });
}

function ofAmount(amount: Amount | undefined): number[] {
  if (!amount) return [];
  const asTime = TIME_UNITS.flatMap((name) => valueIn(amount, { name }) ?? []);
  return [
    amount.value,
    ...asTime,
    ...numbersIn(amount.measure?.words ?? ''),
    ...ofAmount(amount.upTo),
  ];
}

/** A day may be written as the one before or after it, by a time zone or an end that is not included. */
function ofDate(date: RecordDate | undefined): number[] {
  if (!date) return [];
  const days = [-1, 0, 1].map((shift) => addDays(date.first, shift));
  const clock = date.instant === undefined ? [] : [new Date(date.instant).getUTCMinutes()];
  return [...days.flatMap((day) => day.split('-').map(Number)), ...clock];
}

function ofSpan({ start, end }: Span = {}): number[] {
  const days = start && end ? daysBetween(start.first, end.last) : undefined;
  const lengths = days === undefined ? [] : [days, days + 1].flatMap((one) => [one, one / 7]);
  return [...ofDate(start), ...ofDate(end), ...lengths];
}

function ofDosage(dosage: Dosage): number[] {
  const { timing, labelled, maxPerPeriod, rate } = dosage;
  const ratios = [rate, ...labelled, ...maxPerPeriod].flatMap((one) => [one?.amount, one?.per]);
  const amounts = [
    dosage.dose,
    dosage.maxPerDose,
    dosage.maxPerLifetime,
    dosage.minimumGap,
    ...ratios,
  ];
  const times = [timing.frequency, timing.period, timing.duration, timing.count, timing.length];
  const texts = [
    ...timing.clockTimes,
    ...dosage.neededFor,
    ...dosage.advice.map(({ text }) => text ?? ''),
  ];
  return [
    ...[...amounts, ...times].flatMap(ofAmount),
    ...texts.flatMap(numbersIn),
    ...timing.dates.flatMap(ofDate),
    ...ofSpan(timing.bounds),
    ...(dosesAWeek(timing) ?? []).flatMap((doses) => [doses, doses / 7]),
    ...[
      timing.offset ?? 0,
      timing.weekdays.length,
      timing.moments.length + timing.clockTimes.length,
    ],
  ];
}

/** Whether the text has a number that nothing in the record accounts for, such as a year or a length. */
export function hasStrayNumber(
  text: string,
  dosages: readonly Dosage[],
  surroundings: Surroundings,
): boolean {
  const { period, recorded, cycle, strengths } = surroundings;
  const pause =
    (inDays(cycle) ?? 0) -
    dosages.reduce((sum, { timing }) => sum + (inDays(timing.length) ?? 0), 0);
  const known = [
    ...[0, 1, pause],
    ...dosages.flatMap(ofDosage),
    ...ofSpan(period),
    ...ofDate(recorded),
    ...[cycle, ...strengths.flatMap(({ amount, per }) => [amount, per])].flatMap(ofAmount),
  ];
  return numbersIn(text).some((said) => !known.some((number) => Math.abs(number - said) < 0.01));
}
