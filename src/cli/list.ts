import { parseArgs } from 'node:util';
import { InputError, LANGUAGES, listFiles, reportOn } from '../library/index.ts';
import { CommandError } from './command-error.ts';
import { listsText } from './list-text.ts';
import { findFiles } from './paths.ts';

export const usage = `Usage: medlist list PATH... [options]

Prints the medication lists in files and folders: FHIR, C-CDA, or a zip of either.

  --json               Print JSON for other programs
  --today YYYY-MM-DD   The day for which to make the lists (default: today)
  --lang ${LANGUAGES.join('|').padEnd(13)} The language (default: en)
  --patient ID         Leave out everyone else
  --join               Everyone in the paths is one person, and each path a source of its own
  --no-interactions    Leave out the check for interactions`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      today: { type: 'string' },
      lang: { type: 'string' },
      patient: { type: 'string' },
      join: { type: 'boolean' },
      'no-interactions': { type: 'boolean' },
    },
  });
  const { 'no-interactions': noInteractions, ...others } = values;
  const options = { ...others, interactions: !noInteractions };
  if (!paths.length) throw new CommandError('name at least one FHIR file or folder to list.');

  const files = await findFiles(paths, { apart: options.join });
  try {
    if (options.json) console.log(JSON.stringify(await listFiles(files, options), null, 2));
    else console.log(listsText(await reportOn(files, options)));
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A message about an option begins with its name, which here is a flag.
    throw new CommandError(error.option ? `--${error.message}` : error.message, { cause: error });
  }
}
