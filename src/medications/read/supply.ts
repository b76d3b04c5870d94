/** What a prescription lets a pharmacy hand over. */
import { asNumber, asObject, asObjects, asText } from '../fhir/index.ts';
import { conceptMeans, extensionsFor } from '../guides/index.ts';
import {
  inDays,
  parseDate,
  type JsonObject,
  type PrescribedSupply,
  type RecordDate,
} from '../model/index.ts';
import { readAmount } from './quantity.ts';

const NO_SUPPLY: PrescribedSupply = {};

/** A length of supply. One with no unit is in days, as the elements' names say. */
export function readDays(raw: unknown): number | undefined {
  const amount = raw ? readAmount(raw) : undefined;
  const days = amount?.measure ? inDays(amount) : amount?.value;
  return days || undefined;
}

/** The newest note of a tracking service that the patient has the medicine. */
function readCollected(resource: JsonObject): RecordDate | undefined {
  const dates = extensionsFor('tracking', resource).flatMap(({ extension }) => {
    const parts = asObjects(extension);
    const isCollected = parts.some(({ valueCoding }) => conceptMeans('collected', valueCoding));
    return isCollected
      ? parts.flatMap(({ valueDateTime }) => parseDate(asText(valueDateTime)) ?? [])
      : [];
  });
  return dates.sort((one, other) => other.last.localeCompare(one.last))[0];
}

export function readSupply(resource: JsonObject): PrescribedSupply {
  const request = asObject(resource.dispenseRequest);
  const collected = readCollected(resource);
  if (!request) return collected ? { collected } : NO_SUPPLY;
  const repeats = asNumber(request.numberOfRepeatsAllowed);
  // Where further issues are prescriptions of their own, this one's "0 repeats" does not mean that none will follow.
  const countedElsewhere = [resource, ...asObjects(resource.basedOn)].some(
    (element) => extensionsFor('repeats-elsewhere', element).length > 0,
  );
  const isCount = repeats !== undefined && Number.isInteger(repeats) && repeats >= 0;
  return {
    quantity: request.quantity ? readAmount(request.quantity) : undefined,
    days: readDays(request.expectedSupplyDuration),
    repeats: isCount && !countedElsewhere ? repeats : undefined,
    collected,
  };
}
