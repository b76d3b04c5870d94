/** The substance table, fetched as data beside the records. No name of a medicine is ever part of a request. */
import { listWith, type ListOptions } from '../../src/medications/lists/index.ts';
import type { Chart, MedicationLists } from '../../src/medications/model/index.ts';
import { SubstanceTable, type SubstanceData } from '../../src/medications/substances/index.ts';
import classes from '../../substances/classes.json?url';
import combinations from '../../substances/combinations.json?url';
import substances from '../../substances/substances.json?url';

let table: SubstanceTable | undefined;

async function fetchPart<Name extends keyof SubstanceData>(
  url: string,
): Promise<SubstanceData[Name]> {
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`The substance table did not load: ${url} answered ${response.status}.`);
  return response.json();
}

/** The page is not mounted until this is done, since a list without its warnings must never show. */
export async function loadSubstances(): Promise<void> {
  const parts = await Promise.all([
    fetchPart<'substances'>(substances),
    fetchPart<'combinations'>(combinations),
    fetchPart<'classes'>(classes),
  ]);
  table = new SubstanceTable({ substances: parts[0], combinations: parts[1], classes: parts[2] });
}

export function listMedicines(chart: Chart, options: ListOptions): MedicationLists {
  if (!table) throw new Error('The substance table has not been loaded.');
  return listWith(table, chart, options);
}
