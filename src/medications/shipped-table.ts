/** The limits of doses, the rules, and the substance table, which is indexed when it is first needed. */
import classes from '../../substances/classes.json';
import codes from '../../substances/codes.json';
import combinations from '../../substances/combinations.json';
import interactions from '../../substances/interactions.json';
import limits from '../../substances/limits.json';
import rules from '../../substances/rules.json';
import substances from '../../substances/substances.json';
import { Limits } from './last-look/index.ts';
import { rulesOf, type Rules } from './lists/index.ts';
import { SubstanceTable } from './substances/index.ts';

export const shippedLimits: Limits = new Limits(limits, Object.keys(substances));

export const shippedRules: Rules = rulesOf(rules, interactions);

let table: SubstanceTable | undefined;

export function shippedTable(): SubstanceTable {
  return (table ??= new SubstanceTable({ substances, combinations, classes, codes }));
}
