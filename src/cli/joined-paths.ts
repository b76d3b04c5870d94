/** `--join`: each path is a source of its own, and everyone in them is one person. */
import type { Catalogue } from '../languages/index.ts';
import type { ReadFiles } from '../medications/files/index.ts';
import { formatDate, type Chart, type Patient } from '../medications/model/index.ts';
import { differentPeople, joinCharts, peopleIn, readChart } from '../medications/read/index.ts';
import { CommandError } from './command-error.ts';

/** `read` has what each path held. */
export function joinPaths(
  paths: readonly string[],
  read: readonly ReadFiles[],
  { locale }: Catalogue,
): Chart {
  const parts = read.map(({ sources, problems }) => ({ chart: readChart(sources, problems) }));
  const apart = differentPeople(parts.flatMap(peopleIn));
  if (!apart) return joinCharts(parts);

  const describe = (person: Patient): string => {
    const path = paths[parts.findIndex(({ chart }) => chart.patients.includes(person))];
    const born = person.birthDate
      ? formatDate(person.birthDate, locale)
      : person.unreadableBirthDate;
    return `${person.name ?? person.key} in ${path} (born ${born})`;
  };
  throw new CommandError(
    `--join needs one person, but the birth dates differ: ${apart.map(describe).join(' and ')}.`,
  );
}
