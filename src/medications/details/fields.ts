/** Puts what a profile's field finds into words. */
import { addressIn, asObject, asText } from '../fhir/index.ts';
import { formatDate, lookUp, unique, type Located } from '../model/index.ts';
import {
  BASE,
  evaluate,
  say,
  valueOf,
  type Field,
  type Found,
  type Scope,
} from '../profiles/index.ts';
import { languageOf } from '../read/index.ts';
import { nameOf, type LabelledCatalogue } from '../wording/index.ts';
import { indexOf } from './chart-index.ts';
import { codeOnly, conceptName, knownWords } from './concepts.ts';
import { FORMATS } from './formats.ts';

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

export interface DetailScope extends Scope {
  readonly catalogue: LabelledCatalogue;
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

/** Finds nothing where a record is too malformed for the expression, so that the other details still show. */
export function find(path: string, focus: Found, scope: DetailScope): Found[] {
  try {
    return path === '$this' ? [focus] : evaluate(path, focus, scope);
  } catch {
    return [];
  }
}

function ownWords(text: string | undefined, { from }: DetailScope): Worded | undefined {
  return text ? { text, language: languageOf(from) } : undefined;
}

function wordAll(field: Field, focus: Found, scope: DetailScope): Worded[] {
  return find(field.path, focus, scope).flatMap(
    (found) => wordFound(field, found, focus, scope) ?? [],
  );
}

function wordKind(fields: readonly Field[], focus: Found, scope: DetailScope): Worded | undefined {
  for (const field of fields) {
    const all = wordAll(field, focus, scope);
    if (all.length)
      return all.length === 1 ? all[0] : { text: unique(all.map(fullText)).join(', ') };
  }
  return undefined;
}

function nameResource(target: Located, scope: DetailScope): Worded | undefined {
  const { chart, catalogue, trail } = scope;
  const record = indexOf(chart).records.get(target);
  if (record) {
    const remarks = record.recorded ? [formatDate(record.recorded, catalogue.locale)] : [];
    return { ...nameOf(record, catalogue), remarks };
  }
  if (trail.includes(target) || trail.length >= MAX_TRAIL) return undefined;
  const fields = lookUp(BASE.kinds ?? {}, target.type) ?? BASE.kinds?.Resource ?? [];
  return wordKind(fields, target.resource, {
    ...scope,
    from: target,
    profile: BASE,
    trail: [...trail, target],
  });
}

function nameReference(reference: unknown, scope: DetailScope): Worded | undefined {
  const { display, identifier } = asObject(reference) ?? {};
  const target = scope.chart.resolve(reference, scope.from);
  const address = addressIn(reference);
  // Some servers write words where the address belongs.
  const words = address && /^[\p{L}\s,.'-]+$|\s/u.test(address) ? address : undefined;
  const number = FORMATS.identifier(identifier, scope.catalogue);
  return (
    (target && nameResource(target, scope)) ??
    ownWords(asText(display) ?? words, scope) ??
    (number ? { text: say('number', scope.catalogue, number) } : undefined)
  );
}

/** A concept, a reference, or R5's pair of the two. */
function name(value: unknown, scope: DetailScope): Worded | undefined {
  const { catalogue } = scope;
  const element = asObject(value);
  if (!element) return ownWords(asText(value), scope);
  const isPair = element.concept ?? asObject(element.reference);
  const concept = isPair ? element.concept : element;
  const named = element.reference && !isPair ? undefined : conceptName(concept, catalogue);
  const isReference = !isPair && element.identifier;
  if (named && !isReference) return named.language ? named : ownWords(named.text, scope);
  return nameReference(isPair ? element.reference : element, scope) ?? codeOnly(concept, catalogue);
}

/** By its title where the chart has it, or else by the last word of its address and by its publisher's host. */
function nameDefinition(value: unknown, scope: DetailScope): Worded | undefined {
  const url = asText(value)?.replace(/\|.*/, '');
  if (!url) return name(value, scope);
  const target = indexOf(scope.chart).canonicals.get(url) ?? scope.chart.resolve(url, scope.from);
  const [, host, last] =
    /^(?:https?:\/\/(?:www\.)?([^/]+))?(?:.*[/#])?([^/#]*)\/?$/.exec(url.replace(/\/$/, '')) ?? [];
  const text = FORMATS.identifier({ value: last }, scope.catalogue)
    ?.replace(/\.\w{3,4}$/, '')
    .replace(/([-_]|%20)+/g, ' ');
  return (
    (target && nameResource(target, scope)) ??
    (text ? { text, remarks: host ? [host] : [] } : ownWords(host, scope))
  );
}

function format({ as }: Field, found: Found, scope: DetailScope): Worded | undefined {
  const value = valueOf(found);
  if (!as) return name(value, scope);
  if (as === 'canonical') return nameDefinition(value, scope);
  if (as === 'text' || as === 'markdown') {
    const own = ownWords(asText(value), scope);
    return own && as === 'markdown' && !NOT_MARKDOWN.test(own.text)
      ? { ...own, markdown: true }
      : own;
  }
  const kind = lookUp(scope.profile.kinds ?? {}, as);
  const baseKind = lookUp(BASE.kinds ?? {}, as);
  if (kind ?? baseKind)
    return wordKind(kind ?? baseKind ?? [], found, kind ? scope : { ...scope, profile: BASE });
  const text = lookUp(FORMATS, as)?.(value, scope.catalogue);
  return text ? { text } : undefined;
}

/** `found` is one result of the field's path from `focus`. */
export function wordFound(
  field: Field,
  found: Found,
  focus: Found,
  scope: DetailScope,
): Worded | undefined {
  const { catalogue } = scope;
  const table =
    lookUp(scope.profile.words ?? {}, field.words) ?? lookUp(BASE.words ?? {}, field.words);
  const worded: Worded | undefined =
    (table && knownWords(valueOf(found), table, catalogue)) ??
    format(field, found, scope) ??
    (field.otherwise ? { text: say(field.otherwise, catalogue) } : undefined);
  if (!worded) return undefined;
  const remarks = (field.with ?? []).flatMap((remark) =>
    wordAll(remark, focus, scope).flatMap((one) =>
      one.nameless ? [] : [one.text, ...(one.remarks ?? [])],
    ),
  );
  return {
    ...(field.phrase ? { text: say(field.phrase, catalogue, worded.text) } : worded),
    remarks: [...(worded.remarks ?? []), ...remarks],
  };
}
