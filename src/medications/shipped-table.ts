/** The substance table, indexed when it is first needed. */
import classes from '../../substances/classes.json';
import combinations from '../../substances/combinations.json';
import substances from '../../substances/substances.json';
import { SubstanceTable } from './substances/index.ts';

let table: SubstanceTable | undefined;

export function shippedTable(): SubstanceTable {
  return (table ??= new SubstanceTable({ substances, combinations, classes }));
}
