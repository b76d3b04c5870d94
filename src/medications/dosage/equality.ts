import type { Amount, Dosage, Rate, Span } from '../model/index.ts';
import { conditionsOf } from './conditions.ts';
import { periodDays, rhythmOf } from './rhythm.ts';
import { treatmentSpan } from './span.ts';
import { stepsOf } from './steps.ts';

function keyOfAmount(amount: Amount | undefined): string {
  if (!amount) return '';
  const {
    value,
    comparator = '',
    measure: { name = '', per = '', words = '' } = {},
    upTo,
  } = amount;
  return `${comparator}${value} ${name}/${per} ${words}-${keyOfAmount(upTo)}`;
}

const keyOfRate = (rate: Rate | undefined): string =>
  rate ? keyOfAmount(rate.amount) + keyOfAmount(rate.per) : '';

/** The facts that make one dosage differ from another, in a fixed order. Empty where there are none. */
function keyOfDosage(dosage: Dosage, course: Span): string {
  const { timing, route } = dosage;
  const { start, end } = timing.bounds ?? {};
  // "In the morning" and "once a day in the morning" are the same directions.
  const implied =
    timing.moments.length + timing.clockTimes.length > 0 && rhythmOf(timing).fit === 'exact';
  const period = implied && periodDays(timing) === 1 ? undefined : timing.period;
  const frequency = implied ? undefined : (timing.frequency ?? (period && { value: 1 }));
  const amounts = [dosage.dose, frequency, period, timing.duration, timing.count, timing.length];
  const facts = [
    ...[...amounts, dosage.maxPerDose, dosage.maxPerLifetime, dosage.minimumGap].map(keyOfAmount),
    keyOfRate(dosage.rate),
    dosage.maxPerPeriod.map(keyOfRate),
    dosage.labelled.map((figure) => JSON.stringify(figure)),
    dosage.basis,
    route?.key ?? route?.text?.toLowerCase(),
    dosage.site,
    timing.weekdays.length < 7 ? timing.weekdays : '',
    timing.clockTimes,
    timing.moments.map(({ event, side }) => event + side),
    timing.offset,
    timing.words,
    timing.dates.map(({ text }) => text),
    start?.text === course.start?.text ? '' : start?.text,
    end?.text === course.end?.text ? '' : end?.text,
    conditionsOf(dosage),
    dosage.asNeeded || '',
    dosage.unreadable || dosage.contradictory || '',
  ];
  const texts = facts.map((fact) => String(fact ?? ''));
  return texts.some(Boolean) ? texts.join('|') : '';
}

/** Equal for equal structured directions, whatever their order, their free text or the dates of the whole course. */
export function structureKey(dosages: readonly Dosage[]): string {
  const course =
    dosages.length > 1 ? treatmentSpan(dosages, undefined) : (dosages[0]?.timing.bounds ?? {});
  const keys = stepsOf(dosages).map((step) =>
    step
      .map((dosage) => keyOfDosage(dosage, course))
      .filter(Boolean)
      .sort()
      .join('+'),
  );
  // Extra instructions count where they are all there is, so that such a record still has directions.
  const extras = (): string =>
    dosages
      .flatMap(({ advice, method }) =>
        [method, ...advice].flatMap((term) => term?.key ?? term?.text ?? term?.codeWords ?? []),
      )
      .sort()
      .join();
  return keys.filter(Boolean).join(' then ') || extras();
}
