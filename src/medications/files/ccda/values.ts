/** HL7 version 3's data types, as FHIR's. */
import { asNumber } from '../../fhir/index.ts';
import { lookUp, mapDefined, parseDate, type Coding } from '../../model/index.ts';
import { asPassage, passageOf, type Narrative } from './narrative.ts';
import { all, attribute, first, type Tag } from './tree.ts';

export interface Concept {
  readonly coding?: readonly Coding[] | undefined;
  readonly text?: string | undefined;
}

export interface Quantity {
  readonly value: number;
  readonly unit?: string | undefined;
}

export interface Identifier {
  readonly system: string;
  readonly value: string;
}

export const SNOMED = 'http://snomed.info/sct';
export const RXNORM = 'http://www.nlm.nih.gov/research/umls/rxnorm';
export const VACCINES = 'http://hl7.org/fhir/sid/cvx';

const SYSTEMS: Readonly<Record<string, string>> = {
  '2.16.840.1.113883.6.88': RXNORM,
  '2.16.840.1.113883.6.96': SNOMED,
  '2.16.840.1.113883.6.69': 'http://hl7.org/fhir/sid/ndc',
  '2.16.840.1.113883.6.73': 'http://www.whocc.no/atc',
  '2.16.840.1.113883.6.90': 'http://hl7.org/fhir/sid/icd-10-cm',
  '2.16.840.1.113883.4.9': 'http://fdasis.nlm.nih.gov',
  '2.16.840.1.113883.12.292': VACCINES,
  '2.16.840.1.113883.3.26.1.1': 'http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl',
};

/** Each is copied into every fill. Real codes have a handful, or a few dozen packages. */
const MAX_TRANSLATIONS = 100;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function uriOf(root: string | undefined): string | undefined {
  if (root && UUID.test(root)) return `urn:uuid:${root.toLowerCase()}`;
  return root && /^[0-2]\.[\d.]+$/.test(root) ? `urn:oid:${root}` : undefined;
}

/** An OID with no extension names the issuer, not the thing, so only a UUID counts alone. */
export function identifiersOf(tag: Tag | undefined): Identifier[] {
  return mapDefined(all(tag, 'id'), (id) => {
    const uri = attribute(id, 'nullFlavor') ? undefined : uriOf(attribute(id, 'root'));
    const extension = asPassage(attribute(id, 'extension'));
    if (uri && extension) return { system: uri, value: extension };
    return uri?.startsWith('urn:uuid') ? { system: 'urn:ietf:rfc:3986', value: uri } : undefined;
  });
}

/** A code and its translations. Without its system a code means nothing, but its display still does. */
export function codingsOf(code: Tag | undefined): Coding[] {
  return mapDefined(
    code ? [code, ...all(code, 'translation').slice(0, MAX_TRANSLATIONS)] : [],
    (one) => {
      const oid = attribute(one, 'codeSystem');
      const system = lookUp(SYSTEMS, oid) ?? uriOf(oid);
      const value = attribute(one, 'code');
      const display = asPassage(attribute(one, 'displayName'));
      if (system && value && !/^(0+|unk|n\/?a|null)$/i.test(value))
        return { system, code: value, display };
      return display ? { display } : undefined;
    },
  );
}

export function conceptOf(code: Tag | undefined, narrative: Narrative): Concept | undefined {
  const coding = codingsOf(code);
  const displayed = coding.some(({ display }) => display);
  // A display is the safer name, as a reference may point at a whole row.
  const text = displayed ? undefined : narrative.wordsOf(first(code, 'originalText'));
  return coding.length || text ? { coding, text } : undefined;
}

export function labelOf(concept: Concept | undefined): string | undefined {
  return concept?.text ?? concept?.coding?.find(({ display }) => display)?.display;
}

/** Zero is how vendors say "not known". The unit "1" is none, and its translation may have the real one. */
export function quantityOf(tag: Tag | undefined): Quantity | undefined {
  const value = asNumber(attribute(tag, 'value'));
  if (value === undefined || value <= 0) return undefined;
  const unit = asPassage(attribute(tag, 'unit'));
  if (unit && unit !== '1') return { value, unit };
  const translation = all(tag, 'translation').find(
    (one) => (asNumber(attribute(one, 'value')) ?? value) === value,
  );
  const words = passageOf(first(translation, 'originalText'));
  return { value, unit: words && !/\d/.test(words) ? words : undefined };
}

/** How databases say "no date". */
const NO_DATE = /^(0|1753|18991230|19000101|9999)/;

export function stampOf(tag: Tag | undefined): string | undefined {
  const stamp = attribute(tag, 'value');
  return stamp && !NO_DATE.test(stamp) ? stamp : undefined;
}

/** The day as it was written. Times often lack a zone, and midnight in one would be another day elsewhere. */
export function dateOf(tag: Tag | undefined): string | undefined {
  const stamp = stampOf(tag) ?? '';
  const parts =
    /^(\d{4})(?:(\d\d)(?:(\d\d)[\d.]*)?)?(?:Z|[+-][\d:]+)?$/.exec(stamp) ??
    /^(\d{4})-(\d\d)-(\d\d)(?:[T ]|$)/.exec(stamp);
  return parseDate(parts?.slice(1).filter(Boolean).join('-'))?.text;
}

export interface Name {
  readonly given: readonly string[];
  readonly family: string | undefined;
  /** For a name that is not in parts. */
  readonly text: string | undefined;
}

export function nameOf(person: Tag | undefined): Name {
  const names = all(person, 'name');
  const name = names.find((one) => attribute(one, 'use') === 'L') ?? names[0];
  const partsOf = (kind: string): string[] => {
    const parts = all(name, kind);
    // A name at birth may stand beside the present one.
    const present = parts.filter((part) => attribute(part, 'qualifier') !== 'BR');
    return mapDefined(present.length ? present : parts, passageOf);
  };
  const given = partsOf('given');
  const family = partsOf('family').join(' ') || undefined;
  return { given, family, text: given.length || family ? undefined : passageOf(name) };
}

export function fullName({ given, family, text }: Name): string | undefined {
  return text ?? ([...given, family].filter(Boolean).join(' ') || undefined);
}
