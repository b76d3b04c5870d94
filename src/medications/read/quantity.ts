import { asNumber, asObject, asText, isPresent } from '../fhir/index.ts';
import type { Amount, Comparator, Quantity } from '../model/index.ts';
import { readMeasure } from './dosage/measures.ts';

const isComparator = (text: string | undefined): text is Comparator => /^[<>]=?$/.test(text ?? '');

export function readQuantity(raw: unknown): Quantity | undefined {
  const quantity = asObject(raw);
  if (!quantity) return undefined;
  const [unit, code, comparator] = [
    asText(quantity.unit),
    asText(quantity.code),
    asText(quantity.comparator),
  ];
  return {
    value: asNumber(quantity.value),
    comparator: isComparator(comparator) ? comparator : undefined,
    measure: readMeasure(unit, code, asText(quantity.system)),
    unit,
    code,
  };
}

/** A quantity that directions can be built on: with a value that is not negative, and with no part lost. */
export function readAmount(raw: unknown): Amount | undefined {
  const given = asObject(raw) ?? {};
  const { value, comparator, measure, unit, code } = readQuantity(given) ?? {};
  if (value === undefined || value < 0 || !measure) return undefined;
  if (!comparator && isPresent(given.comparator)) return undefined;
  if (!unit && !code && [given.unit, given.code, given._unit, given._code].some(isPresent))
    return undefined;
  return {
    value,
    comparator,
    measure: (measure.name ?? measure.words ?? measure.per) ? measure : undefined,
  };
}
