/** The option `join`: each input is a source of its own, and everyone in them is one person. */
import type { Catalogue } from '../languages/index.ts';
import type { ReadFiles } from '../medications/files/index.ts';
import { formatDate, type Chart, type Patient } from '../medications/model/index.ts';
import { differentPeople, joinCharts, peopleIn, readChart } from '../medications/read/index.ts';
import { InputError } from './input-error.ts';

/** `read` has what the input of each name held. */
export function joinSources(
  names: readonly string[],
  read: readonly ReadFiles[],
  { locale }: Catalogue,
): Chart {
  const parts = read.map(({ sources, problems }) => ({ chart: readChart(sources, problems) }));
  const apart = differentPeople(parts.flatMap(peopleIn));
  if (!apart) return joinCharts(parts);

  const describe = (person: Patient): string => {
    const name = names[parts.findIndex(({ chart }) => chart.patients.includes(person))];
    const born = person.birthDate
      ? formatDate(person.birthDate, locale)
      : person.unreadableBirthDate;
    return `${person.name ?? person.key} in ${name} (born ${born})`;
  };
  throw new InputError(
    `join needs one person, but the birth dates differ: ${apart.map(describe).join(' and ')}.`,
    { option: 'join' },
  );
}
