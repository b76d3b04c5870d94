/** A language's lexicon, made ready for reading directions. */
import {
  INTERNATIONAL,
  keyOf,
  listOf,
  PhraseTable,
  rowsOf,
  type Found,
  type Lexicon,
  type Meaning,
  type NoteWord,
  type Phrases,
  type Table,
  type TokenSource,
} from '../lexicon/index.ts';
import {
  inDays,
  type DayEvent,
  type Measure,
  type Route,
  type Side,
  type UnitName,
} from '../model/index.ts';
import type { Fact, Risk } from './facts.ts';
import { MEANINGS, ONE_DAY } from './meanings.ts';

/** A text's tokens, with the language in which they are being read. */
export interface Scanned extends TokenSource {
  readonly grammar: Grammar;
  /** The warning word that begins at a token. */
  warningAt(at: number): Found<Risk> | undefined;
}

export type Sense = (...filled: never[]) => Fact[] | undefined;

/** No dose is written in these, and their words have other uses: "second dose", "l'après-midi". */
const NOT_IN_DIRECTIONS: readonly UnitName[] = ['s', 'ng', 'kg', 'l', 'm2'];

const numbered = (phrases: Phrases): PhraseTable<number> =>
  new PhraseTable(phrases.map((phrase, index) => [index, [phrase]]));
const valuesOf = (table: Table<number>): PhraseTable<number> =>
  new PhraseTable(rowsOf<string>(table).map(([value, phrases]) => [Number(value), phrases]));
const isTime = (measure: Measure): boolean => inDays({ value: 1, measure }) !== undefined;

function measuresOf(table: Table<UnitName>): [Measure, Phrases][] {
  return rowsOf(table)
    .filter(([name]) => !NOT_IN_DIRECTIONS.includes(name))
    .map(([name, words]) => [{ name }, words]);
}

function sensesOf({ body, directions }: Lexicon, verbs: Phrases): PhraseTable<Sense> {
  const senses = new PhraseTable<Sense>();
  const add = <Key extends string>(table: Table<Key>, senseOf: (key: Key) => Sense): void =>
    rowsOf(table).forEach(([key, phrases]) => senses.add(phrases, senseOf(key)));

  add<DayEvent>(directions.moments, (event) => () => MEANINGS.inDayPart(event));
  add<DayEvent>(directions.dailyMoments, (event) => () => MEANINGS.everyDayPart(event));
  add<string>(
    directions.timesADay,
    (times) => () => MEANINGS.timesPer({ value: Number(times) }, ONE_DAY),
  );
  add<Side>(body.sidedOrgans, (side) => () => [{ kind: 'side', side }]);
  for (const routes of [body.routes, body.looseRoutes, INTERNATIONAL.routes])
    add<Route>(routes, (route) => () => [{ kind: 'route', route }]);
  for (const phrases of [{ ...directions.phrases, verb: verbs }, INTERNATIONAL.phrases])
    add<Meaning>(phrases, (meaning) => MEANINGS[meaning]);
  return senses;
}

type ListName =
  | 'to'
  | 'andAHalf'
  | 'ofA'
  | 'verbs'
  | 'symptoms'
  | 'illnesses'
  | 'purposes'
  | 'purposeOpeners'
  | 'purposeLinks'
  | 'checkUps'
  | 'common';

export class Grammar {
  readonly lexicon: Lexicon;
  readonly senses: PhraseTable<Sense>;
  readonly numbers: PhraseTable<number>;
  readonly times: PhraseTable<number>;
  readonly timesADay: PhraseTable<number>;
  readonly units: PhraseTable<Measure>;
  readonly periods: PhraseTable<Measure>;
  readonly everyPeriod: PhraseTable<Measure>;
  readonly weekdays: PhraseTable<number>;
  readonly months: PhraseTable<number>;
  readonly clocks: PhraseTable<'am' | 'pm' | 'of24'>;
  readonly dayParts: PhraseTable<DayEvent>;
  readonly events: PhraseTable<DayEvent>;
  readonly lists: Readonly<Record<ListName, PhraseTable<true>>>;
  readonly noteWords: PhraseTable<NoteWord>;
  readonly warnings = new PhraseTable<Risk>();
  readonly warningStems: (readonly [string, Risk])[] = [];
  readonly illnessEndings: readonly string[];
  readonly unspaced: readonly string[];
  readonly shorthand: readonly string[];
  /** Every word of the directions' phrases, but for units and months. */
  readonly words: ReadonlySet<string>;

  constructor(lexicon: Lexicon) {
    const { measures, body, directions, context } = lexicon;
    const units = [measures.units, measures.looseUnits, INTERNATIONAL.units].flatMap(measuresOf);
    const verbs = [...Object.values(body.methods).flat(), ...directions.phrases.verb];
    this.lexicon = lexicon;
    this.senses = sensesOf(lexicon, verbs);
    this.numbers = valuesOf(measures.numbers);
    this.times = valuesOf(measures.times);
    this.timesADay = valuesOf(directions.timesADay);
    this.units = new PhraseTable(units.filter(([measure]) => !isTime(measure)));
    this.periods = new PhraseTable(units.filter(([measure]) => isTime(measure)));
    this.everyPeriod = new PhraseTable(measuresOf(directions.everyPeriod));
    this.weekdays = numbered(measures.weekdays);
    this.months = numbered(measures.months);
    this.clocks = new PhraseTable(rowsOf(measures.clocks));
    this.dayParts = new PhraseTable(rowsOf<DayEvent>(directions.dayParts));
    this.events = new PhraseTable(rowsOf<DayEvent>(directions.events));
    this.lists = {
      to: listOf(['-', ...measures.to]),
      andAHalf: listOf(measures.andAHalf),
      ofA: listOf(measures.ofA),
      verbs: listOf(verbs),
      symptoms: listOf(context.symptoms),
      illnesses: listOf(context.illnesses),
      purposes: listOf([...context.symptoms, ...context.illnesses, ...context.aroundIllnesses]),
      purposeOpeners: listOf(context.purposeOpeners),
      purposeLinks: listOf([',', '/', '&', ...context.purposeLinks]),
      checkUps: listOf(context.checkUps),
      common: listOf(context.common),
    };
    for (const [risk, words] of rowsOf(context.warningWords)) {
      for (const word of words) {
        if (word.endsWith('*')) this.warningStems.push([keyOf(word.slice(0, -1)), risk]);
        else this.warnings.add([word], risk);
      }
    }
    this.noteWords = new PhraseTable(rowsOf<NoteWord>(context.noteWords));
    this.illnessEndings = context.illnessEndings.map(keyOf);
    this.unspaced = directions.unspaced.map(keyOf);
    this.shorthand = directions.shorthand.map(keyOf);
    const tables = [
      ...[this.senses, this.numbers, this.times, this.periods, this.everyPeriod, this.weekdays],
      ...[this.dayParts, this.events, this.warnings, this.noteWords, ...Object.values(this.lists)],
    ];
    this.words = new Set(tables.flatMap(({ words }) => [...words]));
  }
}
