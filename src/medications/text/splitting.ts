/** Cuts one step into its instructions, each with one dose. Undefined where that can be done in two ways. */
import { isWeight } from './amounts.ts';
import { isDose, isSeparator, partsOfKind, saysWhen, type Part } from './facts.ts';

type Parts = readonly Part[];

const WEEK = [0, 1, 2, 3, 4, 5, 6];

/** "1 tablet (10 mg)", "40 mg = 1 tab" and "5 mg 1-0-1" each give one dose. */
function restates(part: Part, instruction: Parts): boolean {
  const [dose, ...others] = instruction.filter(isDose);
  if (dose?.kind !== 'amount' || others.length) return false;
  const between = instruction.slice(instruction.indexOf(dose) + 1);
  // In "125 µg daily 1 tablet" the weight belongs to the product's name.
  const isOne = part.kind === 'amount' && part.amount.value === 1;
  const followsName =
    isOne && isWeight(dose.amount) && between.every(({ kind }) => kind === 'rhythm');
  const isParted = between.some(
    (one) => saysWhen(one) || one.kind === 'and' || one.kind === 'fullStop',
  );
  if (isParted && !followsName) return false;
  if (part.kind !== 'amount') return isWeight(dose.amount);
  return (
    Boolean(dose.amount.measure && part.amount.measure) &&
    isWeight(dose.amount) !== isWeight(part.amount)
  );
}

/** The weight in "1 tablet daily - 5 mg". After a second word for when, it may be another dose. */
function closesWithWeight(step: Parts): boolean {
  const [dose, weight, ...others] = step.filter(isDose);
  if (!dose || !weight || others.length) return false;
  const whens = step.filter(saysWhen);
  const between = step.slice(step.indexOf(dose), step.indexOf(weight));
  return (
    weight.kind === 'amount' &&
    isWeight(weight.amount) &&
    restates(weight, [dose]) &&
    whens.every((when) => when.start === whens[0]?.start && between.includes(when)) &&
    between.every(
      (part) => !isSeparator(part) || (part.kind === 'comma' && part === between.at(-1)),
    )
  );
}

/** Where the next instruction begins, among the parts that stand before its amount. */
function cutBeforeDose(parts: Parts): number | undefined {
  const doseAt = parts.findLastIndex(isDose);
  const after = (test: (part: Part) => boolean): number[] =>
    parts.flatMap((part, index) => (index > doseAt && test(part) ? index : []));
  const [separators, whens] = [after(isSeparator), after(saysWhen)];
  // "Morning 2, evening 1": what says when belongs to the amount that follows it.
  const opening = parts.slice(0, doseAt);
  const opensWithTime = partsOfKind(opening, 'time', 'weekdays').length > 0;
  if (opensWithTime) return separators[0] ?? whens[0] ?? parts.length;
  const last = separators.at(-1) ?? parts.length;
  const stop = after(({ kind }) => kind === 'fullStop').at(-1);
  if (!whens.some((index) => index > last)) return last;
  return stop ?? (separators.length === 1 && (whens[0] ?? last) < last ? last : undefined);
}

function split(step: Parts): Part[][] | undefined {
  if (closesWithWeight(step)) return [[...step]];
  const instructions: Part[][] = [];
  let current: Part[] = [];
  for (const part of step) {
    if (isDose(part) && current.some(isDose) && !restates(part, current)) {
      const cut = cutBeforeDose(current);
      if (cut === undefined) return undefined;
      instructions.push(current.slice(0, cut));
      current = current.slice(cut);
    }
    current.push(part);
  }
  return [...instructions, current];
}

/** What is said once for several instructions: a heading such as "Mondays:", a route, a length or a last remark. */
export function withShared(instructions: readonly Parts[]): Parts[] {
  const [first = [], last = []] = [instructions[0], instructions.at(-1)];
  const opening = first.slice(0, first.findIndex(isDose));
  const closing = last.slice(last.findIndex(isDose));
  const tail = closing.slice(
    closing.findIndex(({ kind }) => kind === 'comma' || kind === 'fullStop') >>> 0,
  );
  const [lengths, all] = [partsOfKind([...opening, ...closing], 'length'), instructions.flat()];
  const shared = [
    ...(partsOfKind(all, 'length').length === 1 ? lengths : []),
    ...(partsOfKind(all, 'side').length === 1 ? partsOfKind([...first, ...tail], 'side') : []),
    ...partsOfKind(first, 'route'),
    ...partsOfKind(tail, 'remark', 'limit', 'gap'),
    ...partsOfKind(tail, 'time').filter(({ moment }) => moment?.event === 'meals'),
  ];
  let heading: Parts = [];
  return instructions.map((parts) => {
    const colon = parts.findIndex(({ kind }) => kind === 'colon');
    const isHeaded = colon > 0 && colon < parts.findIndex(isDose);
    if (isHeaded) heading = partsOfKind(parts.slice(0, colon), 'rhythm', 'weekdays');
    const hasDays = partsOfKind(parts, 'rhythm', 'weekdays').length > 0;
    return [
      ...(hasDays ? [] : heading),
      ...parts,
      ...shared.filter((part) => !parts.includes(part)),
    ];
  });
}

/** Gives "all other days" the weekdays that the step does not name. It needs a list, with a dose of its own, to stand against. */
function withOtherDays(step: Parts): Parts | undefined {
  const listed = partsOfKind(step, 'weekdays');
  const others = listed.find(({ days }) => !days.length);
  if (!others) return step;
  const days = WEEK.filter((day) => !listed.some((part) => part.days.includes(day)));
  const isSound = days.length > 0 && days.length < WEEK.length && step.filter(isDose).length > 1;
  return isSound ? step.map((part) => (part === others ? { ...others, days } : part)) : undefined;
}

export function instructionsIn(parts: Parts): Parts[] | undefined {
  const step = withOtherDays(parts);
  return step && split(step);
}
