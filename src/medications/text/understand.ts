/** Checks a record's structure against its words, and lets them stand in for what it lacks. */
import { isScheduled, skipsDays } from '../dosage/index.ts';
import type { Dosage, Doubt, RecordDate, Understanding, UnderstoodDosage } from '../model/index.ts';
import { fitsProduct, worstOf, type UnitStrength } from './amounts.ts';
import { NO_DOSAGE } from './claim.ts';
import { outweighsCount, supplyDaysIn, withDates } from './course.ts';
import { match, type Matched } from './matching.ts';
import { noteCounts } from './notes.ts';
import { hasVocabulary } from './parts.ts';
import { readDirectionsOf, type Reading } from './reading.ts';

type Dosages = readonly UnderstoodDosage[];

export interface Words {
  /** Texts for the whole order that a profile marks as the structure over again. */
  readonly rendered: readonly string[];
  readonly notes: readonly string[];
  /** The product's names. */
  readonly names: readonly string[];
  readonly strength: UnitStrength | undefined;
  readonly language: string | undefined;
  /** The order can be filled again. */
  readonly refills: boolean;
}

/** Gravest first. */
const DOUBTS: readonly Doubt[] = [
  'directions-differ',
  'stop-words',
  'condition',
  'other-language',
  'unclear-words',
];

function doubting(dosages: Dosages, doubt: Doubt): Dosages {
  return dosages.map((dosage) => ({
    ...dosage,
    doubt: DOUBTS.find((one) => one === doubt || one === dosage.doubt),
  }));
}

function doubtIn(
  { risks, whole, claims }: Reading,
  language: string | undefined,
): Doubt | undefined {
  if (risks.has('stop')) return 'stop-words';
  if (!whole && language && !hasVocabulary(language)) return 'other-language';
  if (risks.has('condition') || risks.has('until')) return 'condition';
  if (risks.has('foreign')) return risks.has('schedule') ? 'unclear-words' : 'other-language';
  return risks.has('schedule') || !claims ? 'unclear-words' : undefined;
}

/** A timing code of "2100" is a clock time. */
function textsOf({ written, advice, timing }: Dosage): string[] {
  const texts = [...written];
  if (timing.words) texts.push(timing.words.replace(/^(\d\d):?(\d\d)$/, 'at $1:$2'));
  for (const { text } of advice) if (text) texts.push(text);
  return texts;
}

/** Takes a record's texts one after another, so that each is also checked against those before it. */
class Reconciler {
  /** What has become of each of the record's dosages. Words can make several of one. */
  readonly groups: Dosages[];
  supplyDays: number | undefined;
  lapses: RecordDate | undefined;
  /** The dosages whose count the words outweigh. */
  readonly uncounted = new Set<number>();
  readonly #words: Words;

  constructor(dosages: readonly Dosage[], words: Words) {
    this.groups = dosages.map((dosage) => [dosage]);
    this.#words = words;
  }

