/** Substances whose dose a blood test sets, with directions that are no plain dose of them. */
import { rhythmOf, stepsOf, type Step } from '../../dosage/index.ts';
import { findingOf } from '../../model/index.ts';
import type { EntryCheck } from './check.ts';

/** A range is then a sliding scale or an INR's, and no choice for the patient. */
const hasRange = (step: Step): boolean => step.some(({ dose }) => dose?.upTo);

/** The "1-1/2-1" of a medicine that is taken once a day gives three days. */
function hasSeveralTimes(step: Step): boolean {
  const daily = step.filter(({ timing }) => !timing.weekdays.length);
  return daily.flatMap(({ timing }) => rhythmOf(timing).times).length > 1;
}

const SIGNS = { 'a range': hasRange, 'several times of day': hasSeveralTimes };

/** By class of substances, what shows that a regular dose is not to be taken as it stands. */
export const SET_BY_TEST: Readonly<Record<string, readonly (keyof typeof SIGNS)[]>> = {
  insulins: ['a range'],
  'vitamin-k-antagonists': ['a range', 'several times of day'],
};

export function byTestCheck(): EntryCheck {
  return ({ makeups, records }) => {
    const classes = makeups.flatMap((makeup) => makeup.classes);
    const signs = classes.flatMap((name) => SET_BY_TEST[name] ?? []);
    const isOpen = (step: Step): boolean =>
      signs.some((sign) => SIGNS[sign](step.filter(({ asNeeded }) => !asNeeded)));
    const found =
      signs.length > 0 && records.some(({ understood }) => stepsOf(understood).some(isOpen));
    return found ? [findingOf('condition', { records })] : [];
  };
}
