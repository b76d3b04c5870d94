/** A patient's AllergyIntolerance resources, of any FHIR version. */
import { asObjects, asText, codingsOf } from '../fhir/index.ts';
import { absenceIn, makesException } from '../lexicon/index.ts';
import {
  groupBy,
  mapDefined,
  unique,
  type Chart,
  type Coding,
  type JsonObject,
  type Located,
  type SubstanceName,
} from '../model/index.ts';
import { absenceOf } from './absence.ts';
import { hasUnknownModifier } from './modifiers.ts';
import { isPlaceholder, namesOf } from './names.ts';

export interface Allergy {
  readonly name: string | undefined;
  /** Its first code, which stands in where it has no name. */
  readonly code: string | undefined;
  /** What the table of codes knows that code to be. */
  readonly allergen?: SubstanceName | undefined;
  /** Every text and display by which its entries name it. */
  readonly subjects: readonly string[];
  readonly codings: readonly Coding[];
  readonly reactions: readonly string[];
  /** The notes that its entries carry, in the author's words. */
  readonly remarks: readonly string[];
  readonly notes: readonly ('severe' | 'unconfirmed' | 'past' | 'not-checked')[];
  /** No medicine is held against it. */
  readonly resolved: boolean;
  /** False where the record files it under food or the environment alone. */
  readonly mayBeToMedicine: boolean;
  readonly language: string | undefined;
}

export interface Allergies {
  readonly state: 'listed' | 'none-known' | 'no-drug-known' | 'none-recorded' | 'unavailable';
  readonly listed: readonly Allergy[];
}

/** Whether the search for allergies brought all of them. A file does not say. */
export type AllergySearch = 'complete' | 'incomplete' | 'unknown';

/** A code in STU3, a concept since. */
const hasCode = (element: unknown, codes: RegExp): boolean =>
  codingsOf(element).some(({ code }) => codes.test(code ?? ''));
const isPast = ({ clinicalStatus }: JsonObject): boolean =>
  hasCode(clinicalStatus, /^(inactive|resolved)$/);
const isResolved = ({ clinicalStatus }: JsonObject): boolean =>
  hasCode(clinicalStatus, /^resolved$/);
const isUnconfirmed = (resource: JsonObject): boolean =>
  hasCode(resource.verificationStatus, /^(unconfirmed|presumed)$/) || hasUnknownModifier(resource);

/** The extension that stands in for `code` to say whether a substance is a risk. */
function exposure({ extension }: JsonObject, part: 'substance' | 'exposureRisk'): unknown {
  const risk = asObjects(extension).find(({ url }) =>
    asText(url)?.endsWith('substanceExposureRisk'),
  );
  return asObjects(risk?.extension).find(({ url }) => url === part)?.valueCodeableConcept;
}

function conceptsOf(resource: JsonObject): unknown[] {
  return [
    resource.code,
    exposure(resource, 'substance'),
    ...asObjects(resource.reaction).map((one) => one.substance),
  ];
}

const remarksOf = ({ note }: JsonObject): string[] =>
  mapDefined(asObjects(note), ({ text }) => asText(text));

function firstNameOf(resource: JsonObject): string | undefined {
  return conceptsOf(resource).flatMap((concept) => namesOf(concept))[0]?.text;
}

/** "No known allergies" with the note "Except penicillin" is one statement, and names an allergy. */
function qualifiedDenialOf(resource: JsonObject): string | undefined {
  const name = firstNameOf(resource);
  const exception = remarksOf(resource).find(makesException);
  return exception && name && absenceIn(name) ? `${name}: ${exception}` : undefined;
}

function substanceOf(resource: JsonObject): string | undefined {
  return qualifiedDenialOf(resource) ?? firstNameOf(resource);
}

function subjectsOf(resource: JsonObject): string[] {
  const qualified = qualifiedDenialOf(resource);
  if (qualified) return [qualified];
  return conceptsOf(resource).flatMap((concept) => [
    ...namesOf(concept).map(({ text }) => text),
    ...codingsOf(concept).flatMap(({ display }) => display ?? []),
  ]);
}

function allergenCodingsOf(resource: JsonObject): Coding[] {
  return conceptsOf(resource)
    .flatMap(codingsOf)
    .filter((coding) => coding.code && !isPlaceholder(coding));
}

