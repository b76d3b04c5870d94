/**
 * All that Medlist must know of a language to read it. Each language's folder fills in this type.
 *
 * Case, accents, brackets and hyphens in a text do not count. `Words` are written out, and `Phrases` may use this notation:
 *
 * | In a phrase  | Means                                                      |
 * | ------------ | ---------------------------------------------------------- |
 * | `[the]`      | It may be left out                                         |
 * | `(a|each)`   | One of these                                               |
 * | `tab.`       | With or without its stop                                   |
 * | `{number}`   | 2, two, ½, 1 to 2                                          |
 * | `{amount}`   | A number, with or without a `{unit}`                       |
 * | `{time}`     | A number with a `{period}`: 4 to 6 hours                   |
 * | `{periodly}` | A word from `everyPeriod`                                  |
 * | `{purpose}`  | Words from `symptoms`, `illnesses` and `aroundIllnesses`   |
 * | `{unlisted}` | One word for which the lexicon has no use                  |
 * | `{otherName}`| One or two such words                                      |
 * | `{reason}`   | Words that are not known and warn of nothing               |
 * | `{proviso}`  | The same, or words for a condition                         |
 * | `{anything}` | The rest of a clause, if it says nothing of doses          |
 * | `{name}`     | The same, without a warning word                           |
 * | `{opening}`  | The start of a sentence                                    |
 * | `{within}`   | Anywhere after that                                        |
 * | `{ending}`   | The end of the text                                        |
 * | `{apart}`    | After an opening bracket or a dash                         |
 * | `{closing}`  | The end of a clause, or a closing bracket                  |
 *
 * `{afterDrops}` stands after a word for drops.
 * `{timesADayRange}` is two neighbours from `timesADay`: "bid to tid".
 * `{times}`, `{event}`, `{dayPart}`, `{clock}`, `{weekday}`, `{symptom}` and `{illness}` stand for the tables of those names.
 * Slots in braces work only in directions.
 */
import type { Advice, DayEvent, Method, Route, Side, UnitName, Way } from '../model/index.ts';

export type Words = readonly string[];
export type Phrases = readonly string[];

/** Every key needs at least one word, so a language that lacks one fails the type check. */
type Complete<Key extends PropertyKey> = Readonly<Record<Key, readonly [string, ...string[]]>>;
/** For what only some languages have a word for. */
export type Table<Key extends PropertyKey> = Readonly<Partial<Record<Key, Phrases>>>;

interface Measures {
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
  /** Written out, for directions, coded quantities and product names alike. */
  readonly units: Complete<Exclude<UnitName, 'm2'>>;
  /** They count as the unit but say more, as "caplet" does, so a coded quantity keeps its own word. */
  readonly looseUnits: Table<UnitName>;
  /** As in "mg per kg". */
  readonly per: Words;
  /** One phrase for each, from Monday and from January. */
  readonly weekdays: Phrases;
  readonly months: Phrases;
  /** What may follow a day or a month: the "th" of "4th". */
  readonly withinDates: Words;
  /** `{hour}` is a number or HH:MM. */
  readonly clocks: Table<'am' | 'pm' | 'of24'>;
}

interface Body {
  readonly routes: Complete<Route>;
  /** They imply the route but say more, as "by nebuliser" does, so a coded route keeps its own words. */
  readonly looseRoutes: Table<Route>;
  /** Words that add nothing to a coded route. */
  readonly aroundRoutes: Phrases;
  readonly methods: Complete<Method>;
  /** Eyes, ears and nostrils, as directions name them. */
  readonly sidedOrgans: Complete<Side>;
  readonly sides: Complete<Side>;
  /** Parts of the body that come in pairs, and the small words around them. */
  readonly sites: Phrases;
}

/** What every language has phrases for. `text/meanings.ts` says what each gives. */
// prettier-ignore
type CommonMeaning =
  | 'amount' | 'totalAmount' | 'sameAmount' | 'upToAmount' | 'timesPer' | 'upToTimesPer' | 'every' | 'everyOther'
  | 'per' | 'singleDose' | 'doses' | 'inDayPart' | 'everyDayPart' | 'with' | 'before' | 'after'
  | 'atClock' | 'weekdays' | 'weekdayRange' | 'length' | 'upToLength' | 'start' | 'end' | 'fromTo'
  | 'limit' | 'dailyLimit' | 'gap' | 'asNeeded' | 'verb' | 'purpose' | 'remark' | 'food'
  | 'asDirected' | 'labelAdvice' | 'dispensing' | 'filler' | 'and' | 'then' | 'thenStop'
  | 'otherDays' | 'otherName' | 'site' | 'wear' | 'spoonfuls';

// prettier-ignore
type Idiom =
  | 'oneUnit' | 'countOfStrength' | 'strength' | 'scheme' | 'timesAmount' | 'hourly'
  | 'beforeMeals' | 'afterMeals' | 'withMeals' | 'threeMeals' | 'breakfastAndDinner' | 'furtherEvent'
  | 'furtherClock' | 'mondayWednesdayFriday' | 'bareLength' | 'expiry' | 'refills' | 'each' | 'slashTime'
  | 'dailyOrRightEye' | 'packSize' | 'supplyFor' | 'ifNeeded' | 'purposeOrCondition';

