/** FHIR inside another app's JSON, as objects or as strings. */
import { asText, isObject } from '../fhir/index.ts';
import { addTo, type JsonObject } from '../model/index.ts';
import { collectionOf } from './building.ts';
import { parseValue, type Parsed } from './json.ts';
import { faultOf, type Fault } from './unreadable.ts';

/** The keys under which apps name the provider of a row. Ids count within one provider only. */
const PROVIDER_KEYS = [
  'source_id',
  'sourceId',
  'connection_record_id',
  'connection_id',
  'connectionId',
  'provider_id',
  'providerId',
];

function isFhirText(value: unknown): value is string {
  return typeof value === 'string' && /^\s*[[{]/.test(value) && value.includes('"resourceType"');
}

/** A row may repeat the type of the resource that it wraps. */
function isResource(value: unknown): value is JsonObject {
  if (!isObject(value) || typeof value.resourceType !== 'string') return false;
  if (value.resourceType === 'Bundle') return true;
  const isWrapped = ([key, inner]: [string, unknown]): boolean =>
    isFhirText(inner) ||
    (key !== 'contained' && isObject(inner) && inner.resourceType === value.resourceType);
  return !Object.entries(value).some(isWrapped);
}

/** JSON that is FHIR at its top stays as it is. Any other gives a Bundle for each provider in it. */
export function liftEmbedded(parsed: Parsed): Parsed {
  if (parsed.values.flat(Infinity).some(isResource)) return parsed;
  const byProvider = new Map<string | undefined, JsonObject[]>();
  const faults: Fault[] = [...parsed.faults];

  function search(value: unknown, provider: string | undefined, fullUrl?: string): void {
    if (isResource(value))
      return addTo(
        byProvider,
        provider,
        fullUrl ? { fullUrl, resource: value } : { resource: value },
      );
    if (Array.isArray(value)) return value.forEach((item) => search(item, provider));
    if (isObject(value)) {
      const own = PROVIDER_KEYS.map((key) => asText(value[key])).find(Boolean);
      for (const inner of Object.values(value))
        search(inner, own ?? provider, asText(value.fullUrl));
    } else if (isFhirText(value)) {
      try {
        search(parseValue(value), provider, fullUrl);
      } catch (error) {
        faults.push({ ...faultOf(error), line: undefined });
      }
    }
  }

  search(parsed.values, undefined);
  return { values: [...byProvider.values()].map(collectionOf), faults };
}