/** Entries with no name are one allergy only where they have one code. */
function groupKeyOf(resource: JsonObject): unknown {
  const [coding] = allergenCodingsOf(resource);
  const byCode = coding && `${coding.system}|${coding.code}`;
  return substanceOf(resource)?.toLowerCase() ?? byCode ?? resource;
}

function mayBeToMedicine({ category }: JsonObject): boolean {
  const categories = [category ?? []].flat();
  return !categories.length || categories.some((one) => one !== 'food' && one !== 'environment');
}

type NoAllergy = 'none-known' | 'no-drug-known' | 'none-recorded';

/** What an entry says in place of naming an allergy. A reaction to a named substance outweighs it. */
function denialOf(resource: JsonObject): NoAllergy | undefined {
  const [name] = conceptsOf(resource).flatMap((concept) =>
    namesOf(concept, asText(resource.language)),
  );
  const absence = absenceOf(name, codingsOf(resource.code));
  const reactions = asObjects(resource.reaction);
  if (!absence || absence.of === 'medicines' || qualifiedDenialOf(resource)) return undefined;
  if (reactions.some(({ substance }) => namesOf(substance).some(({ text }) => !absenceIn(text))))
    return undefined;
  if (!absence.of) return reactions.length ? undefined : 'none-recorded';
  if (absence.known && absence.of === 'allergies') return 'none-known';
  return absence.known && absence.of === 'drugAllergies' ? 'no-drug-known' : 'none-recorded';
}

/** Several entries for one substance are one allergy, as grave as the gravest. */
function allergyOf(entries: readonly JsonObject[]): Allergy {
  const [first = {}] = entries;
  const reactions = entries.flatMap(({ reaction }) => asObjects(reaction));
  const signs = reactions.flatMap(({ manifestation, description }) => {
    const named = asObjects(manifestation).flatMap(
      (sign) => namesOf(sign.concept ?? sign.reference ?? sign)[0]?.text ?? [],
    );
    return named.length ? named : (asText(description) ?? []);
  });
  const holds = {
    severe:
      entries.some((one) => one.criticality === 'high') ||
      reactions.some((one) => one.severity === 'severe'),
    unconfirmed: entries.every(isUnconfirmed),
    past: entries.every(isPast),
  };
  const unresolved = entries.filter((one) => !isResolved(one));
  return {
    name: substanceOf(first),
    code: allergenCodingsOf(first)[0]?.code,
    subjects: unique(unresolved.flatMap(subjectsOf)),
    codings: unresolved.flatMap(allergenCodingsOf),
    reactions: unique(signs),
    remarks: unique(entries.flatMap(remarksOf)),
    notes: (['severe', 'unconfirmed', 'past'] as const).filter((note) => holds[note]),
    resolved: !unresolved.length,
    mayBeToMedicine: entries.some(mayBeToMedicine),
    language: asText(first.language),
  };
}

export function allergyEntries(chart: Chart, patient: string): Located[] {
  const isTheirs = (owner: string): boolean => owner === patient || !chart.patients.length;
  return chart.allergies.filter((one) => isTheirs(one.patient)).map(({ origin }) => origin);
}

export function allergiesOf(chart: Chart, patient: string, search: AllergySearch): Allergies {
  const entries = allergyEntries(chart, patient).map(({ resource }) => resource);
  const standing = entries.filter(
    (one) =>
      !hasCode(one.verificationStatus, /^(refuted|entered-in-error)$/) &&
      !hasCode(exposure(one, 'exposureRisk'), /^no-known/),
  );
  const bySubstance = groupBy(
    standing.filter((one) => !denialOf(one)),
    groupKeyOf,
  );
  const listed = [...bySubstance.values()].map(allergyOf);
  listed.sort(
    (one, other) => Number(one.notes.includes('past')) - Number(other.notes.includes('past')),
  );
  if (listed.length) return { state: 'listed', listed };
  if (search === 'incomplete' || (search === 'unknown' && !entries.length))
    return { state: 'unavailable', listed };

  // US Core records "not asked" as an unconfirmed "no known allergy".
  const said = standing.filter((one) => !isPast(one) && !isUnconfirmed(one)).map(denialOf);
  return {
    state:
      (['none-known', 'no-drug-known'] as const).find((state) => said.includes(state)) ??
      'none-recorded',
    listed,
  };
}
