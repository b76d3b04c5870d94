import type {
  Advice,
  Comparator,
  DayEvent,
  Method,
  Route,
  TimeUnit,
  UnitName,
} from '../model/index.ts';

/** The parts of one instruction, each already in words or empty. A language puts them in its own order. */
export interface InstructionParts {
  readonly verb: string;
  /** For a language whose verb depends on the unit. */
  readonly method: Method | undefined;
  readonly unit: UnitName | undefined;
  readonly amount: string;
  readonly route: string;
  /** How often, on which weekdays and at what times. */
  readonly when: string;
  /** The amount is due at each of several times. */
  readonly each: boolean;
}

/** What the codes of an insulin pump or a bolus calculator are made of. */
export type DeviceWord =
  | 'bolus'
  | 'basal'
  | 'correction'
  | 'meal'
  | 'standard'
  | 'extended'
  | 'multiwave'
  | 'recommended'
  | 'selected'
  | 'confirmed'
  | 'immediate'
  | 'delayed'
  | 'duration'
  | 'amount';

type Phrase = (words: string) => string;

/** Everything that a language must say about directions. Numbers, amounts and dates arrive already in words. */
export interface DosageCatalogue {
  /** The forms of each unit, parted by `|`. One form serves for every number. */
  readonly units: Readonly<Record<UnitName, string>>;
  /** Which of those forms a number takes, counted from 0. */
  pluralForm(value: number): number;
  /** A unit as it follows ¼, ⅓, ⅔ or ¾: "de comprimé". */
  readonly partOf: Phrase;
  /** "per hour", from the unit's first form. */
  per(unit: string, name: UnitName): string;
  readonly comparators: Readonly<Record<Comparator, string>>;
  readonly to: string;
  readonly and: string;
  readonly or: string;
  /** A count that has no unit, in words that keep it apart from the next number. */
  readonly bareAmount: Phrase;
  /** A number that is no count, and whose unit the record does not give. */
  readonly withoutUnit: Phrase;
  /** Stands for an amount that the last look found unusual. */
  readonly withheldAmount: string;
  readonly noDose: string;
  readonly noAmount: string;
  ofIngredient(amount: string, ingredient: string): string;

  readonly routes: Readonly<Record<Route, string>>;
  readonly methods: Readonly<Record<Method, string>>;
  readonly advice: Readonly<Record<Advice, string>>;
  readonly deviceWords: Readonly<Record<DeviceWord, string>>;

  /** "twice", "3 to 4 times". */
  readonly times: Phrase;
  /** "a day", as it follows "twice". */
  readonly inEach: Readonly<Record<TimeUnit, string>>;
  /** "every day" for one unit, which arrives with no number, or "every 8 hours". */
  every(time: string, unit: TimeUnit, single: boolean): string;
  /** From Monday. */
  readonly weekdays: readonly [string, string, string, string, string, string, string];
  readonly onWeekdays: Phrase;
  /** At the event and, after `|`, the form that follows "before" and "after", where the event can have one. */
  readonly events: Readonly<Record<DayEvent | 'meal', string>>;
  readonly before: string;
  readonly after: string;
  /** An offset of nothing: "just" before. */
  readonly just: string;
  readonly later: Phrase;
  /** From `HH:MM` or `HH:MM:SS`. */
  readonly clock: Phrase;
  readonly atClock: Phrase;
  readonly onDates: Phrase;
  /** Either end may be empty. */
  between(start: string, end: string): string;
  readonly lasting: Phrase;
  readonly over: Phrase;
  /** How long a patch stays on. */
  readonly leftOn: Phrase;
  readonly inAll: Phrase;
  readonly onceOnly: string;
  readonly atMostOnce: string;
  /** "in 24 hours". */
  readonly within: Phrase;
  readonly atRate: Phrase;

  instruction(parts: InstructionParts): string;
  /** Sets words of another language apart from ours. */
  readonly quoted: Phrase;
  /** Takes the reasons, which may be empty. */
  readonly whenNeeded: Phrase;
  readonly asWritten: string;
  /** The words that open a line, by how it stands to the line before. */
  readonly links: Readonly<Record<'then' | 'and' | 'or', string>>;
  labelled(label: string, value: string): string;
  readonly labels: Readonly<
    Record<
      'route' | 'method' | 'site' | 'schedule' | 'sameDose' | 'notDaily' | 'notAlwaysDaily',
      string
    >
  >;
  readonly atMost: Phrase;
  readonly perDose: string;
  readonly perLifetime: string;
  readonly gap: Phrase;
  readonly unreadable: string;
  readonly contradictory: string;
  /** Takes the length of the cycle: "28 days". */
  readonly cycle: Phrase;

  readonly day: {
    /** "twice today", from "twice". */
    readonly today: Phrase;
    readonly asNeeded: string;
    readonly notToday: string;
    /** Stands beside a dose that was read from free text. */
    readonly fromText: string;
    /** Stands beside a rhythm whose days follow from the record's start. */
    countedFrom(date: string): string;
    /** The label of a note beside a dose. */
    readonly note: string;
    /** Says that there is no dose, where the entry's own warning gives the reason. */
    readonly withheld: Readonly<Record<'flagged' | 'directions-differ', string>>;
  };
}