  /** A text of one dosage may describe it, or the whole order. */
  readOwn(index: number, text: string): void {
    const reading = readDirectionsOf(text, this.#words.names);
    const own = this.#apply([index], reading, false);
    const isOfWhole = own.failed && this.groups.length > 1 && reading.directs;
    const whole = isOfWhole ? this.#apply([...this.groups.keys()], reading, false) : undefined;
    const hasSeveral = (reading.claims?.length ?? 0) > 1;
    (whole && (!whole.failed || hasSeveral) ? whole : own).keep();
  }

  readRendered(text: string): void {
    const reading = readDirectionsOf(text, this.#words.names);
    this.#apply([...this.groups.keys()], reading, this.groups.flat().some(isScheduled)).keep();
  }

  /** `restates`: the text is the structure over again, so only what is understood of it can speak against that. */
  #apply(
    indexes: readonly number[],
    reading: Reading,
    restates: boolean,
  ): { failed: boolean; keep(): void } {
    const failing = (doubt: Doubt | undefined): { failed: boolean; keep(): void } => ({
      failed: true,
      keep: () => {
        for (const index of doubt ? indexes : [])
          this.groups[index] = doubting(this.groups[index] ?? [], doubt as Doubt);
      },
    });
    const { strength, language, refills } = this.#words;
    const doubt = doubtIn(reading, language);
    if (restates && !reading.whole) return failing(doubt === 'stop-words' ? doubt : undefined);
    if (doubt || !reading.claims) return failing(restates ? undefined : doubt);

    const given = indexes.flatMap((index) => this.groups[index] ?? []);
    const supplyDays = given.some(({ timing }) => timing.length)
      ? undefined
      : supplyDaysIn(reading.claims);
    const claims = supplyDays
      ? reading.claims.map((claim) => ({
          ...claim,
          timing: { ...claim.timing, length: undefined },
        }))
      : reading.claims;
    const isUncounted = ({ timing }: Dosage): boolean =>
      outweighsCount(timing, reading.claims ?? []);
    const dosages = given.map((dosage) =>
      isUncounted(dosage) ? { ...dosage, timing: { ...dosage.timing, count: undefined } } : dosage,
    );
    const matched: Matched = match(dosages, claims, strength, this.groups.length === 1);
    const dated = withDates(matched.dosages, reading);
    const verdict = worstOf(matched.verdict, dated.verdict);
    // Beside an unknown word, an amount or a time may be about something else. Whole days without a dose hardly are.
    const skips = (all: Dosages): boolean => all.some(({ timing }) => skipsDays(timing));
    const isPlain = !reading.qualified || (skips(claims) && !skips(given));
    if (verdict === 'differs' && isPlain) return failing('directions-differ');

    // To stand in for a structure, a text must be understood whole. To add to one, the sentence must be.
    const standsIn = reading.directs && !given.some(isScheduled);
    const isPartial = standsIn ? !reading.whole : matched.adds && reading.qualified;
    const isSure =
      verdict === 'agrees' && !isPartial && claims.every((claim) => fitsProduct(claim, strength));
    if (!isSure) return failing(restates ? undefined : 'unclear-words');
    return {
      failed: false,
      keep: () => {
        for (const index of indexes)
          if (this.groups[index]?.some(isUncounted)) this.uncounted.add(index);
        const rest = [...dated.dosages];
        for (const index of indexes)
          this.groups[index] = rest.splice(
            0,
            indexes.length > 1 ? this.groups[index]?.length : rest.length,
          );
        if (!refills && !reading.refills) this.supplyDays ??= supplyDays;
        this.lapses ??= dated.lapses;
      },
    };
  }
}

export interface Reconciled extends Understanding {
  /** The structure, less a count of one that the words show to mean nothing. */
  readonly dosages: readonly Dosage[];
}

export function understand(dosages: readonly Dosage[], words: Words): Reconciled {
  const reconciler = new Reconciler(
    dosages.length || !words.rendered.length ? dosages : [NO_DOSAGE],
    words,
  );
  dosages.forEach((dosage, index) => {
    for (const text of textsOf(dosage))
      if (!words.rendered.includes(text)) reconciler.readOwn(index, text);
  });
  for (const text of words.rendered) reconciler.readRendered(text);
  const { groups, supplyDays, lapses, uncounted } = reconciler;
  const understood = groups.length === 1 ? (groups[0] ?? []) : groups.flat();
  const withoutCount = (dosage: Dosage, index: number): Dosage =>
    uncounted.has(index) && dosage.timing.count?.value === 1
      ? { ...dosage, timing: { ...dosage.timing, count: undefined } }
      : dosage;
  return {
    dosages: uncounted.size ? dosages.map(withoutCount) : dosages,
    understood,
    differs: understood.some(({ doubt }) => doubt === 'directions-differ'),
    notes: words.notes.filter((note) => noteCounts(note, understood, words.strength)),
    supplyDays,
    lapses,
  };
}
