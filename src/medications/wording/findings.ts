/** The sentences and marks for findings. */
import {
  findingsToShow,
  formatDate,
  lookUp,
  mapDefined,
  type Finding,
  type Flag,
  type MedicationRecord,
  type Medicine,
  type Subjects,
} from '../model/index.ts';
import { wordQuantity } from './amount.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { wordAllergen } from './checks.ts';
import { nameOf } from './describe.ts';
import { capitalise, list } from './phrases.ts';

export interface FindingLine {
  readonly finding: Finding;
  readonly text: string;
}

export interface FlagLine extends FindingLine {
  readonly flag: Flag;
}

function wordSubjects(
  {
    own,
    other,
    pair,
    harm,
    substance,
    substances = [],
    ceiling,
    allergy = '',
    coded,
    date,
    reason = '',
  }: Partial<Subjects>,
  catalogue: MedicationCatalogue,
): Record<Exclude<keyof Subjects, 'coded'>, string> {
  const { language, locale, dosage, findings } = catalogue;
  const name = (record: MedicationRecord | undefined): string =>
    record ? nameOf(record, catalogue).text : '';
  const substanceNames = substances.map((nameIn) => nameIn(language));
  return {
    own: name(own),
    other: name(other),
    pair: pair ? findings.together(name(pair[0]), name(pair[1])) : '',
    harm: lookUp(findings.harms, harm) ?? '',
    substance: substance ? substance(language) : '',
    substances: list(substanceNames, dosage.and),
    ceiling: ceiling
      ? dosage.labelled(ceiling.substance(language), wordQuantity(ceiling.amount, catalogue))
      : '',
    allergy: coded ? wordAllergen(coded.allergen, coded.code, catalogue) : allergy,
    date: date ? formatDate(date, locale) : '',
    reason,
  };
}

function wordFinding({ kind, about = {} }: Finding, catalogue: MedicationCatalogue): string {
  const sentence = catalogue.findings.sentences[kind];
  if (typeof sentence === 'string') return sentence;
  return capitalise(sentence(wordSubjects(about, catalogue)));
}

/** Each sentence once, in the order of the findings. */
export function findingLinesOf(
  findings: readonly Finding[],
  catalogue: MedicationCatalogue,
): FindingLine[] {
  const all = findingsToShow(findings).map((finding) => ({
    finding,
    text: wordFinding(finding, catalogue),
  }));
  const lines = all.filter((line) => line === all.find(({ text }) => text === line.text));
  const lastUrgent = lines.findLast(({ finding }) => finding.urgent);
  return lines.map((line) =>
    line === lastUrgent ? { ...line, text: `${line.text} ${catalogue.findings.urgent}` } : line,
  );
}

/** An entry's sentences, each with its flag. */
export function flagLinesOf({ findings }: Medicine, catalogue: MedicationCatalogue): FlagLine[] {
  return mapDefined(findingLinesOf(findings, catalogue), (line) => {
    const { flag } = line.finding;
    return flag && { ...line, flag };
  });
}

/** "Prescription expired", "Last recorded: May 2019". Undefined for a finding that does more than inform. */
export function markOf(
  { kind, about }: Finding,
  { findings, dosage, locale }: MedicationCatalogue,
): string | undefined {
  const mark = lookUp(findings.marks, kind);
  return mark && about?.date ? dosage.labelled(mark, formatDate(about.date, locale)) : mark;
}
