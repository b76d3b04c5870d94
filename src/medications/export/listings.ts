/** The days on which records stood on a provider's list, without the rest of the summaries that said so. */
import { groupBy, type JsonObject, type Located, type MedicationRecord } from '../model/index.ts';

const TITLE = 'Medication list';

/** One Composition for each day. A summary's own title, author and other sections may tell of other things. */
export function listingsOf(
  records: readonly MedicationRecord[],
  addressOf: (origin: Located) => string | undefined,
): JsonObject[] {
  const saved = records.filter(({ origin, listed }) => listed && addressOf(origin));
  return [...groupBy(saved, ({ listed }) => listed?.text)].map(([date, onList]) => ({
    resourceType: 'Composition',
    status: 'final',
    type: { text: TITLE },
    date,
    author: [{ display: 'Medlist' }],
    title: TITLE,
    section: [{ entry: onList.map(({ origin }) => ({ reference: addressOf(origin) })) }],
  }));
}
