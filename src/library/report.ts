/** From files to lists, with all that is needed to put those into words. */
import { loadCatalogue, type Catalogue } from '../languages/index.ts';
import { openFiles, type ReadFiles } from '../medications/files/index.ts';
import { listMedicines, problemText, readChart } from '../medications/index.ts';
import {
  unique,
  type Chart,
  type Day,
  type FileProblem,
  type MedicationLists,
  type Patient,
} from '../medications/model/index.ts';
import { InputError } from './input-error.ts';
import { groupsOf, type Input, type OpenableGroup } from './inputs.ts';
import { joinSources } from './join.ts';
import { checkOptions, type ListFilesOptions } from './options.ts';

export interface Report {
  readonly chart: Chart;
  readonly lists: MedicationLists;
  /** Those whose lists these are. */
  readonly patients: readonly Patient[];
  readonly today: Day;
  readonly catalogue: Catalogue;
  /** Whether interactions were checked. */
  readonly interactions: boolean;
}

/** As one collection, in which a reference resolves across files. */
async function readTogether(groups: readonly OpenableGroup[]): Promise<ReadFiles> {
  const { sources, problems } = await openFiles(groups.flatMap(({ files }) => files));
  return { sources, problems: [...problems, ...groups.flatMap(({ unopened }) => unopened)] };
}

function nothingRead(
  names: readonly string[],
  found: readonly FileProblem[],
  catalogue: Catalogue,
): InputError {
  const problems = found.length ? found : names.map((file) => ({ file, cause: 'empty' as const }));
  const lines = problems.map((problem) => problemText(problem, catalogue));
  return new InputError(lines.join('\n'), { problems });
}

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

/** Takes what `listFiles` does, and stops before the JSON: for a program that words the lists itself. */
export async function reportOn(
  files: readonly Input[],
  options: ListFilesOptions = {},
): Promise<Report> {
  const { today, lang, patient, join, interactions } = checkOptions(options);
  const groups = groupsOf(files);
  const names = groups.map(({ name }) => name);
  const catalogue = await loadCatalogue(lang);

  const collections = join ? groups.map((group) => [group]) : [groups];
  const read = await Promise.all(collections.map(readTogether));
  const sources = read.flatMap((one) => one.sources);
  const problems = read.flatMap((one) => one.problems);
  if (!sources.length) throw nothingRead(names, problems, catalogue);

  const chart = join ? joinSources(names, read, catalogue) : readChart(sources, problems);
  const lists = listMedicines(chart, { today, patient, interactions });
  const patients = patientsIn(chart, lists, patient);
  return { chart, lists, patients, today, catalogue, interactions };
}
