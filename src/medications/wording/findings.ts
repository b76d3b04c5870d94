/** The sentences and marks for findings. */
import {
  findingsToShow,
  formatDate,
  lookUp,
  mapDefined,
  type Finding,
  type Flag,
  type Medicine,
  type Subjects,
} from '../model/index.ts';
import { wordQuantity } from './amount.ts';
import type { MedicationCatalogue } from './catalogue.ts';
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
    other,
    substance,
    substances = [],
    ceiling,
    allergy = '',
    date,
    reason = '',
  }: Partial<Subjects>,
  catalogue: MedicationCatalogue,
): Record<keyof Subjects, string> {
  const { language, locale, dosage } = catalogue;
  const substanceNames = substances.map((nameIn) => nameIn(language));
  return {
    other: other ? nameOf(other, catalogue).text : '',
    substance: substance ? substance(language) : '',
    substances: list(substanceNames, dosage.and),
    ceiling: ceiling
      ? dosage.labelled(ceiling.substance(language), wordQuantity(ceiling.amount, catalogue))
      : '',
    allergy,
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
  const lines = findingsToShow(findings).map((finding) => ({
    finding,
    text: wordFinding(finding, catalogue),
  }));
  return lines.filter((line) => line === lines.find(({ text }) => text === line.text));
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
