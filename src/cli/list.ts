import { parseArgs } from 'node:util';
import { LANGUAGES } from '../languages/index.ts';
import { listMedicines, readChart } from '../medications/index.ts';
import { isDay, localDay } from '../medications/model/index.ts';
import { problemText } from '../medications/wording/index.ts';
import { CommandError } from './command-error.ts';
import { catalogueFor } from './language-option.ts';
import { listsJson } from './list-json.ts';
import { listsText } from './list-text.ts';
import { readPaths } from './paths.ts';

export const usage = `Usage: medlist list PATH... [options]

Prints the medication lists in FHIR files and folders (JSON, NDJSON or XML), read as one collection.

  --json               Print JSON for other programs
  --today YYYY-MM-DD   The day for which to make the lists (default: today)
  --lang ${LANGUAGES.join('|').padEnd(13)} The language (default: en)
  --patient ID         Leave out everyone else`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      today: { type: 'string', default: localDay(new Date()) },
      lang: { type: 'string', default: 'en' },
      patient: { type: 'string' },
    },
  });
  const { today, lang, patient } = values;
  if (!paths.length) throw new CommandError('name at least one FHIR file or folder to list.');
  if (!isDay(today))
    throw new CommandError(`--today takes a date as YYYY-MM-DD, and "${today}" is none.`);

  const [catalogue, files] = await Promise.all([catalogueFor(lang), readPaths(paths)]);
  if (!files.sources.length) {
    const problems = files.problems.length
      ? files.problems
      : paths.map((file) => ({ file, cause: 'empty' as const }));
    throw new CommandError(problems.map((problem) => problemText(problem, catalogue)).join('\n'));
  }

  const chart = readChart(files.sources, files.problems);
  const report = { chart, lists: listMedicines(chart, { today, patient }), today, catalogue };
  console.log(values.json ? JSON.stringify(listsJson(report), null, 2) : listsText(report));
  return 0;
}
