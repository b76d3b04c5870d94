/** Coded values in words: ours for the codes that a profile explains, and else the author's. */
import { asBoolean, asObject, asText, codingsOf } from '../fhir/index.ts';
import { lookUp, type RecordText } from '../model/index.ts';
import { say, type WordTable } from '../profiles/index.ts';
import { isPlaceholder, namesOf } from '../read/index.ts';
import { inLanguage, type LabelledCatalogue } from '../wording/index.ts';
import type { Worded } from './fields.ts';

/** SNOMED CT's tags for the kinds of concept that only details name. */
const SNOMED_TAG =
  / \((person|occupation|environment|event|(basic )?dose form|regime\/therapy|observable entity|physical object)\)$/;

/** A display that only repeats its code is no name. */
export function conceptName(
  concept: unknown,
  catalogue: LabelledCatalogue,
): RecordText | undefined {
  const codes = codingsOf(concept).map(({ code }) => code);
  const names = namesOf(concept).filter(
    ({ text }) => !codes.includes(text) || /^[\p{L} ]{4,}$/u.test(text),
  );
  const name = inLanguage(names, catalogue);
  return name && { ...name, text: name.text.replace(SNOMED_TAG, '') };
}

/** For a concept with no name. A code that is made of words can stand as one. */
export function codeOnly(concept: unknown, catalogue: LabelledCatalogue): Worded | undefined {
  const code = codingsOf(concept).find((coding) => coding.code && !isPlaceholder(coding))?.code;
  if (!code) return undefined;
  return /^[a-z]{4,}(-[a-z]+)*$/.test(code)
    ? { text: code.replaceAll('-', ' ') }
    : { text: say('onlyCode', catalogue, code), nameless: true };
}

/** Our words for a code or a boolean. Text that the author wrote beside the code stays, as a remark. */
export function knownWords(
  value: unknown,
  table: WordTable,
  catalogue: LabelledCatalogue,
): Worded | undefined {
  const codings = codingsOf(asBoolean(value)?.toString() ?? value);
  for (const { system, code } of codings) {
    const label = lookUp(table.codes, code);
    if (!label || (system && table.system && !new RegExp(table.system).test(system))) continue;
    const text = say(label, catalogue);
    const own = asText(asObject(value)?.text);
    const echoes = [text, ...codings.flatMap((coding) => [coding.code, coding.display])];
    return {
      text,
      remarks:
        own && !echoes.some((echo) => echo?.toLowerCase() === own.toLowerCase()) ? [own] : [],
    };
  }
  return undefined;
}
