/** The coded concepts of a dosage: route, method, site, reasons and extra instructions. */
import { asObject, asText, codingsOf, withoutTag } from '../../fhir/index.ts';
import { codeMeans } from '../../guides/index.ts';
import {
  adviceNamed,
  isPlaceholderText,
  methodNamed,
  routeNamed,
  routesIn,
} from '../../lexicon/index.ts';
import { unique, type Coding, type Term } from '../../model/index.ts';
import { byCode } from './codes.ts';
import type { DosageReader } from './reader.ts';
import { ADVICE_CODES, METHOD_CODES, ROUTE_CODES } from './term-codes.ts';

/** How to recognise the concepts of one kind. */
interface Concepts<Key> {
  readonly codes: ReadonlyMap<string, Key>;
  readonly named: (text: string) => Key | undefined;
  /** Those that a text may mean, although it is not wholly understood. */
  readonly mentioned?: (text: string) => Key[];
}

export const ROUTES = { codes: byCode(ROUTE_CODES), named: routeNamed, mentioned: routesIn };
export const METHODS = { codes: byCode(METHOD_CODES), named: methodNamed };
export const ADVICE = { codes: byCode(ADVICE_CODES), named: adviceNamed };

const ABSENT = /data-absent-reason|NullFlavor/;

export function asWords(raw: unknown): string | undefined {
  const text = asText(raw);
  return text && !isPlaceholderText(text, 'empty') ? text : undefined;
}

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
  concepts?: Concepts<Key>,
): Term<Key> | undefined {
  const concept = asObject(raw);
  const all = typeof raw === 'string' ? [{ display: raw }] : codingsOf(concept);
  const codings: Coding[] = all.filter(({ system = '' }: Coding) => !ABSENT.test(system));
  // A code may be a word, such as "PO", and a text may be a code.
  const keyOf = (text = ''): Key | undefined =>
    concepts &&
    (concepts.codes.get(text.toLowerCase()) ?? reader.memory.recall(concepts.named, text));
  const coded = codings.map(({ code }) => keyOf(code)).find(Boolean);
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
  const written = keyOf(text);
  const meant = written ? [written] : coded && concepts?.mentioned?.(text);
  if (coded && meant?.length && !meant.includes(coded)) {
    reader.contradictory = true;
    return { text };
  }
  // A display only names its code, but the author's own text may say more: "left eye", "through the feeding tube".
  return { key: coded ?? written, text: written || (coded && !own) ? undefined : text };
}
