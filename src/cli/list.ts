import { joinPaths } from './joined-paths.ts';
import { LANGUAGES } from '../languages/index.ts';
import { listMedicines, readChart } from '../medications/index.ts';
import {
  isDay,
  localDay,
  unique,
  type Chart,
  type MedicationLists,
  type Patient,
} from '../medications/model/index.ts';
import { problemText } from '../medications/wording/index.ts';
import { CommandError } from './command-error.ts';
import { catalogueFor } from './language-option.ts';
import { listsJson } from './list-json.ts';
import { listsText } from './list-text.ts';
import { readPaths } from './paths.ts';
import { parseArgs } from 'node:util';

export const usage = `Usage: medlist list PATH... [options]

Prints the medication lists in files and folders: FHIR, C-CDA, or a zip of either.

  --json               Print JSON for other programs
  --today YYYY-MM-DD   The day for which to make the lists (default: today)
  --lang ${LANGUAGES.join('|').padEnd(13)} The language (default: en)
  --patient ID         Leave out everyone else
  --join               Everyone in the paths is one person, and each path a source of its own`;

/** Everyone with a medicine or an allergy, also where the records name nobody or hold no Patient. */
function patientsIn(
  chart: Chart,
  { medicines }: MedicationLists,
  chosen: string | undefined,
): Patient[] {
  const known = new Map(chart.patients.map((patient) => [patient.key, patient]));
  const isShown = (key: string): boolean =>
    !chosen || !known.size || key === chart.patientKey(chosen);
  const keys = unique([...medicines, ...chart.allergies].map(({ patient }) => patient));
  return keys.filter(isShown).map((key) => known.get(key) ?? { key });
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      today: { type: 'string', default: localDay(new Date()) },
      lang: { type: 'string', default: 'en' },
      patient: { type: 'string' },
      join: { type: 'boolean' },
    },
  });
  const { today, lang, patient, join } = values;
  if (!paths.length) throw new CommandError('name at least one FHIR file or folder to list.');
  if (!isDay(today))
    throw new CommandError(`--today takes a date as YYYY-MM-DD, and "${today}" is none.`);

  const catalogue = await catalogueFor(lang);
  const read = await Promise.all(
    join ? paths.map((path) => readPaths([path])) : [readPaths(paths)],
  );
  const files = {
    sources: read.flatMap(({ sources }) => sources),
    problems: read.flatMap(({ problems }) => problems),
  };
  if (!files.sources.length) {
    const problems = files.problems.length
      ? files.problems
      : paths.map((file) => ({ file, cause: 'empty' as const }));
    throw new CommandError(problems.map((problem) => problemText(problem, catalogue)).join('\n'));
  }

  const chart = join ? joinPaths(paths, read, catalogue) : readChart(files.sources, files.problems);
  const lists = listMedicines(chart, { today, patient });
  const report = { chart, lists, patients: patientsIn(chart, lists, patient), today, catalogue };
  console.log(values.json ? JSON.stringify(listsJson(report), null, 2) : listsText(report));
  return 0;
}
