import { words, type OpenChart } from '../state/index.ts';

/** What stands beside the patient's name: the birth date, and where and when the records came from. */
export function originOf({ patient, source, fetched, readAt }: OpenChart): string[] {
  const { page } = words;
  return [
    ...(patient?.birthDate ? [page.labelled(page.born, words.date(patient.birthDate))] : []),
    page.labelled(page.source, source),
    page.labelled(fetched ? page.fetched : page.opened, words.moment(readAt, 'long')),
  ];
}
