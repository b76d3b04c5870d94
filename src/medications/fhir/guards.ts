/** Guards that narrow outside JSON, and forgive the slips of real servers where the meaning is beyond doubt. */
import type { JsonObject } from '../model/index.ts';

const NONE: readonly never[] = Object.freeze([]);
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether an element says anything. Servers send null, `""` and `[]` for "absent". */
export function isPresent(value: unknown): boolean {
  return (
    value !== undefined &&
    value !== null &&
    value !== '' &&
    !(Array.isArray(value) && value.length === 0)
  );
}

/** An array of one stands for its item. A longer one does not: choosing from it would drop a fact. */
function single(value: unknown): unknown {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

export function asObject(value: unknown): JsonObject | undefined {
  const one = single(value);
  return isObject(one) ? one : undefined;
}

/** The items of a repeating element, also when it came as a lone value. */
export function asList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value.every(isPresent) ? value : value.filter(isPresent);
  return isPresent(value) ? [value] : NONE;
}

export function asObjects(value: unknown): readonly JsonObject[] {
  if (Array.isArray(value)) return value.every(isObject) ? value : value.filter(isObject);
  return isObject(value) ? [value] : NONE;
}

export function asText(value: unknown): string | undefined {
  const one = single(value);
  if (typeof one === 'string') return one.trim() || undefined;
  return typeof one === 'number' ? String(one) : undefined;
}

export function asNumber(value: unknown): number | undefined {
  const one = single(value);
  const number = typeof one === 'string' && DECIMAL.test(one.trim()) ? Number(one) : one;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  const one = single(value);
  if (typeof one === 'boolean') return one;
  const word = typeof one === 'string' ? one.trim().toLowerCase() : undefined;
  return word === 'true' ? true : word === 'false' ? false : undefined;
}