export type Meaning = CommonMeaning | Idiom;

interface Directions {
  /** "3 Tabletten täglich" is often one at each meal, whereas "3 tablets daily" is three at once. */
  readonly dailyMayBeTotal: boolean;
  /** People join these to the next word or the last: "tidprn", "Freitagabend". */
  readonly unspaced: Words;
  /** Abbreviations that people run together into one word: "tidac". */
  readonly shorthand: Words;
  /** "As needed", without a reason. */
  readonly asNeeded: Phrases;
  readonly dayParts: Complete<'morning' | 'noon' | 'afternoon' | 'night'> & Table<DayEvent>;
  /** What a dose can be taken with, before or after. */
  readonly events: Complete<'waking' | 'breakfast' | 'lunch' | 'dinner' | 'meals' | 'bedtime'>;
  /** Whole phrases for a time of day. */
  readonly moments: Table<DayEvent>;
  /** Whole phrases for a time of day that also say "every day". */
  readonly dailyMoments: Table<DayEvent>;
  /** Words that mean so many times a day. */
  readonly timesADay: Table<number>;
  /** Words that mean "every day", "every week" and so on. */
  readonly everyPeriod: Complete<'d' | 'wk'> & Table<UnitName>;
  readonly phrases: Complete<CommonMeaning> & Table<Idiom>;
}

/** A `condition` is always one. A word such as "when" or "bei" is one only at the start, or beside a word for taking. */
export type NoteWord =
  'start' | 'later' | 'dose' | 'now' | 'condition' | 'restriction' | 'when' | 'harmless';

/** The words that stand around the facts of a dose. */
interface Context {
  /** What comes and goes, so that "if" before it means "as needed". */
  readonly symptoms: Phrases;
  /** Any other purpose, word by word. These are one even alone in brackets. */
  readonly illnesses: Phrases;
  /** Words of a purpose that may mean something else alone: "left", "low", "potassium". */
  readonly aroundIllnesses: Phrases;
  /** Endings that make a word the name of an illness. */
  readonly illnessEndings: Words;
  /** Single words after which unknown ones are taken for a purpose, where there is a structure to go by. */
  readonly purposeOpeners: Words;
  /** What joins the words of a purpose. */
  readonly purposeLinks: Words;
  /**
   * Where no phrase explains one of these, the dose is withheld. A final `*` stands for any ending.
   * `stop` is stopping, holding and changing; `schedule` is any other word for an amount, a time or a day.
   * An `occasion` comes and goes, so it may be the reason for an as-needed dose, but not for a regular one.
   */
  readonly warningWords: Complete<'stop' | 'until' | 'condition' | 'occasion' | 'schedule'>;
  /** Notes are prose, where most warning words are harmless. `text/notes.ts` says which of these withhold together. */
  readonly noteWords: Complete<Exclude<NoteWord, 'harmless'>> & Table<NoteWord>;
  /** In a note, these show that a rhythm or a day is that of a test, a visit or a call. */
  readonly checkUps: Phrases;
  /** Everyday words. They explain nothing, but beside a structure they do not withhold the dose. */
  readonly common: Words;
}

/** The words in the name of a product or an allergen, other than its substances and units. */
export interface Names {
  /** Forms that show how a medicine is taken. */
  readonly forms: Complete<Way>;
  /** A digit before one of these is a count, as it is before "tablets". */
  readonly counted: Words;
  /** Other forms, devices and packs. */
  readonly otherForms: Words;
  /** They mark a form that gives up its substance slowly. */
  readonly slowRelease: Words;
  readonly release: Words;
  /** How strong a product is, or whom it is for. They never add an ingredient. */
  readonly qualifiers: Words;
  /** They stand in for a name, or only surround one. */
  readonly vague: Words;
  /** Units of a strength, and of a pack, that no dose is given in. */
  readonly strengthUnits: Words;
  readonly packUnits: Words;
  /** Dropped, so that "carbonate de calcium" and "calcium (carbonate de)" have the same words. */
  readonly particles: Words;
  /** What follows the international stem of a salt: sulfat-e, Sulfat, sulfat-o. */
  readonly saltEnding: string;
  /** Further words for a salt, an ester or a hydrate, which leave a substance the same. */
  readonly salts: Words;
  /** Salts that are written in one word with their substance, before it. */
  readonly leadingSalts: Words;
  /** Substances when they stand alone, but only a salt beside another: "losartan potassium". */
  readonly minerals: Words;
  /** A long unknown word that ends like this is probably a substance. */
  readonly substanceEndings: Words;
  readonly joiners: Words;
  readonly alternatives: Words;
  /** They suggest a further ingredient without naming it. */
  readonly combinationHints: Words;
  /** The product lacks what follows, or what went before. */
  readonly lackingNext: Words;
  readonly lackingLast: Words;
  readonly dilutedIn: Words;
  /** The substance after one of these is another product: "diluent for epoprostenol". */
  readonly purposes: Words;
  /** They end a name: what follows is about taking it. */
  readonly directions: Words;
  /** The substance after one of these is not meant. */
  readonly exceptions: Words;
  /** Nor is the one before these: "celecoxib tolerated". */
  readonly exceptionsAfter: Words;
  /** Beside a word of tolerance they turn it round: "cannot tolerate statins". */
  readonly negations: Words;
  /** They say that there is no allergy to the substance beside them. */
  readonly denials: Words;
  /** Things that are named after a substance and do not hold it. */
  readonly nonMedicines: Words;
  /** They hold the name of a substance or a class, and mean something else. */
  readonly lookAlikes: Words;
  /** Words that surround the subject of an allergy or a prohibition. */
  readonly aroundAllergens: Words;
}

