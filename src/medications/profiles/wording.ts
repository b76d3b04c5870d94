/** Puts what a profile's field finds into words. */
import type { Catalogue } from '../../languages/catalogue.ts';
import { formatDate } from '../calendar.ts';
import { nameOf } from '../describe.ts';
import { unique } from '../grouping.ts';
import { addressIn } from '../read/address.ts';
import { asObject, asText, lookUp } from '../read/json.ts';
import { languageOf } from '../read/product.ts';
import type { Located } from '../record.ts';
import { indexOf } from './chart-index.ts';
import { codeOnly, conceptName, knownWords } from './concepts.ts';
import { evaluate, valueOf, type Found, type Scope } from './expression.ts';
import { FORMATS } from './formats.ts';
import { BASE, phrase, say, type Field } from './profile.ts';

export interface Worded {
  readonly text: string;
  /** What goes in brackets after it. */
  readonly remarks?: readonly string[];
  readonly markdown?: boolean;
  /** It only says that there is a code, which is not worth a remark. */
  readonly nameless?: boolean;
  /** Set where the words are the record's own. */
  readonly language?: string | undefined;
}

export interface Wording extends Scope {
  readonly catalogue: Catalogue;
  /** The resources that are being named, outermost first. */
  readonly trail: readonly Located[];
}

/** Enough for a mixture of mixtures, or a note by a role at an organization. */
const MAX_TRAIL = 3;

/** As markdown, `2*5 mg, 3*1`, `~5 to ~10` and `> 38 °C` would lose the signs that give them their meaning. */
const NOT_MARKDOWN = /\d\*+[\p{L}\d]|\p{L}\*+\d|~|^\s*>/mu;

export function fullText({ text, remarks = [] }: Worded): string {
  const more = unique(remarks).filter((remark) => remark !== text);
  return more.length ? `${text}${text.includes('\n') ? '\n\n' : ' '}(${more.join(', ')})` : text;
}

/** Finds nothing where a record is too malformed for the expression, so that one fault never costs the rest. */
export function find(path: string, focus: Found, wording: Wording): Found[] {
  try {
    return path === '$this' ? [focus] : evaluate(path, focus, wording);
  } catch {
    return [];
  }
}

function ownWords(text: string | undefined, { from }: Wording): Worded | undefined {
  return text ? { text, language: languageOf(from) } : undefined;
}

function wordAll(field: Field, focus: Found, wording: Wording): Worded[] {
  return find(field.path, focus, wording).flatMap((found) => wordFound(field, found, focus, wording) ?? []);
}

function wordKind(fields: readonly Field[], focus: Found, wording: Wording): Worded | undefined {
  for (const field of fields) {
    const all = wordAll(field, focus, wording);
    if (all.length) return all.length === 1 ? all[0] : { text: unique(all.map(fullText)).join(', ') };
  }
  return undefined;
}

function nameResource(target: Located, wording: Wording): Worded | undefined {
  const { chart, catalogue, trail } = wording;
  const record = indexOf(chart).records.get(target);
  if (record) {
    const remarks = record.recorded ? [formatDate(record.recorded, catalogue.locale)] : [];
    return { ...nameOf(record, catalogue), remarks };
  }
  if (trail.includes(target) || trail.length >= MAX_TRAIL) return undefined;
  const fields = lookUp(BASE.kinds ?? {}, target.type) ?? BASE.kinds?.Resource ?? [];
  return wordKind(fields, target.resource, { ...wording, from: target, profile: BASE, trail: [...trail, target] });
}

function nameReference(reference: unknown, wording: Wording): Worded | undefined {
  const { display, identifier } = asObject(reference) ?? {};
  const target = wording.chart.resolve(reference, wording.from);
  const address = addressIn(reference);
  // Some servers write words where the address belongs.
  const words = address && /^[\p{L}\s,.'-]+$|\s/u.test(address) ? address : undefined;
  const number = FORMATS.identifier(identifier, wording.catalogue);
  return (
    (target && nameResource(target, wording)) ??
    ownWords(asText(display) ?? words, wording) ??
    (number ? { text: phrase('number', wording.catalogue.language, number) } : undefined)
  );
}

/** A concept, a reference, or R5's pair of the two. */
function name(value: unknown, wording: Wording): Worded | undefined {
  const { catalogue } = wording;
  const element = asObject(value);
  if (!element) return ownWords(asText(value), wording);
  const isPair = element.concept ?? asObject(element.reference);
  const concept = isPair ? element.concept : element;
  const named = element.reference && !isPair ? undefined : conceptName(concept, catalogue.language);
  const isReference = !isPair && element.identifier;
  if (named && !isReference) return named.language ? named : ownWords(named.text, wording);
  return nameReference(isPair ? element.reference : element, wording) ?? codeOnly(concept, catalogue.language);
}

/** By its title where the chart has it, or else by the last word of its address and by its publisher's host. */
function nameDefinition(value: unknown, wording: Wording): Worded | undefined {
  const url = asText(value)?.replace(/\|.*/, '');
  if (!url) return name(value, wording);
  const target = indexOf(wording.chart).canonicals.get(url) ?? wording.chart.resolve(url, wording.from);
  const [, host, last] = /^(?:https?:\/\/(?:www\.)?([^/]+))?(?:.*[/#])?([^/#]*)\/?$/.exec(url.replace(/\/$/, '')) ?? [];
  const text = FORMATS.identifier({ value: last }, wording.catalogue)
    ?.replace(/\.\w{3,4}$/, '')
    .replace(/([-_]|%20)+/g, ' ');
  return (
    (target && nameResource(target, wording)) ??
    (text ? { text, remarks: host ? [host] : [] } : ownWords(host, wording))
  );
}

function format({ as }: Field, found: Found, wording: Wording): Worded | undefined {
  const value = valueOf(found);
  if (!as) return name(value, wording);
  if (as === 'canonical') return nameDefinition(value, wording);
  if (as === 'text' || as === 'markdown') {
    const own = ownWords(asText(value), wording);
    return own && as === 'markdown' && !NOT_MARKDOWN.test(own.text) ? { ...own, markdown: true } : own;
  }
  const kind = lookUp(wording.profile.kinds ?? {}, as);
  const baseKind = lookUp(BASE.kinds ?? {}, as);
  if (kind ?? baseKind) return wordKind(kind ?? baseKind ?? [], found, kind ? wording : { ...wording, profile: BASE });
  const text = lookUp(FORMATS, as)?.(value, wording.catalogue);
  return text ? { text } : undefined;
}

/** `found` is one result of the field's path from `focus`. */
export function wordFound(field: Field, found: Found, focus: Found, wording: Wording): Worded | undefined {
  const { language } = wording.catalogue;
  const table = lookUp(wording.profile.words ?? {}, field.words) ?? lookUp(BASE.words ?? {}, field.words);
  const worded: Worded | undefined =
    (table && knownWords(valueOf(found), table, language)) ??
    format(field, found, wording) ??
    (field.otherwise && { text: say(field.otherwise, language) });
  if (!worded) return undefined;
  const remarks = (field.with ?? []).flatMap((remark) =>
    wordAll(remark, focus, wording).flatMap((one) => (one.nameless ? [] : [one.text, ...(one.remarks ?? [])])),
  );
  return {
    ...(field.phrase ? { text: say(field.phrase, language, worded.text) } : worded),
    remarks: [...(worded.remarks ?? []), ...remarks],
  };
}
