/** The allergies of one section, as the elements of AllergyIntolerance. */
import { absenceIn } from '../../lexicon/index.ts';
import { lookUp, mapDefined, type JsonObject } from '../../model/index.ts';
import { clinicalStatus, verificationStatus } from '../building.ts';
import { productCodings, productNames, productOf } from './product.ts';
import { observedValue, reactionsOf } from './reactions.ts';
import { leadOf, nameIn, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { observedStatus, writtenStatus } from './status.ts';
import { attribute, first, isTrue, type Tag } from './tree.ts';
import { dateOf, SNOMED, type Concept } from './values.ts';
import { absenceNamed, withoutCode, type Absence } from './words.ts';

export interface Allergy {
  readonly code: Concept;
  /** It says that there is none, or that nothing is known. */
  readonly isAbsence: boolean;
  readonly elements: JsonObject;
}

type Category = 'medication' | 'food';

/** SNOMED CT's kinds of allergy, and what each is to. */
const CATEGORIES: Readonly<Record<string, Category>> = {
  416098002: 'medication',
  419511003: 'medication',
  59037007: 'medication',
  414285001: 'food',
  418471000: 'food',
  235719002: 'food',
};

const ABSENCES = {
  any: { system: SNOMED, code: '716186003', display: 'No known allergy' },
  medication: { system: SNOMED, code: '409137002', display: 'No known drug allergy' },
  food: { system: SNOMED, code: '429625007', display: 'No known food allergy' },
  unknown: {
    system: 'http://hl7.org/fhir/uv/ips/CodeSystem/absent-unknown-uv-ips',
    code: 'no-allergy-info',
    display: 'No information about allergies',
  },
};

/** A denial of other allergies says nothing of medicines. */
const SCOPES = {
  medicines: 'medication',
  drugAllergies: 'medication',
  otherAllergies: 'unknown',
} as const;

const CRITICALITIES: Readonly<Record<string, string>> = {
  CRITL: 'low',
  CRITH: 'high',
  CRITU: 'unable-to-assess',
};
const CRITICALITY = '82606-5';

/** "No known drug allergies" and "no known latex allergy" each say less than "no known allergies". */
function absenceEntry(
  absence: Absence,
  texts: readonly (string | undefined)[],
  category?: Category,
): Allergy {
  const [subject] = mapDefined(texts, (text) => absenceIn(withoutCode(text ?? ''))?.of);
  const scope = subject && subject !== 'allergies' ? SCOPES[subject] : (category ?? 'any');
  const coding = [ABSENCES[absence === 'none' ? scope : 'unknown']];
  return {
    code: { coding },
    isAbsence: true,
    elements: { clinicalStatus: clinicalStatus('active') },
  };
}

const agentOf = (observation: Tag): Tag | undefined =>
  first(observation, 'participant', 'participantRole', 'playingEntity');

/** Some vendors give the allergen a bare code, and its name only where the kind of allergy belongs. */
function allergenOf(observation: Tag, row: Row | undefined, section: Section): Concept {
  const agent = productOf(agentOf(observation), row, section);
  if (agent.text ?? !agent.coding?.length) return agent;
  return {
    ...agent,
    text: section.narrative.wordsOf(first(observation, 'value', 'originalText')) ?? leadOf(row),
  };
}

/** The concern's "completed" is no more to be trusted than a medicine's. It needs an end that is later than the start. */
function statusesOf(
  observation: Tag,
  row: Row | undefined,
  section: Section,
): { past: boolean; inError: boolean } {
  const concern = attribute(first(observation.parent?.parent, 'statusCode'), 'code');
  const said = observedStatus(observation, section.narrative) ?? writtenStatus(row);
  const [start, end] = ['low', 'high'].map((side) =>
    dateOf(first(observation, 'effectiveTime', side)),
  );
  const closed = concern === 'completed' && start !== undefined && end !== undefined && end > start;
  return {
    past: said ? said === 'ended' : closed,
    inError: concern === 'nullified' || said === 'entered-in-error',
  };
}

function allergyOf(observation: Tag, row: Row | undefined, section: Section): Allergy {
  const code = allergenOf(observation, row, section);
  const category = lookUp(CATEGORIES, attribute(first(observation, 'value'), 'code'));
  const negated = isTrue(observation, 'negationInd');
  const isNamed = Boolean(code.text ?? code.coding?.length);
  const reaction = reactionsOf(observation, row, section);

  const words = code.text ?? section.narrative.wordsOf(first(observation, 'text')) ?? '';
  const unnamed = negated ? (section.absence() ?? 'none') : section.absence();
  const absence =
    absenceNamed(code.text) ?? (isNamed ? undefined : (absenceNamed(words) ?? unnamed));
  if (absence)
    return absenceEntry(absence, isNamed ? [words] : [words, section.absenceWords()], category);
  if (!isNamed && !reaction.length) return absenceEntry('no-information', []);

  const { past, inError } = statusesOf(observation, row, section);
  // A denial that has a reaction, or a row that calls it active, is in doubt. Hiding it would be the worse mistake.
  const denial = reaction.length || writtenStatus(row) === 'active' ? 'unconfirmed' : 'refuted';
  const elements = {
    clinicalStatus: inError ? undefined : clinicalStatus(past ? 'inactive' : 'active'),
    verificationStatus: verificationStatus(
      inError ? 'entered-in-error' : negated ? denial : undefined,
    ),
    category: [category],
    criticality: lookUp(CRITICALITIES, observedValue(observation, CRITICALITY)),
    onsetDateTime: dateOf(first(observation, 'effectiveTime', 'low')),
    note: textsIn(row, 'comment').map((text) => ({ text })),
    reaction,
  };
  return { code, isAbsence: false, elements };
}

/** A row that plainly names an allergen counts without an entry, so that medicines are checked against it. */
function allergyIn(row: Row): Allergy {
  const elements = {
    clinicalStatus: clinicalStatus(writtenStatus(row) === 'ended' ? 'inactive' : 'active'),
    reaction: textsIn(row, 'reaction').map((text) => ({ manifestation: [{ text }] })),
  };
  return { code: { text: nameIn(row) }, isAbsence: false, elements };
}

export interface Allergies {
  readonly allergies: Allergy[];
  /** No entry names an allergy, so whatever the narrative says stands alone. */
  readonly uncoded: boolean;
}

export function readAllergies(observations: readonly Tag[], section: Section): Allergies {
  const rows = section.rowsFor(
    observations.map((observation) => ({
      pointers: [
        first(agentOf(observation), 'code', 'originalText'),
        first(observation, 'text'),
        first(observation, 'value', 'originalText'),
      ],
      names: productNames(agentOf(observation), section),
      codes: mapDefined(productCodings(agentOf(observation)), ({ code }) => code),
      start: undefined,
      entry: observation,
    })),
  );
  const coded = observations.map((observation, index) =>
    allergyOf(observation, rows[index], section),
  );
  const withoutRow = coded.filter(({ isAbsence }, index) => !isAbsence && !rows[index]);
  const stray = section.rowsBesides(rows);
  // With as many entries as rows, the rows are those entries under other names.
  const written = stray.length > withoutRow.length ? stray.map(allergyIn) : [];
  const absence = section.absence();
  const stated =
    !coded.length && !written.length && absence
      ? [absenceEntry(absence, [section.absenceWords()])]
      : [];
  return {
    allergies: [...coded, ...written, ...stated],
    uncoded: coded.every(({ isAbsence }) => isAbsence),
  };
}
