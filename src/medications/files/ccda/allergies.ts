/** The allergies of one section, as the elements of AllergyIntolerance. */
import { absenceIn } from '../../lexicon/index.ts';
import { lookUp, mapDefined, type JsonObject } from '../../model/index.ts';
import { clinicalStatus, verificationStatus } from '../building.ts';
import { allergenIn, allergenOf, allergyClues } from './allergens.ts';
import { keysBeyond, linesBeyond } from './beyond.ts';
import { passageOf } from './narrative.ts';
import { observedValue, reactionsOf } from './reactions.ts';
import { absenceIn as deniedIn, rowText, textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { observedStatus, writtenStatuses } from './status.ts';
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

/** The concern's "completed" is no more to be trusted than a medicine's. It needs an end that is later than the start. */
function statusesOf(
  observation: Tag,
  row: Row | undefined,
  section: Section,
): { past: boolean; inError: boolean } {
  const concern = attribute(first(observation.parent?.parent, 'statusCode'), 'code');
  const observed = observedStatus(observation, section.narrative);
  const said = [...(observed ? [observed] : []), ...writtenStatuses(row)];
  const [start, end] = ['low', 'high'].map((side) =>
    dateOf(first(observation, 'effectiveTime', side)),
  );
  const closed = concern === 'completed' && start !== undefined && end !== undefined && end > start;
  return {
    past: said.length ? said.every((one) => one === 'ended') : closed,
    inError:
      !said.includes('active') && (concern === 'nullified' || said.includes('entered-in-error')),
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
  const denial =
    reaction.length || writtenStatuses(row).includes('active') ? 'unconfirmed' : 'refuted';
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

/** A row that names an allergen counts without an entry, so that medicines are checked against it. */
function allergyIn(row: Row): Allergy {
  const [said] = writtenStatuses(row);
  const elements = {
    clinicalStatus: clinicalStatus(said === 'ended' ? 'inactive' : 'active'),
    verificationStatus: verificationStatus(said === 'entered-in-error' ? 'unconfirmed' : undefined),
    reaction: textsIn(row, 'reaction').map((text) => ({ manifestation: [{ text }] })),
  };
  return { code: { text: allergenIn(row) }, isAbsence: false, elements };
}

/** Each observation's row. One without a name and the one row that is left over belong together. */
function rowsOf(observations: readonly Tag[], section: Section): (Row | undefined)[] {
  const clues = observations.map((observation) => allergyClues(observation, section));
  const rows = section.rowsFor(clues);
  const [lone, ...others] = clues.filter((_, index) => !rows[index]);
  const [stray, ...otherRows] = section.rowsBesides(rows);
  const isPair =
    lone && !lone.names.length && !isTrue(lone.entry, 'negationInd') && !others[0] && !otherRows[0];
  return isPair ? rows.map((row) => row ?? stray) : rows;
}

export interface Allergies {
  readonly allergies: Allergy[];
  /** What the narrative says that no entry does. */
  readonly onlyInWords: string[];
}

export function readAllergies(observations: readonly Tag[], section: Section): Allergies {
  const rows = rowsOf(observations, section);
  const coded = observations.map((observation, index) =>
    allergyOf(observation, rows[index], section),
  );
  const besides = section.rowsBesides(rows);
  const names = mapDefined(coded, ({ code }) => code.text);
  // A row may be an entry under another name. Listing it twice does less harm than missing one.
  const newKeysIn = keysBeyond(names);
  const strays = besides.filter((row) => newKeysIn(allergenIn(row) ?? '').length);
  const absence = section.absence();
  const stated =
    !coded.length && !strays.length && absence
      ? [absenceEntry(absence, [section.absenceWords()])]
      : [];
  const allergies = [...coded, ...strays.map(allergyIn), ...stated];
  const known = [
    ...names,
    ...mapDefined([...rows, ...section.rows.filter(deniedIn)], (row) => passageOf(row?.tag)),
  ];
  if (coded.every(({ isAbsence }) => isAbsence))
    return { allergies, onlyInWords: linesBeyond(section.statements(), known) };

  const lines = [
    ...section.prose(),
    ...section.rows.flatMap(({ continued }) => continued),
    ...besides.filter((row) => !allergenIn(row)).map(rowText),
  ];
  return { allergies, onlyInWords: linesBeyond(lines, known) };
}
