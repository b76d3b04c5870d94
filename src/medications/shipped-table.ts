/** The limits of doses, and the substance table, which is indexed when it is first needed. */
import classes from '../../substances/classes.json';
import combinations from '../../substances/combinations.json';
import limits from '../../substances/limits.json';
import substances from '../../substances/substances.json';
import { Limits } from './last-look/index.ts';
import { SubstanceTable } from './substances/index.ts';

export const shippedLimits: Limits = new Limits(limits, Object.keys(substances));

let table: SubstanceTable | undefined;

export function shippedTable(): SubstanceTable {
  return (table ??= new SubstanceTable({ substances, combinations, classes }));
}
