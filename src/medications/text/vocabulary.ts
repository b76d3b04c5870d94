/**
 * What a language must tell the grammar. Case, accents, brackets and hyphens in a text do not count.
 *
 * | In a phrase   | Means                                                |
 * | ------------- | ---------------------------------------------------- |
 * | `[the]`       | It may be left out                                   |
 * | `(a|each)`    | One of these                                         |
 * | `tab.`        | With or without its stop                             |
 * | `{number}`    | 2, two, ½, 1 to 2                                    |
 * | `{amount}`    | A number, with or without a `{unit}`                 |
 * | `{time}`      | A number with a `{period}`: 4 to 6 hours             |
 * | `{purpose}`   | Words from `symptoms` and `illnesses`                |
 * | `{anything}`  | The rest of a clause, if it says nothing of doses    |
 *
 * `{times}`, `{event}`, `{dayPart}`, `{clock}`, `{weekday}` and `{symptom}` stand for the tables of those names, and
 * `{periodly}` for `everyPeriod`. `{reason}` is words that are not known and warn of nothing. `{name}` is `{anything}` without a warning word.
 * `{opening}` is the start
 * of a sentence, and `{closing}` the end of a clause.
 */
import type { DayEvent, Route, Side, UnitName } from '../model/index.ts';
import type { Meaning } from './meanings.ts';

export type Phrases = readonly string[];

type Table<Key extends PropertyKey> = Readonly<Partial<Record<Key, Phrases>>>;

export interface Vocabulary {
  readonly language: string;
  /** It writes 2,5 for two and a half, and the day before the month. */
  readonly continental: boolean;
  readonly numbers: Table<number>;
  /** Once, twice. */
  readonly times: Table<number>;
  /** What stands between the ends of a range. */
  readonly to: Phrases;
  readonly andAHalf: Phrases;
  /** What may stand between a fraction and its unit. */
  readonly ofA: Phrases;
  readonly units: Table<UnitName>;
  /** From Monday. */
  readonly weekdays: Phrases;
  readonly months: Phrases;
  /** `{hour}` is a number or HH:MM. */
  readonly clocks: Table<'am' | 'pm' | 'of24'>;
  readonly dayParts: Table<DayEvent>;
  /** What a dose can be taken with, before or after. */
  readonly events: Table<DayEvent>;
  /** Whole phrases for a time of day. */
  readonly moments: Table<DayEvent>;
  /** Whole phrases for a time of day that also say "every day". */
  readonly dailyMoments: Table<DayEvent>;
  /** Words that mean so many times a day. */
  readonly timesADay: Table<number>;
  /** Words that mean "every day", "every week" and so on. */
  readonly everyPeriod: Table<UnitName>;
  readonly routes: Table<Route>;
  /** Eyes, ears and nostrils. */
  readonly sides: Table<Side>;
  readonly phrases: Table<Meaning>;
  /** What comes and goes, so that "if" before it means "when needed". */
  readonly symptoms: Phrases;
  /** Single words after which unknown ones are taken for a purpose, where there is a structure to go by. */
  readonly purposeOpeners: Phrases;
  /** Any other purpose, word by word. */
  readonly illnesses: Phrases;
  /**
   * Where no phrase explains one of these, the dose is withheld. A final `*` stands for any ending.
   * `stop` is stopping, holding and changing; `schedule` is any other word for an amount, a time or a day.
   */
  readonly warningWords: Readonly<Record<'stop' | 'until' | 'condition' | 'schedule', Phrases>>;
  /** In a note, these show that a rhythm is that of a test or a visit. */
  readonly checkUps: Phrases;
  /** Everyday words. They explain nothing, but beside a structure they cost no dose. */
  readonly common: Phrases;
}
