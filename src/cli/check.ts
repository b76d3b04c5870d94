import { parseArgs } from 'node:util';
import { LANGUAGES } from '../languages/index.ts';
import { checkChart, demandFor } from '../medications/check/index.ts';
import { readChart } from '../medications/index.ts';
import { PROFILES } from '../medications/profiles/index.ts';
import { problemText } from '../medications/wording/index.ts';
import { countOf, outcomeOf, reportText } from './check-report.ts';
import { CommandError } from './command-error.ts';
import { catalogueFor } from './language-option.ts';
import { readPaths } from './paths.ts';

const NAMES = PROFILES.map(({ name }) => name).sort();

export const usage = `Usage: medlist check PATH... [options]

Shows where the medication resources in FHIR files and folders break FHIR or a profile: cardinalities,
required codes and invariants. Each is checked against the profile that it claims, or else bears the marks of.
Exits 1 if there is an error, a file could not be read, or there was nothing to check.

  --profile NAME   Also check against this profile: ${NAMES.join(', ')},
                   or the name or URL of one of their StructureDefinitions
  --json           Print an OperationOutcome
  --lang ${LANGUAGES.join('|').padEnd(9)} The language of the findings (default: en)`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      profile: { type: 'string' },
      json: { type: 'boolean' },
      lang: { type: 'string', default: 'en' },
    },
  });
  const { profile, lang: language } = values;
  const demand = profile === undefined ? undefined : demandFor(profile);
  if (!paths.length) throw new CommandError('name at least one FHIR file or folder to check.');
  if (profile !== undefined && !demand)
    throw new CommandError(`--profile takes one of ${NAMES.join(', ')}, not "${profile}".`);

  const [catalogue, files] = await Promise.all([catalogueFor(language), readPaths(paths)]);
  const chart = readChart(files.sources);
  const checked = checkChart(chart, { demand, catalogue });
  const problems = [
    ...files.problems.map((problem) => problemText(problem, catalogue)),
    ...chart.notices.flatMap(({ cause, detail }) =>
      cause === 'unreadable-record' ? `${detail}: not a resource of FHIR STU3 or later.` : [],
    ),
  ];
  if (!checked.length)
    problems.push(
      `No medication request, statement or Medication was found in ${paths.join(', ')}.`,
    );

  const report = { checked, problems };
  console.log(values.json ? JSON.stringify(outcomeOf(report), null, 2) : reportText(report));
  return countOf(report, 'error') ? 1 : 0;
}
