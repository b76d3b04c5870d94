/** A MedicationDispense of any FHIR version. */
import { asList, asObject, asText, identifierKey, isPresent } from '../fhir/index.ts';
import { conceptMeans, type CodeRole } from '../guides/index.ts';
import { mapDefined, parseDate, type Fill, type Located } from '../model/index.ts';
import { readRecord, type RecordContext } from './medication-record.ts';
import { readAmount } from './quantity.ts';
import { readDays } from './supply.ts';

export function readFill(
  origin: Located,
  key: string,
  patient: string,
  context: RecordContext,
): Fill {
  const { resource, container } = origin;
  const record = readRecord(origin, key, patient, context);
  const is = (role: CodeRole): boolean =>
    [resource.type, ...asList(resource.category)].some((concept) => conceptMeans(role, concept));

  const handedOver = parseDate(asText(resource.whenHandedOver));
  const quantity = readAmount(resource.quantity);
  // STU3 lets the status be left out.
  const done =
    record.status === 'completed' ||
    (!isPresent(resource.status) && Boolean(handedOver ?? quantity));
  const named = asList(resource.authorizingPrescription);
  const orders = mapDefined(named, (reference) => context.collection.resolve(reference, origin));

  return {
    ...record,
    status: asText(resource.status) === 'declined' ? 'cancelled' : record.status,
    recorded:
      handedOver ??
      parseDate(asText(resource.whenPrepared ?? resource.recorded)) ??
      record.recorded,
    completed:
      done &&
      !is('no-fill') &&
      !is('pharmacy-directions') &&
      quantity?.value !== 0 &&
      !resource.notDone,
    givesDirections: is('pharmacy-directions'),
    handedOver,
    size: is('extra-fill') ? 'extra' : is('part-fill') ? 'part' : 'whole',
    quantity,
    days: readDays(resource.daysSupply),
    orders: container?.type === 'MedicationRequest' && !orders.length ? [container] : orders,
    orderIdentifiers: mapDefined(named, (reference) =>
      identifierKey(asObject(reference)?.identifier),
    ),
  };
}
