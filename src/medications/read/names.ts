/** The words that name a concept. */
import { asBoolean, asObject, asObjects, asText, codingOf, withoutTag } from '../fhir/index.ts';
import { namesForCode } from '../guides/index.ts';
import { isPlaceholderText } from '../lexicon/index.ts';
import type { Coding, JsonObject, RecordText } from '../model/index.ts';

const PLACEHOLDER_SYSTEM = /null-?flavor|data-absent-reason|2\.16\.840\.1\.113883\.5\.1008$/i;
/** SNOMED CT codes that say only what kind of entry this is. */
const PLACEHOLDER_CODES = new Set([
  '261665006', // Unknown
  '74964007', // Other
  '410942007', // Drug or medicament
  '373873005', // Pharmaceutical / biologic product
  '763158003', // Medicinal product
  '105590001', // Substance
  '196421000000109', // Transfer-degraded medication entry (UK)
]);
/** Some servers give one for a name. */
const ADDRESS = /^medication\/\S+$/i;
const CLASSIFICATION_SYSTEM = /\batc\b|2\.16\.840\.1\.113883\.6\.73$/i;
const SYSTEM_LANGUAGES: readonly (readonly [RegExp, string])[] = [
  [/^https?:\/\/[^/]*\.de\//, 'de'],
  [/^https?:\/\/[^/]*\.fr\//, 'fr'],
  [/rxnorm|\/ndc$/, 'en'],
];

export function isPlaceholder({ system = '', code = '' }: Coding): boolean {
  return PLACEHOLDER_SYSTEM.test(system) || PLACEHOLDER_CODES.has(code);
}

/** The text as a name, unless it only stands in for one. */
export function asName(value: unknown, language?: string): RecordText[] {
  const text = asText(value);
  const isName =
    text && /\p{L}/u.test(text) && !isPlaceholderText(text, 'unnamed') && !ADDRESS.test(text);
  return isName ? [{ text: withoutTag(text), language }] : [];
}

function translationsOf(primitive: unknown): RecordText[] {
  return asObjects(asObject(primitive)?.extension).flatMap(({ url, extension }) => {
    const part = (name: string): JsonObject | undefined =>
      asObjects(extension).find((one) => one.url === name);
    return asText(url)?.endsWith('/translation')
      ? asName(part('content')?.valueString, asText(part('lang')?.valueCode))
      : [];
  });
}

/** The display that the author picked comes first, then one with a strength; a drug class comes last. */
function rankOf(coding: JsonObject): number {
  if (CLASSIFICATION_SYSTEM.test(asText(coding.system) ?? '')) return 0;
  return asBoolean(coding.userSelected) ? 3 : /\d/.test(asText(coding.display) ?? '') ? 2 : 1;
}

/** Some servers repeat the code as its display, and then a profile may know better. */
function displaysOf(coding: JsonObject): RecordText[] {
  const { system = '', code, display = code } = codingOf(coding);
  const known = display === code ? namesForCode(code) : [];
  if (known.length) return known;
  const language = SYSTEM_LANGUAGES.find(([pattern]) => pattern.test(system))?.[1];
  return [...asName(coding.display, language), ...translationsOf(coding._display)];
}

/** A concept's text, or else its best displays, with their translations. */
export function namesOf(concept: unknown, language?: string): RecordText[] {
  const object = asObject(concept);
  if (!object) return asName(concept, language);
  const text = asText(object.text);
  const codings = asObjects(object.coding ?? object);
  const echoes = (coding: JsonObject): boolean =>
    (coding.display === text || coding.code === text) && isPlaceholder(codingOf(coding));
  const own = codings.some(echoes) ? [] : asName(text, language);
  if (own.length) return object._text ? [...own, ...translationsOf(object._text)] : own;

  const displayed = codings.filter(
    (coding) => !isPlaceholder(codingOf(coding)) && displaysOf(coding).length,
  );
  const best = displayed.reduce((most, coding) => Math.max(most, rankOf(coding)), 0);
  return displayed.filter((coding) => rankOf(coding) === best).flatMap(displaysOf);
}
