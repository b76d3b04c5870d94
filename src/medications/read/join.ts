/** Several charts as one person's. Ids and references stay within their own chart; everything else crosses. */
import type { Chart, Located, MedicationRecord, Patient } from '../model/index.ts';

export interface ChartPart {
  readonly chart: Chart;
  /** The id or key of the person who is meant. Without it, everyone in the chart is. */
  readonly patient?: string | undefined;
}

/** The key for a record about someone who was not meant. */
const SOMEONE_ELSE = 'someone else';
const NOBODY_NAMED: Patient = { key: 'Patient/joined' };

export function peopleIn({ chart, patient }: ChartPart): readonly Patient[] {
  return patient
    ? chart.patients.filter(({ key }) => key === chart.patientKey(patient))
    : chart.patients;
}

/** A year alone agrees with any day in it. A date that cannot be read agrees only with the same text. */
function areBornApart(one: Patient, other: Patient): boolean {
  const [born, otherBorn] = [one.birthDate, other.birthDate];
  if (born && otherBorn) return born.last < otherBorn.first || otherBorn.last < born.first;
  const [text, otherText] = [one, other].map(
    ({ birthDate, unreadableBirthDate }) => birthDate?.text ?? unreadableBirthDate,
  );
  return text !== undefined && otherText !== undefined && text !== otherText;
}

/** Two people who cannot be one. An id is no evidence either way, and names change. */
export function differentPeople(people: readonly Patient[]): [Patient, Patient] | undefined {
  const byDate = new Map(
    people.map((one) => [one.birthDate?.text ?? one.unreadableBirthDate, one]),
  );
  for (const one of byDate.values()) {
    for (const other of byDate.values()) if (areBornApart(one, other)) return [one, other];
  }
  return undefined;
}

function asOnePerson(people: readonly Patient[]): Patient {
  const exactness = ({ birthDate }: Patient): number => birthDate?.text.length ?? 0;
  const [bestDated = NOBODY_NAMED] = people.toSorted(
    (one, other) => exactness(other) - exactness(one),
  );
  return {
    key: (people[0] ?? NOBODY_NAMED).key,
    name: people.find(({ name }) => name)?.name,
    birthDate: bestDated.birthDate,
    unreadableBirthDate: people.find(({ unreadableBirthDate }) => unreadableBirthDate)
      ?.unreadableBirthDate,
    deceased: people.some(({ deceased }) => deceased),
  };
}

/** Gives out each key once, and `key~2` to the next that wants it. */
function keyGiver(): (key: string) => string {
  const taken = new Set<string>();
  return (key) => {
    let given = key;
    for (let count = 2; taken.has(given); count++) given = `${key}~${count}`;
    taken.add(given);
    return given;
  };
}

/** @throws where the birth dates differ. Ask `differentPeople` first. */
export function joinCharts(parts: readonly ChartPart[]): Chart {
  const people = parts.flatMap(peopleIn);
  if (differentPeople(people))
    throw new RangeError('People with different birth dates cannot be joined.');
  const person = asOnePerson(people);
  const give = keyGiver();
  const partOf = new Map<Located, ChartPart>(
    parts.flatMap((part) => part.chart.resources.map((one) => [one, part] as const)),
  );
  const ownerIn = ({ chart, patient }: ChartPart, key: string): string =>
    !patient || !chart.patients.length || key === chart.patientKey(patient)
      ? person.key
      : SOMEONE_ELSE;
  const gather = <Kind extends MedicationRecord>(pick: (chart: Chart) => readonly Kind[]): Kind[] =>
    parts.flatMap((part, chartNumber) =>
      pick(part.chart).map((record) => ({
        ...record,
        key: give(record.key),
        patient: ownerIn(part, record.patient),
        chartNumber,
      })),
    );

  return {
    records: gather(({ records }) => records),
    fills: gather(({ fills }) => fills),
    allergies: parts.flatMap((part) =>
      part.chart.allergies.map(({ origin, patient }) => ({
        origin,
        patient: ownerIn(part, patient),
      })),
    ),
    patients: [person],
    notices: parts.flatMap(({ chart }) => chart.notices),
    documentDates: new Map(parts.flatMap(({ chart }) => [...chart.documentDates])),
    resources: [...partOf.keys()],
    parts: parts.flatMap(({ chart }) => chart.parts ?? [chart.resources]),
    resolve: (reference, from) =>
      partOf.get(from.container ?? from)?.chart.resolve(reference, from),
    patientKey(reference, from) {
      const part = from && partOf.get(from.container ?? from);
      if (part) {
        const key = part.chart.patientKey(reference, from);
        return key && ownerIn(part, key);
      }
      const isKnown =
        reference === person.key ||
        parts.some((one) =>
          peopleIn(one).some(({ key }) => key === one.chart.patientKey(reference)),
        );
      return isKnown ? person.key : SOMEONE_ELSE;
    },
  };
}
