/** Checks a record's structure against its words, and lets them stand in for what it lacks. */
import { stepsOf } from '../dosage/index.ts';
import type {
  Dosage,
  Doubt,
  Memory,
  RecordDate,
  Understanding,
  UnderstoodDosage,
  Way,
} from '../model/index.ts';
import type { UnitStrength } from './amounts.ts';
import { withoutFalseCount } from './bare-doses.ts';
import { NO_DOSAGE } from './claim.ts';
import { partsOfKind } from './facts.ts';
import { isStrengthAsRange } from './misfits.ts';
import { noteWithholds } from './notes.ts';
import { readDirectionsOf, type Reading } from './reading.ts';
import { amountsDiffer, mayRestate } from './restating.ts';
import { weighRendered } from './rendered.ts';
import type { Surroundings } from './stray-numbers.ts';
import { weigh, type Outcome, type Circumstances } from './weighing.ts';

type Dosages = readonly UnderstoodDosage[];

export interface Words {
  /** Texts for the whole order that a profile marks as the structure over again. */
  readonly rendered: readonly string[];
  readonly notes: readonly string[];
  /** The product's names. */
  readonly names: readonly string[];
  readonly strength: UnitStrength | undefined;
  /** How the product is taken. Few texts need it, so it is worked out on demand. */
  readonly findWay: () => Way | undefined;
  readonly language: string | undefined;
  /** The order can be filled again. */
  readonly refills: boolean;
  readonly surroundings: Surroundings;
  readonly memory: Memory;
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

/** The prescriber's text comes before the words for the patient, which often say only a part. */
function textsOf({ written, advice, timing }: Dosage): string[] {
  const texts = written.toReversed();
  // A timing code of "2100" is a clock time.
  if (timing.words) texts.push(timing.words.replace(/^(\d\d):?(\d\d)$/, 'at $1:$2'));
  for (const { text } of advice) if (text) texts.push(text);
  return texts;
}

/** Takes a record's texts one after another, so that each is also checked against those before it. */
class Reconciler {
  /** What has become of each of the record's dosages. Words can make several of one, where it is the only one. */
  groups: Dosages[];
  supplyDays: number | undefined;
  lapses: RecordDate | undefined;
  readonly otherNames: string[] = [];
  readonly #words: Words;
  readonly #circumstances: Circumstances;

  constructor(dosages: readonly Dosage[], words: Words) {
    this.groups = dosages.map((dosage) => [dosage]);
    this.#words = words;
    this.#circumstances = {
      strength: words.strength,
      findWay: words.findWay,
      language: words.language,
      alone: dosages.length === 1,
      surroundings: words.surroundings,
    };
  }

  /** A text of one dosage may describe it, or the whole order. */
  readOwn(index: number, text: string): void {
    const reading = readDirectionsOf(text, this.#words.names, this.#words.memory);
    const given = this.groups[index] ?? [];
    const own = weigh(given, reading, this.#circumstances);
    if (own.doubt && !this.#circumstances.alone && reading.directs) {
      const whole = weigh(this.groups.flat(), reading, this.#circumstances);
      const hasSeveralDoses = (reading.claims?.length ?? 0) > 1;
      if (!whole.doubt || hasSeveralDoses) return this.#keepForAll(whole, reading);
    }
    this.groups[index] = this.#take(given, own, reading);
  }

  readRendered(text: string): void {
    const reading = readDirectionsOf(text, this.#words.names, this.#words.memory);
    this.#keepForAll(
      weighRendered(this.groups.flat(), text, reading, this.#circumstances),
      reading,
    );
  }

  #keepForAll(outcome: Outcome, reading: Reading): void {
    const dosages = this.#take(this.groups.flat(), outcome, reading);
    this.groups = this.#circumstances.alone ? [dosages] : dosages.map((dosage) => [dosage]);
  }

  #take(given: Dosages, outcome: Outcome, { refills, parts }: Reading): Dosages {
    if (outcome.doubt) return doubting(given, outcome.doubt);
    for (const { name } of partsOfKind(parts, 'otherName')) this.otherNames.push(name);
    if (!refills && !this.#words.refills) this.supplyDays ??= outcome.supplyDays;
    this.lapses ??= outcome.lapses;
    return outcome.dosages;
  }
}

/** Doubts that show only once every text is read: a strength given as a range, or one dose in the words of two dosages. */
function withoutSlips(groups: readonly Dosages[], { strengths }: Surroundings): Dosages {
  const all = groups.length === 1 ? (groups[0] ?? []) : groups.flat();
  const isRestated = (one: UnderstoodDosage, other: UnderstoodDosage): boolean =>
    Boolean(one.fromText) &&
    one.written !== other.written &&
    !amountsDiffer(one, other) &&
    mayRestate(one, other);
  const steps = groups.length > 1 ? stepsOf(all) : [];
  const hasSlip =
    all.some((one) => isStrengthAsRange(one, strengths)) ||
    steps.some((step) => step.some((one) => step.some((other) => isRestated(one, other))));
  return hasSlip ? doubting(all, 'unclear-words') : all;
}

export interface Reconciled extends Understanding {
  /** The structure, less a count of one that the words show to mean nothing, and with a unit that only they give. */
  readonly dosages: readonly Dosage[];
}

export function understand(dosages: readonly Dosage[], words: Words): Reconciled {
  const { rendered, notes, strength, surroundings, memory } = words;
  const reconciler = new Reconciler(
    dosages.length || !rendered.length ? dosages : [NO_DOSAGE],
    words,
  );
  dosages.forEach((dosage, index) => {
    for (const text of textsOf(dosage))
      if (!rendered.includes(text)) reconciler.readOwn(index, text);
  });
  for (const text of rendered) reconciler.readRendered(text);
  const { groups, supplyDays, lapses, otherNames } = reconciler;
  const understood = withoutSlips(groups, surroundings);
  const { period, recorded } = surroundings;
  const since = period?.start ?? understood[0]?.timing.bounds?.start ?? recorded;
  const until = period?.end ?? understood.at(-1)?.timing.bounds?.end;
  const order = { dosages: understood, strength, since, until };
  const withholding = notes.filter((note) => noteWithholds(note, order, memory));
  return {
    dosages: dosages.map((dosage, index) => {
      const [own] = groups[index] ?? [];
      const isOutweighed = dosage.timing.count?.value === 1 && !own?.timing.count;
      const coded = withoutFalseCount(dosage, own?.dose, strength);
      return isOutweighed ? { ...coded, timing: { ...coded.timing, count: undefined } } : coded;
    }),
    understood,
    differs: understood.some(({ doubt }) => doubt === 'directions-differ'),
    notes: withholding,
    otherNotes: notes.filter((note) => !withholding.includes(note)),
    supplyDays,
    lapses,
    otherNames,
  };
}
