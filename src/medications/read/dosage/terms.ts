/** The coded concepts of a dosage: route, method, site, reasons and extra instructions. */
import { ADVICE_SYNONYMS, METHOD_SYNONYMS, ROUTE_SYNONYMS } from './term-table.ts';
import { asObject, asText, codingsOf, withoutTag } from '../../fhir/index.ts';
import { codeMeans } from '../../guides/index.ts';
import { unique, type Coding, type Term } from '../../model/index.ts';
import type { DosageReader } from './reader.ts';
import { bySynonym, remembering } from './synonyms.ts';

const NO_SYNONYMS = new Map<string, never>();
const ABSENT = /data-absent-reason|NullFlavor/;

/** Placeholders that servers put where they have no text: "-", ":None:None", "n/a". */
export function isFiller(text: string): boolean {
  return /^(?:[^\p{L}\p{N}]|none|null|undefined|n\/a)*$/iu.test(text);
}

export function asWords(raw: unknown): string | undefined {
  const text = asText(raw);
  return text && !isFiller(text) ? text : undefined;
}

/** "Oral route", "orally" and "par voie orale" are one word. */
const stemOf = remembering((words) =>
  words
    .toLowerCase()
    .replace(
      /\b(?:route|use|by|per|par|voie|via|anwendung|administration of treatment)\b(?! os)|[\s.-]/g,
      '',
    )
    .replace(/(?:ly|e)$/, ''),
);

export const ROUTES = bySynonym(ROUTE_SYNONYMS, stemOf);
export const METHODS = bySynonym(METHOD_SYNONYMS, stemOf);
export const ADVICE = bySynonym(ADVICE_SYNONYMS, stemOf);

/** Codings of one system should be one concept. Where their displays differ, none is dropped. */
function displayOf(codings: readonly Coding[]): string | undefined {
  const shown = codings.filter(
    ({ display, code }) => display && !(display === code && /\d/.test(display)),
  );
  const displays = shown
    .filter(({ system }) => system === shown[0]?.system)
    .map(({ display = '' }) => withoutTag(display));
  return asWords(unique(displays).join(', '));
}

/** An empty term is one that the record itself calls unknown. Undefined is a code with no words to it. */
export function readTerm<Key extends string = never>(
  raw: unknown,
  reader: DosageReader,
  synonyms: ReadonlyMap<string, Key> = NO_SYNONYMS,
): Term<Key> | undefined {
  const concept = asObject(raw);
  const all = typeof raw === 'string' ? [{ display: raw }] : codingsOf(concept);
  const codings: Coding[] = all.filter(({ system = '' }: Coding) => !ABSENT.test(system));
  const coded = codings.map(({ code = '' }) => synonyms.get(code.toLowerCase())).find(Boolean);
  const own = asWords(concept?.text);
  const deviceCode = coded
    ? undefined
    : codings.find(({ code }) => codeMeans('labelled-amount', code))?.code;
  const text = own && own !== deviceCode ? withoutTag(own) : displayOf(codings);
  if (!text) {
    if (coded) return { key: coded };
    if (deviceCode) return { codeWords: deviceCode.split('_').slice(1) };
    return concept &&
      !codings.some(({ code }) => code) &&
      (concept.text === undefined || asText(concept.text))
      ? {}
      : undefined;
  }
  const written = synonyms.size ? synonyms.get(stemOf(text)) : undefined;
  if (coded && written && coded !== written) {
    reader.contradictory = true;
    return { key: coded, text };
  }
  // A display only names its code, but the author's own text may say more: "left eye", "through the feeding tube".
  return { key: coded ?? written, text: written || (coded && !own) ? undefined : text };
}