/** What an allergy's name holds besides medicines. */
interface Allergies {
  /** Foods, animals, plants and materials. */
  readonly otherAllergens: Words;
  /** What happened, beyond the words in `aroundAllergens`. */
  readonly reactions: Words;
  /** They only surround the allergen: "allergy to", "strawberry extract". */
  readonly links: Words;
  /** Too wide for a medicine to be held against. */
  readonly wideGroups: Words;
  /** The medicine after one of these treats the reaction, or took the allergen's place. */
  readonly beforeRemedy: Words;
  /** Where an allergen is named first, the medicine after one of these may only have been taken with it. */
  readonly beforeCompanion: Words;
  /** They end a denial: "no known allergies except penicillin". */
  readonly turns: Words;
}

/** The parts of a statement that there is nothing to list. `absence.ts` puts them together. */
export type AbsencePart =
  | 'negation'
  | 'medicines'
  | 'allergies'
  | 'drugAllergies'
  | 'otherAllergies'
  | 'unrecorded'
  | 'link'
  | 'filler'
  | 'none'
  | 'notKnown';

/** What a record's other fields say. Each counts only where it explains the whole text. */
interface Records {
  readonly absence: Complete<AbsencePart> &
    Table<'noMedicines' | 'noAllergies' | 'noDrugAllergies'>;
  /** `empty` fills a field that has no value, `unknown` says that the value is not known, and `unnamed` names no product. */
  readonly placeholders: Complete<'empty' | 'unknown' | 'unnamed'>;
  /** An order that was stopped for such a reason was only tidied away. */
  readonly clericalReasons: readonly [string, ...string[]];
  /** A stop for such a reason is a real one, but not because the substance did harm. */
  readonly routineReasons: readonly [string, ...string[]];
  /** One of these anywhere in a reason shows that it did. */
  readonly harmfulReasons: readonly [string, ...string[]];
  readonly advice: Complete<Advice>;
  /** What may open the coded reason for an as-needed dose. */
  readonly reasonOpeners: Phrases;
  /** Beside the methods, the verbs that open directions for the patient to follow alone. */
  readonly selfUse: Words;
}

/** `description` stands for the name only in a table that has none. `current` and `asNeeded` are questions. */
// prettier-ignore
export type Column =
  | 'name' | 'description' | 'strength' | 'directions' | 'dose' | 'unit' | 'form' | 'route' | 'frequency'
  | 'asNeeded' | 'status' | 'current' | 'end' | 'refills' | 'comment' | 'reaction' | 'other';

export type WrittenStatus =
  'active' | 'on-hold' | 'stopped' | 'ended' | 'cancelled' | 'entered-in-error';

/** The tables of a clinical document. No part of `Lexicon`, so that they load only with the reader of files. */
export interface Documents {
  readonly headings: Complete<Column>;
  readonly statuses: Complete<WrittenStatus>;
  readonly answers: Complete<'yes' | 'no'>;
  /** What a title calls its list. */
  readonly medicines: Words;
  /** In a title, these show who gave the medicines. */
  readonly givenByStaff: Words;
  readonly givenByPatient: Words;
  /** In a title, these show that the list is for leaving hospital. */
  readonly discharge: Words;
  /** The other words of a title, which say nothing about any one medicine. */
  readonly titleWords: Phrases;
  /** What stands where an allergen may, but names none. */
  readonly allergyKinds: Phrases;
  /** They make directions of a line that no heading explains. */
  readonly directionWords: Words;
}

export interface Lexicon {
  readonly language: string;
  readonly measures: Measures;
  readonly body: Body;
  readonly directions: Directions;
  readonly context: Context;
  readonly names: Names;
  readonly allergies: Allergies;
  readonly records: Records;
}

export interface International {
  readonly units: Table<UnitName>;
  readonly routes: Table<Route>;
  readonly phrases: Table<Meaning>;
  readonly forms: Table<Way>;
  /** Trade names of inhalers, pens and formulations. */
  readonly devices: Words;
  readonly makers: Words;
  /** Each makes another substance of the word after it: "hydroxy chloroquine" is not chloroquine. */
  readonly chemicalPrefixes: Words;
  readonly saltStems: Words;
}
