/** The coded concepts of a dosage: route, method, site, reasons and extra instructions. */
import type { Advice, Method, Route, Term } from '../../dosage/model.ts';
import { unique } from '../../grouping.ts';
import { codeMeans } from '../../profiles/reading.ts';
import { codingsOf, withoutTag, type Coding } from '../concept.ts';
import type { DosageReader } from './reader.ts';
import { bySynonym, remembering } from './synonyms.ts';
import { asObject, asText } from '../json.ts';

/** Words and HL7's codes, then EDQM (20…), SNOMED CT and the NCI Thesaurus (c…). */
export const ROUTES = bySynonym<Route>({
  mouth: 'oral po peros mouth àavaler zumeinnehmen 20053000 26643006 260548002 394899003 c38288',
  tongue: 'sublingual sl 20067000 37839007 c38300',
  cheek: 'buccal buc 20002500 54471007',
  inhaled:
    'inhalation inhaled inhalé inhalativ inh respiratorytract ipinhl 20020000 447694001 18679011000001101 c38216',
  nose: 'nasal intranasal 20049000 46713006 c38284',
  eye: 'ophthalmic ocular ophtalmiqu 20051000 54485002 c38287',
  ear: 'otic auricular auriculair 20001000 10547007 c38192',
  skin: 'cutaneous cutané kutan topical top 20003000 6064005 448598008 359540000 c38304',
  throughSkin: 'transdermal transdermiqu trnsderm 20070000 45890007 c38305',
  underSkin: 'subcutaneous souscutané subkutan sc sq subq subcut 20066000 34206005 263887005 c38299',
  intoSkin: 'intradermal idinj 20030000 372464004',
  muscle: 'intramuscular intramusculair intramuskulär im 20035000 78421000 255559005 c28161',
  vein: 'intravenous intraveineus intravenös iv ivinj 20045000 47625008 255560000 c38276',
  rectum: 'rectal rektal rectum pr 20061000 37161004 c38295',
  vagina: 'vaginal pv 20072000 16857009 c38313',
});

export const METHODS = bySynonym<Method>({
  take: 'tak 419652001',
  swallow: 'swallow 421521009',
  chew: 'chew 419747000',
  apply: 'app 417924000',
  inject: 'inject 422145002',
  insert: 'insert 421257003',
  instil: 'instill 421538008',
  inhale: 'inhal 421134003',
});

export const ADVICE = bySynonym<Advice>({
  withFood: 'withorafterfood 311504000',
  untilFinished: 'untilfinished 421984009',
});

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

/** "Oral route", "orally" and "par voie orale" are one word, which the tables list without its ending. */
const stemOf = remembering((words) =>
  words
    .toLowerCase()
    .replace(/\b(?:route|use|by|per|par|voie|via|anwendung|administration of treatment)\b(?! os)|[\s.-]/g, '')
    .replace(/(?:ly|e)$/, ''),
);

/** Codings of one system should be one concept. Where their displays differ, none is dropped. */
function displayOf(codings: readonly Coding[]): string | undefined {
  const shown = codings.filter(({ display, code }) => display && !(display === code && /\d/.test(display)));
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
  const deviceCode = coded ? undefined : codings.find(({ code }) => codeMeans('labelled-amount', code))?.code;
  const text = own && own !== deviceCode ? withoutTag(own) : displayOf(codings);
  if (!text) {
    if (coded) return { key: coded };
    if (deviceCode) return { codeWords: deviceCode.split('_').slice(1) };
    return concept && !codings.some(({ code }) => code) && (concept.text === undefined || asText(concept.text))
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
