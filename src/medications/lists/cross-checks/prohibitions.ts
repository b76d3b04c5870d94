/** Instructions not to take something, held against every medicine that is taken or planned. */
import { findingOf, type MedicationRecord } from '../../model/index.ts';
import type { Makeups } from '../../substances/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { MAX_COMPARED, wayOfRecord, type LiveEntry } from './entry-index.ts';
import { isEmptySubject, WarningIndex } from './warning-index.ts';

function addProhibition(
  index: WarningIndex<MedicationRecord>,
  prohibition: MedicationRecord,
  makeups: Makeups,
): void {
  const { product } = prohibition;
  const { substances, unknown } = makeups.of(product);
  const name = product.names[0]?.text ?? '';
  // "NSAIDs except celecoxib" names a substance that it does not cover, so the name's reading as a warning comes first.
  const named = makeups.table.inWarning(name);
  index.addSubject(prohibition, named);
  if (isEmptySubject(named) || product.ingredients.length)
    index.addSubject(prohibition, { ...named, substances });
  if (isEmptySubject(named) && !substances.length) index.addUnknown(prohibition, name, unknown);
  index.addCodes(prohibition, product.codings);
}

function applies(prohibition: MedicationRecord, entry: LiveEntry): boolean {
  const { deciding, period, list, lead } = entry.medicine;
  const endsFirst =
    list === 'planned' && (prohibition.period.end?.last ?? '9999') < (period.start?.first ?? '');
  // "Stop it by vein, give it by mouth" is one decision.
  const way = wayOfRecord(prohibition);
  const isSwitch =
    way &&
    entry.way &&
    way !== entry.way &&
    prohibition.recorded?.text === lead.recorded?.text &&
    (prohibition.recorded !== undefined || way === 'injected');
  // A prohibition within the entry is already reported as its conflict.
  return !endsFirst && !isSwitch && !deciding.includes(prohibition);
}

export function prohibitionCheck({ medicines, makeups }: CheckContext): EntryCheck {
  const index = new WarningIndex<MedicationRecord>(makeups.table, MAX_COMPARED);
  // A prohibition that is only suggested, or is in doubt, may well be in force.
  for (const { record, list } of medicines.flatMap(({ history }) => history)) {
    if (record.doNotPerform && list !== 'historical') addProhibition(index, record, makeups);
  }
  return (entry) =>
    index
      .covering(entry)
      .filter((prohibition) => applies(prohibition, entry))
      .map((other) =>
        findingOf('prohibited', { records: entry.records, against: [other], about: { other } }),
      );
}
