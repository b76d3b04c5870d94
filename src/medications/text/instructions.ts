/** Puts a text's instructions together as steps. Undefined where that can be done in two ways. */
import { areDistinct } from '../dosage/index.ts';
import type { Lexicon } from '../lexicon/index.ts';
import { valueIn } from '../model/index.ts';
import { isWeight, scaled } from './amounts.ts';
import type { Claim } from './claim.ts';
import { isDate, isDose, isSeparator, splitAt, type Kind, type Part } from './facts.ts';
import { claimsIn } from './instruction.ts';
import { amountsDiffer, mayRestate } from './restating.ts';
import { instructionsIn, withShared } from './splitting.ts';

type Parts = readonly Part[];

/** Far more than any real directions. Instructions are compared in pairs, so there has to be a limit. */
const MAX_INSTRUCTIONS = 40;

const keyOf = ({ dose, weight, strength, timing, asNeeded, side }: Claim): string =>
  JSON.stringify([dose, weight, strength, timing, asNeeded, side]);

/** "4 daily for 3 days, 3 daily for 3 days" is a taper without its "then". */
function isTaper(claims: readonly Claim[]): boolean {
  return claims.slice(1).every(({ dose }, index) => {
    const before = claims[index];
    const value = dose && before?.timing.length && valueIn(dose, before.dose?.measure);
    return value !== undefined && value < (before?.dose?.value ?? 0);
  });
}

/** A need or a weekday that is said of only one dose may be meant for the others too. */
function standTogether(claims: readonly Claim[]): boolean {
  const regular = claims.filter(({ asNeeded }) => !asNeeded);
  const onWeekdays = regular.filter(({ timing }) => timing.weekdays.length);
  const periods = new Set(
    regular.map(({ timing }) =>
      timing.period?.measure?.name === 'd' && timing.period.value === 1
        ? undefined
        : JSON.stringify(timing.period),
    ),
  );
  const isPlaced = ({ timing }: Claim): boolean =>
    timing.moments.length + timing.clockTimes.length + timing.weekdays.length > 0;
  return (
    claims.every((one, index) =>
      claims.slice(index + 1).every((other) => areDistinct(one, other)),
    ) &&
    (!onWeekdays.length || onWeekdays.length === regular.length) &&
    (periods.size < 2 || onWeekdays.length > 0) &&
    regular.every((claim) => isPlaced(claim) || claim.timing.period) &&
    (!regular.length || !claims.some((claim) => claim.asNeeded && isPlaced(claim)))
  );
}

/** An "and" adds a dose. So does a comma in a list of three or more, or between two amounts that differ. */
function saysOneTwice(
  instructions: readonly Parts[],
  read: readonly (readonly Claim[])[],
): boolean {
  const linkOf = (parts: Parts): Kind | undefined => {
    const links = parts
      .slice(
        0,
        parts.findIndex((part) => !isSeparator(part)),
      )
      .map(({ kind }) => kind);
    return links.find((kind) => kind === 'and') ?? links[0];
  };
  const links = instructions.map(linkOf);
  return read.some((claims, index) => {
    if (links[index] === 'and') return false;
    const isInList = links[index] !== 'fullStop' && !links.slice(1, index).includes('and');
    const isAdded = (claim: Claim, earlier: Claim): boolean =>
      isInList &&
      claim.asNeeded === earlier.asNeeded &&
      (read.length > 2 || amountsDiffer(claim, earlier));
    const before = read.slice(0, index).flat();
    return claims.some((claim) =>
      before.some((earlier) => mayRestate(claim, earlier) && !isAdded(claim, earlier)),
    );
  });
}

/** One step, or several where it is a taper. */
function stepsIn(step: Parts, lexicon: Lexicon): Claim[][] | undefined {
  const instructions = instructionsIn(step);
  if (!instructions || instructions.length > MAX_INSTRUCTIONS) return undefined;
  const read = (instructions.length > 1 ? withShared(instructions) : instructions).map((parts) =>
    claimsIn(parts, lexicon),
  );
  if (!read.every((claims) => claims !== undefined)) return undefined;
  const [first = [], ...others] = read;
  // The NHS gives the same directions twice in one text.
  const keysOf = (claims: readonly Claim[]): string =>
    claims.map((claim) => keyOf(withUnit(claim, first))).join();
  const isRestated = others.every((claims) => keysOf(claims) === keysOf(first));
  const isAdded = instructions.slice(1).some(([opening]) => opening?.kind === 'and');
  if (isRestated && !isAdded) return [first];
  const claims = read.flat();
  // What comes after "for 7 days" with no "and" may well come after those days.
  const mayFollow = instructions.slice(1).some(([opening], index) => {
    const before = instructions[index] ?? [];
    return (
      opening?.kind !== 'and' &&
      before.slice(before.findIndex(isDose)).some(({ kind }) => kind === 'length')
    );
  });
  // The "3 daily" of "1 when needed, 3 daily" may be its limit.
  const mayBeLimit =
    !isAdded && claims.some((claim, index) => !claim.asNeeded && claims[index - 1]?.asNeeded);
  const isSound = !mayFollow && !mayBeLimit && !saysOneTwice(instructions, read);
  if (isSound && standTogether(claims)) return [claims];
  return isTaper(claims) ? claims.map((claim) => [claim]) : undefined;
}

/** The "1" of "2 tablets in the morning and 1 at night" counts tablets too. Milligrams are never assumed. */
function withUnit(claim: Claim, all: readonly Claim[]): Claim {
  const named = all.find(({ dose }) => dose?.measure)?.dose;
  const inherits =
    claim.dose && !claim.dose.measure && named && !isWeight(named) && named.measure?.name !== 'ml';
  return inherits ? { ...claim, dose: scaled(claim.dose, 1, named.measure) } : claim;
}

/** A date between two amounts belongs to one of them, and nothing says which. */
function hasDateWithin(parts: Parts): boolean {
  return parts
    .slice(parts.findIndex(isDose) + 1, Math.max(parts.findLastIndex(isDose), 0))
    .some(isDate);
}

export function claimsOf(parts: Parts, lexicon: Lexicon): Claim[] | undefined {
  const read = splitAt(parts, 'then').map((run) => stepsIn(run, lexicon));
  if (hasDateWithin(parts) || !read.every((steps) => steps !== undefined)) return undefined;
  const steps = read.flat();
  const ending = parts.some(({ kind }) => kind === 'thenStop') ? steps : steps.slice(0, -1);
  const hasEnd = ({ timing }: Claim): boolean => Boolean(timing.length ?? timing.count);
  if (steps.length > MAX_INSTRUCTIONS || !ending.every((step) => step.some(hasEnd)))
    return undefined;
  const claims = steps.flatMap((step, index) =>
    step.map((claim) => ({ ...claim, sequence: index + 1 })),
  );
  return claims.map((claim) => withUnit(claim, claims));
}
