/** Coded values in words: ours for the codes that a profile explains, and else the author's. */
import { codingsOf, type RecordText } from '../read/concept.ts';
import { asBoolean, asObject, asText, lookUp } from '../read/json.ts';
import { isPlaceholder, namesOf } from '../read/names.ts';
import { phrase, say, type WordTable } from './profile.ts';
import type { Worded } from './wording.ts';

/** SNOMED CT's tags for the kinds of concept that only details name. */
const SNOMED_TAG =
  / \((person|occupation|environment|event|(basic )?dose form|regime\/therapy|observable entity|physical object)\)$/;

/** A display that only repeats its code is no name. */
export function conceptName(concept: unknown, language: string): RecordText | undefined {
  const codes = codingsOf(concept).map(({ code }) => code);
  const names = namesOf(concept).filter(({ text }) => !codes.includes(text) || /^[\p{L} ]{4,}$/u.test(text));
  const name = names.find((one) => one.language?.startsWith(language)) ?? names[0];
  return name && { ...name, text: name.text.replace(SNOMED_TAG, '') };
}

/** For a concept with no name. A code that is made of words can stand as one. */
export function codeOnly(concept: unknown, language: string): Worded | undefined {
  const code = codingsOf(concept).find((coding) => coding.code && !isPlaceholder(coding))?.code;
  if (!code) return undefined;
  return /^[a-z]{4,}(-[a-z]+)*$/.test(code)
    ? { text: code.replaceAll('-', ' ') }
    : { text: phrase('onlyCode', language, code), nameless: true };
}

/** Our words for a code or a boolean. Text that the author wrote beside the code stays, as a remark. */
export function knownWords(value: unknown, table: WordTable, language: string): Worded | undefined {
  const codings = codingsOf(asBoolean(value)?.toString() ?? value);
  for (const { system, code } of codings) {
    const label = lookUp(table.codes, code);
    if (!label || (system && table.system && !new RegExp(table.system).test(system))) continue;
    const text = say(label, language);
    const own = asText(asObject(value)?.text);
    const echoes = [text, ...codings.flatMap((coding) => [coding.code, coding.display])];
    return { text, remarks: own && !echoes.some((echo) => echo?.toLowerCase() === own.toLowerCase()) ? [own] : [] };
  }
  return undefined;
}
