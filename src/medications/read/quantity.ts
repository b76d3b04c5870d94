import type { Quantity } from '../dosage/model.ts';
import { asNumber, asObject, asText } from './json.ts';

export function readQuantity(raw: unknown): Quantity | undefined {
  const quantity = asObject(raw);
  return quantity && { value: asNumber(quantity.value), unit: asText(quantity.unit), code: asText(quantity.code) };
}
