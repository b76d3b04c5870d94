import { localDay, type Day, type Patient } from '../../src/medications/model/index.ts';
import { words, type Loaded } from '../state/index.ts';

/** "Born: 14 March 1948". A date that cannot be read stands as the record has it. */
export function birthOf(patient: Patient | undefined): string | undefined {
  const born = patient?.birthDate ? words.date(patient.birthDate) : patient?.unreadableBirthDate;
  return born && words.page.labelled(words.page.born, born);
}

/**
 * How fresh a source is: when it was fetched or, for a document, made. Opening a file makes it no fresher.
 * What was fetched on `today` needs only its time.
 */
export function ageOf({ chart, fetched, readAt }: Loaded, today?: Day): string | undefined {
  const [newest] = [...chart.documentDates.values()].sort((one, other) =>
    other.last.localeCompare(one.last),
  );
  if (newest) return words.catalogue.lists.documentOf(words.date(newest));
  const dateStyle = localDay(new Date(readAt)) === today ? undefined : 'long';
  return fetched && words.page.labelled(words.page.fetched, words.moment(readAt, dateStyle));
}
