/** Prohibitions and allergies, held against every medicine that is taken or planned. */
import {
  addTo,
  findingOf,
  unique,
  type Finding,
  type MedicationRecord,
} from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import {
  plainName,
  spellingOf,
  type Makeup,
  type Makeups,
  type SubstanceTable,
} from '../../substances/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { wayOfRecord, type LiveEntry } from './entry-index.ts';

/** An allergy to one of these is taken for an allergy to all. */
const CROSS_REACTING_CLASSES = ['penicillins'];

interface Warning {
  /** Its finding on the records of a medicine that it covers. */
  readonly findingOn: (records: readonly MedicationRecord[]) => Finding;
  /** The words that a name must hold, where the table does not know the warning's subject. */
  readonly words: readonly string[];
  readonly prohibition?: MedicationRecord;
}

const classKey = (name: string): string => `class ${name}`;

/** An electrolyte or a vitamin beside the main substance is not what a warning about a product is about. */
function mainParts(substances: readonly string[], table: SubstanceTable): string[] {
  const main = substances.filter((one) => !table.isCommonplace(one));
  return (main.length ? main : substances).map((one) => table.familyOf(one));
}

function keysOfSubject(text: string, table: SubstanceTable): string[] {
  const { substances, classes } = table.inWarning(text);
  return [...mainParts(substances, table), ...classes.map(classKey)];
}

function keysOfMedicine({ substances, parts, atcCodes }: Makeup, table: SubstanceTable): string[] {
  return [
    ...parts,
    ...atcCodes,
    ...substances.flatMap((one) => table.classesOf(one).map(classKey)),
  ];
}

class Warnings {
  readonly #byKey = new Map<string, Warning[]>();

  add(warning: Omit<Warning, 'words'>, keys: readonly string[], name: string): void {
    for (const key of unique(keys)) addTo(this.#byKey, key, { ...warning, words: [] });
    const words = keys.length ? [] : plainName(name).split(' ').filter(Boolean);
    for (const word of unique(words)) addTo(this.#byKey, `word ${word}`, { ...warning, words });
  }

  against({ makeups, medicine }: LiveEntry, table: SubstanceTable): Warning[] {
    if (!this.#byKey.size) return [];
    const words = [
      ...makeups.map(({ plainName }) => plainName),
      medicine.lead.product.names[0]?.text ?? '',
    ].flatMap((name) => spellingOf(name).split(' '));
    const keys = [
      ...makeups.flatMap((makeup) => keysOfMedicine(makeup, table)),
      ...words.map((word) => `word ${word}`),
    ];
    // Either name may have words that the other lacks: "Quuxamab rash" is about Quuxamab.
    const isNamed = (subject: readonly string[]): boolean =>
      subject.every((word) => words.includes(word)) ||
      makeups.some(({ plainName }) => plainName.split(' ').every((word) => subject.includes(word)));
    return unique(keys)
      .flatMap((key) => this.#byKey.get(key) ?? [])
      .filter((warning) => isNamed(warning.words));
  }
}

function addProhibition(warnings: Warnings, prohibition: MedicationRecord, makeups: Makeups): void {
  const { table } = makeups;
  const { product } = prohibition;
  const makeup = makeups.of(product);
  const name = product.names[0]?.text ?? '';
  // "NSAIDs except celecoxib" names a substance that it does not cover, so the name's reading as a warning comes first.
  const named = keysOfSubject(name, table);
  const keys =
    named.length && !product.ingredients.length
      ? named
      : [...named, ...mainParts(makeup.substances, table)];
  const findingOn: Warning['findingOn'] = (records) =>
    findingOf('prohibited', { records, against: [prohibition], about: { other: prohibition } });
  const warning = { findingOn, prohibition };
  warnings.add(warning, keys, name);
  warnings.add(warning, [...makeup.atcCodes, ...(keys.length ? [] : makeup.unknown)], '');
}

function addAllergy(
  warnings: Warnings,
  { name = '', subjects, reactions, notes }: Allergy,
  table: SubstanceTable,
): void {
  const facts = [...subjects, ...reactions, ...notes];
  const findingOn: Warning['findingOn'] = (records) =>
    findingOf('allergy', { records, facts, about: { allergy: name } });
  for (const subject of subjects) {
    const classes = table.inWarning(subject).substances.flatMap((one) => table.classesOf(one));
    const crossReacting = classes
      .filter((one) => CROSS_REACTING_CLASSES.includes(one))
      .map(classKey);
    warnings.add({ findingOn }, [...keysOfSubject(subject, table), ...crossReacting], subject);
  }
}

export function warningCheck({ medicines, allergies, makeups }: CheckContext): EntryCheck {
  const warnings = new Warnings();
  // A prohibition that is only suggested, or is in doubt, may well be in force.
  for (const { record, list } of medicines.flatMap(({ history }) => history)) {
    if (record.doNotPerform && list !== 'historical') addProhibition(warnings, record, makeups);
  }
  for (const allergy of allergies) addAllergy(warnings, allergy, makeups.table);

  return (entry) => {
    const { deciding, period, list, lead } = entry.medicine;
    const applies = ({ prohibition }: Warning): boolean => {
      if (!prohibition) return true;
      const endsFirst =
        list === 'planned' &&
        (prohibition.period.end?.last ?? '9999') < (period.start?.first ?? '');
      // "Stop it by vein, give it by mouth" is one decision.
      const way = wayOfRecord(prohibition);
      const isSwitch =
        way &&
        entry.way &&
        way !== entry.way &&
        prohibition.recorded?.text === lead.recorded?.text &&
        (prohibition.recorded !== undefined || way === 'injected');
      // A prohibition within the entry is already reported as its conflict.
      return !endsFirst && !isSwitch && !deciding.includes(prohibition);
    };
    const covering = warnings.against(entry, makeups.table).filter(applies);
    return unique(covering.map(({ findingOn }) => findingOn)).map((findingOn) =>
      findingOn(entry.records),
    );
  };
}
