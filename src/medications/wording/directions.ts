import { withoutRepeats, type MedicationRecord, type RecordText } from '../model/index.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import type { Caution } from './cautions.ts';
import { wordAdditions, wordDosages } from './sentences.ts';

export interface Directions {
  /** The author's own words. */
  readonly written: readonly RecordText[];
  /** Our words for the structured dosage. */
  readonly worded: readonly string[];
  /** What must stay in sight, whichever of the two is shown. */
  readonly cautions: readonly Caution[];
  /** The author's words are missing or only a remark, so ours come first. */
  readonly oursLeads: boolean;
}

/** The directions of one regimen, or of one record. A prohibition is never worded, nor a record that we cannot read. */
export function directionsOf(
  records: readonly MedicationRecord[],
  catalogue: MedicationCatalogue,
): Directions {
  const written = withoutRepeats(
    records.flatMap(({ written, language }) => written.map((text) => ({ text, language }))),
  );
  const [first, ...others] = records;
  const wordable = first && !records.some((record) => record.doNotPerform || record.notUnderstood);
  const { sentences, cautions } = wordDosages(wordable ? first.dosages : [], catalogue);
  const oursLeads =
    sentences.length > 0 && !records.some((record) => record.fullyWritten && record.written.length);
  const added = wordable
    ? wordAdditions(
        others.flatMap(({ dosages }) => dosages),
        sentences,
        catalogue,
      )
    : [];
  return { written, worded: [...sentences, ...added], cautions, oursLeads };
}
