/** A vocabulary, made ready for looking up. */
import {
  inDays,
  type DayEvent,
  type Measure,
  type Route,
  type Side,
  type UnitName,
} from '../model/index.ts';
import type { Fact, Risk } from './facts.ts';
import { MEANINGS, ONE_DAY, type Meaning } from './meanings.ts';
import { PhraseTable, type Source } from './phrase-table.ts';
import { tokensOf } from './tokens.ts';
import { SYMBOLS } from './vocabularies/symbols.ts';
import type { Phrases, Vocabulary } from './vocabulary.ts';

/** A text's tokens, with the language in which they are being read. */
export interface Scanned extends Source {
  readonly grammar: Grammar;
}

export type Sense = (...filled: never[]) => Fact[] | undefined;

function rowsOf<Key extends string>(
  table: Readonly<Partial<Record<Key, Phrases>>>,
): [Key, Phrases][] {
  return Object.entries(table) as [Key, Phrases][];
}

function tableOf<T>(rows: readonly (readonly [T, Phrases])[]): PhraseTable<T> {
  return rows.reduce((table, [value, phrases]) => table.add(phrases, value), new PhraseTable<T>());
}

const listOf = (phrases: Phrases): PhraseTable<true> => tableOf([[true, phrases]]);
const numbered = (phrases: Phrases): PhraseTable<number> =>
  tableOf(phrases.map((phrase, index) => [index, [phrase]]));
const valuesOf = (table: Vocabulary['numbers']): PhraseTable<number> =>
  tableOf(rowsOf<string>(table).map(([value, phrases]) => [Number(value), phrases]));
const isTime = (measure: Measure): boolean => inDays({ value: 1, measure }) !== undefined;

function sensesOf(vocabulary: Vocabulary): PhraseTable<Sense> {
  const senses = new PhraseTable<Sense>();
  const add = <Key extends string>(
    table: Readonly<Partial<Record<Key, Phrases>>>,
    senseOf: (key: Key) => Sense,
  ): void => rowsOf(table).forEach(([key, phrases]) => senses.add(phrases, senseOf(key)));

  add<DayEvent>(vocabulary.moments, (event) => () => MEANINGS.inDayPart(event));
  add<DayEvent>(vocabulary.dailyMoments, (event) => () => MEANINGS.everyDayPart(event));
  add<string>(
    vocabulary.timesADay,
    (times) => () => MEANINGS.timesPer({ value: Number(times) }, ONE_DAY),
  );
  add<Side>(vocabulary.sides, (side) => () => [{ kind: 'side', side }]);
  for (const { routes, phrases } of [vocabulary, SYMBOLS]) {
    add<Route>(routes, (route) => () => [{ kind: 'route', route }]);
    add<Meaning>(phrases, (meaning) => MEANINGS[meaning]);
  }
  return senses;
}

export class Grammar {
  readonly vocabulary: Vocabulary;
  readonly senses: PhraseTable<Sense>;
  readonly numbers: PhraseTable<number>;
  readonly times: PhraseTable<number>;
  readonly units: PhraseTable<Measure>;
  readonly periods: PhraseTable<Measure>;
  readonly everyPeriod: PhraseTable<Measure>;
  readonly weekdays: PhraseTable<number>;
  readonly months: PhraseTable<number>;
  readonly clocks: PhraseTable<'am' | 'pm' | 'of24'>;
  readonly dayParts: PhraseTable<DayEvent>;
  readonly events: PhraseTable<DayEvent>;
  readonly lists: Readonly<
    Record<
      | 'to'
      | 'andAHalf'
      | 'ofA'
      | 'verbs'
      | 'symptoms'
      | 'purposes'
      | 'purposeOpeners'
      | 'checkUps'
      | 'common',
      PhraseTable<true>
    >
  >;
  readonly warnings = new PhraseTable<Risk>();
  readonly warningStems: (readonly [string, Risk])[] = [];
  /** Every word that the vocabulary holds, in whatever phrase. */
  readonly words: ReadonlySet<string>;

  constructor(vocabulary: Vocabulary) {
    const { to, andAHalf, ofA, symptoms, illnesses, checkUps, common, phrases } = vocabulary;
    const measuresOf = (table: Vocabulary['units']): (readonly [Measure, Phrases])[] =>
      rowsOf<UnitName>(table).map(([name, words]) => [{ name }, words]);
    const measures = [vocabulary.units, SYMBOLS.units].flatMap(measuresOf);
    this.vocabulary = vocabulary;
    this.senses = sensesOf(vocabulary);
    this.numbers = valuesOf(vocabulary.numbers);
    this.times = valuesOf(vocabulary.times);
    this.units = tableOf(measures.filter(([measure]) => !isTime(measure)));
    this.periods = tableOf(measures.filter(([measure]) => isTime(measure)));
    this.everyPeriod = tableOf(measuresOf(vocabulary.everyPeriod));
    this.weekdays = numbered(vocabulary.weekdays);
    this.months = numbered(vocabulary.months);
    this.clocks = tableOf(rowsOf(vocabulary.clocks));
    this.dayParts = tableOf(rowsOf(vocabulary.dayParts));
    this.events = tableOf(rowsOf(vocabulary.events));
    this.lists = {
      to: listOf(['-', ...to]),
      andAHalf: listOf(andAHalf),
      ofA: listOf(ofA),
      verbs: listOf(phrases.verb ?? []),
      symptoms: listOf(symptoms),
      purposes: listOf([...symptoms, ...illnesses]),
      purposeOpeners: listOf(vocabulary.purposeOpeners),
      checkUps: listOf(checkUps),
      common: listOf(common),
    };
    for (const [risk, words] of rowsOf(vocabulary.warningWords)) {
      for (const word of words) {
        if (word.endsWith('*')) this.warningStems.push([tokensOf(word)[0]?.key ?? word, risk]);
        else this.warnings.add([word], risk);
      }
    }
    const {
      senses,
      numbers,
      times,
      periods,
      everyPeriod,
      weekdays,
      dayParts,
      events,
      lists,
      warnings,
    } = this;
    const tables = [
      senses,
      numbers,
      times,
      periods,
      everyPeriod,
      weekdays,
      dayParts,
      events,
      warnings,
      ...Object.values(lists),
    ];
    this.words = new Set(tables.flatMap(({ words }) => [...words]));
  }
}
