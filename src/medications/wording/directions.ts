import { dateSteps, stepsOf } from '../dosage/index.ts';
import {
  comparable,
  withoutRepeats,
  type Dosage,
  type MedicationRecord,
  type RecordDate,
  type RecordText,
} from '../model/index.ts';
import { passagesOf, saysAll } from '../text/index.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { cautionsOf, type Caution } from './cautions.ts';
import { wordAdditions, wordDosages } from './sentences.ts';
import { markSentence, phraseFor, type MarkedSentence } from './stretches.ts';

export interface Directions {
  /** The author's own words. */
  readonly written: readonly RecordText[];
  /** Our words for the structured dosage. */
  readonly worded: readonly string[];
  /** The same sentences, with those cautions marked that the author's words lack. */
  readonly marked: readonly MarkedSentence[];
  /** What must stay in sight, whichever of the two is shown. */
  readonly cautions: readonly Caution[];
  /** The author's words are missing or only a remark, so ours come first. */
  readonly oursLeads: boolean;
  /** The author's words disagree with the structure, so they stand alone and ours belong in the details. */
  readonly differs: boolean;
  /** The author's words were read whole and say all that ours do, so they are enough. */
  readonly agrees: boolean;
  /** The notes that withhold the dose. */
  readonly notes: readonly RecordText[];
}

export interface DatedStep {
  /** Each is undefined unless it is certain. */
  readonly start: RecordDate | undefined;
  readonly end: RecordDate | undefined;
  /** The places of its sentences in `worded`. None for a step that only the author's words give. */
  readonly sentences: readonly number[];
}

const PASSAGES = { 'as-needed': 'need', maximum: 'limit', 'not-daily': 'days' } as const;

/** Where the author's words give the same caution. They must give an as-needed dose's reasons too, or those would be lost. */
function locate(
  caution: Caution,
  written: readonly RecordText[],
  record: MedicationRecord,
  catalogue: MedicationCatalogue,
): Caution {
  if (caution.kind === 'incomplete') return caution;
  const { understood, cycle } = record;
  const kind = PASSAGES[caution.kind];
  const daysOf = (dosages: readonly Dosage[]): string =>
    dosages.map(({ timing }) => timing.weekdays).join();
  for (const [index, { text }] of written.entries()) {
    const found = passagesOf(text, record)[kind].find(({ claims }) => {
      if (cautionsOf(stepsOf(claims), catalogue).some((own) => own.text === caution.text))
        return true;
      if (kind === 'limit' || cycle || understood.length > 1 || understood[0]?.doubt) return false;
      if (kind === 'days') return daysOf(claims) === daysOf(understood);
      return understood.every(({ neededFor }) =>
        neededFor.every((reason) => comparable(text).includes(comparable(reason))),
      );
    });
    if (found) return { ...caution, inWritten: { index, start: found.start, end: found.end } };
  }
  return caution;
}

/** Where the words contradict the structure, the structure's cautions may be wrong too. Only its faults are shown. */
function cautionsFor(
  record: MedicationRecord,
  differs: boolean,
  catalogue: MedicationCatalogue,
): Caution[] {
  const cautions = cautionsOf(stepsOf(record.understood), catalogue, record.cycle);
  return differs ? cautions.filter(({ kind }) => kind === 'incomplete') : cautions;
}

/** The directions of one regimen, or of one record. A prohibition is never worded, nor a record that we cannot read. */
export function directionsOf(
  records: readonly MedicationRecord[],
  catalogue: MedicationCatalogue,
): Directions {
  const textsOf = (field: 'written' | 'notes'): RecordText[] =>
    withoutRepeats(
      records.flatMap((record) =>
        record[field].map((text) => ({ text, language: record.language })),
      ),
    );
  const [written, notes] = [textsOf('written'), textsOf('notes')];
  const differs = records.some((record) => record.differs);
  const [first, ...others] = records;
  if (!first || records.some((record) => record.doNotPerform || record.notUnderstood))
    return {
      written,
      worded: [],
      marked: [],
      cautions: [],
      oursLeads: false,
      differs,
      agrees: false,
      notes,
    };

  const { sentences } = wordDosages(first.dosages, catalogue, first.cycle);
  const added = wordAdditions(
    others.flatMap(({ dosages }) => dosages),
    sentences,
    catalogue,
  );
  const isWritten = records.some((record) => record.fullyWritten && record.written.length);
  const isSure = records.every(
    ({ understood, cycle }) => !cycle && understood.every(({ doubt }) => !doubt),
  );
  const texts = written.map(({ text }) => text);
  const ours = [...sentences, ...added];
  const cautions = cautionsFor(first, differs, catalogue).map((caution) => ({
    ...locate(caution, written, first, catalogue),
    inWorded: ours.some((sentence) => phraseFor(caution, sentence)),
  }));
  const unwritten = cautions.filter(({ inWritten }) => !inWritten);
  return {
    written,
    worded: ours.map(({ text }) => text),
    marked: ours.map((sentence) => markSentence(sentence, unwritten)),
    cautions,
    oursLeads: sentences.length > 0 && !isWritten && !(differs && written.length),
    differs,
    agrees: isSure && records.every((record) => saysAll(texts, record)),
    notes,
  };
}

/** The steps of a record's course, in their order. `sentences` holds for a regimen that has this record first. */
export function stepsWithDates(
  record: MedicationRecord,
  catalogue: MedicationCatalogue,
): DatedStep[] {
  const steps = stepsOf(record.understood);
  const { bySteps } = wordDosages(record.dosages, catalogue);
  const [shortest, longest] = (['shortest', 'longest'] as const).map((extent) =>
    dateSteps(steps, record.period.start, extent),
  );
  return steps.map((step, index) => {
    const certain = (side: 'start' | 'end'): RecordDate | undefined => {
      const dates = step.flatMap((dosage) => [
        shortest?.get(dosage)?.[side],
        longest?.get(dosage)?.[side],
      ]);
      // The steps of a cycle come round again, so they have no one date.
      return !record.cycle && dates.every((date) => date?.text === dates[0]?.text)
        ? dates[0]
        : undefined;
    };
    const sentences = bySteps.length === steps.length ? (bySteps[index] ?? []) : [];
    return { start: certain('start'), end: certain('end'), sentences };
  });
}
