/** Reads what can stand in a phrase's slots, in one text and one language. */
import {
  isScaled,
  lookUp,
  type Amount,
  type DayEvent,
  type Measure,
  type RecordDate,
} from '../model/index.ts';
import type { Risk } from './facts.ts';
import { clockTimeOf, dateInFigures, dateOf, fallsOn, valueOf } from './figures.ts';
import type { Grammar } from './grammar.ts';
import type { Found, PhraseTable, Source } from './phrase-table.ts';
import type { Token } from './tokens.ts';

/** The most tokens that a purpose, or the rest of a clause, can have. */
const MAX_RUN = 14;

/** Endings that make a word the name of an illness in all four languages. */
const ILLNESS = /^\p{L}{3,}(?:itis|osis|emia|emie|algia|algie|ectomy|pathy|pathie|patia)$/u;

const ENDS_CLAUSE = ['.', ';', ','];

const LONG_WORD = 9;

function isOneLonger(word: string, other: string): boolean {
  return (
    word.length === other.length + 1 &&
    [...word].some((_, at) => word.slice(0, at) + word.slice(at + 1) === other)
  );
}

export class Scanner implements Source {
  readonly tokens: readonly Token[];
  readonly grammar: Grammar;
  readonly #found = new Map<string, Found<unknown> | undefined>();

  readonly #slots: Readonly<Record<string, (at: number) => Found<unknown> | undefined>> = {
    number: (at) => this.#range(at),
    times: (at) => this.#range(at, (index) => this.grammar.times.longest(this, index)),
    amount: (at) => this.#amount(at),
    time: (at) => this.#measured(at, this.grammar.periods),
    unit: (at) => this.grammar.units.longest(this, at),
    period: (at) => this.grammar.periods.longest(this, at),
    periodly: (at) => this.grammar.everyPeriod.longest(this, at),
    weekday: (at) => this.grammar.weekdays.longest(this, at),
    dayPart: (at) => this.grammar.dayParts.longest(this, at),
    event: (at) => this.grammar.events.longest(this, at) ?? this.#mistypedEvent(at),
    scheme: (at) => this.#scheme(at),
    hour: (at) => this.#figures(at, /^\d\d?(?:[:.]\d\d)?(?::00)?$/),
    hhmm: (at) => this.#figures(at, /^(?:\d\d:\d\d(?::00)?|[012]\d[03]0)$/),
    withMinutes: (at) => this.#figures(at, /^\d:\d\d$/),
    minutes: (at) => (this.#isMeasured(at) ? undefined : this.#figures(at, /^[0-5][05]$/)),
    clock: (at) => this.#clock(at),
    date: (at) => this.#date(at),
    symptom: (at) => this.#purpose(at, this.grammar.lists.symptoms),
    purpose: (at) => this.#purpose(at, this.grammar.lists.purposes),
    reason: (at) => this.#reason(at),
    anything: (at) => this.#run(at, (index) => this.#saysNothingOfDoses(index)),
    name: (at) =>
      this.#run(at, (index) => this.#saysNothingOfDoses(index) && !this.warningAt(index)),
    opening: (at) =>
      at === 0 || this.tokens[at - 1]?.key === '.' ? { value: true, end: at } : undefined,
    closing: (at) =>
      ENDS_CLAUSE.includes(this.tokens[at]?.key ?? '.') ? { value: true, end: at } : undefined,
  };

  constructor(tokens: readonly Token[], grammar: Grammar) {
    this.tokens = tokens;
    this.grammar = grammar;
  }

  readSlot(slot: string, at: number): Found<unknown> | undefined {
    const key = slot + at;
    if (!this.#found.has(key)) this.#found.set(key, lookUp(this.#slots, slot)?.(at));
    return this.#found.get(key);
  }

  /** The warning word that begins at a token. */
  warningAt(at: number): Found<Risk> | undefined {
    const { warnings, warningStems } = this.grammar;
    const key = this.tokens[at]?.key ?? '';
    const [, risk] = warningStems.find(([stem]) => key.startsWith(stem)) ?? [];
    return warnings.longest(this, at) ?? (risk && { value: risk, end: at + 1 });
  }

  /** One letter more or less in a long word for a meal makes no other word. */
  #mistypedEvent(at: number): Found<DayEvent> | undefined {
    const { events, words } = this.grammar;
    const token = this.tokens[at];
    if (!token || token.key.length < LONG_WORD || words.has(token.key)) return undefined;
    const key = [...events.words].find(
      (word) => isOneLonger(word, token.key) || isOneLonger(token.key, word),
    );
    const found = key
      ? events.longest(new Scanner([{ ...token, key }], this.grammar), 0)
      : undefined;
    return found && { value: found.value, end: at + 1 };
  }

  #figures(at: number, shape: RegExp): Found<string> | undefined {
    const value = this.tokens[at]?.key ?? '';
    return shape.test(value) ? { value, end: at + 1 } : undefined;
  }

  #inFigures(at: number): Found<number> | undefined {
    const token = this.tokens[at];
    const { continental } = this.grammar.vocabulary;
    const value = token?.kind === 'number' ? valueOf(token.key, continental) : undefined;
    return value === undefined ? undefined : { value, end: at + 1 };
  }

  /** "2", "two", "2 (two)", "two and a half". */
  #number(at: number): Found<number> | undefined {
    const { numbers, lists } = this.grammar;
    const figures = this.#inFigures(at);
    const first = figures ?? numbers.longest(this, at);
    if (!first) return undefined;
    const half = Number.isInteger(first.value) && lists.andAHalf.longest(this, first.end);
    if (half) return { value: first.value + 0.5, end: half.end };
    const again = figures ? numbers.longest(this, first.end) : this.#inFigures(first.end);
    return again?.value === first.value ? again : first;
  }

  /** Where the top of a range begins. German writes "2- bis 3-mal". */
  #afterTo(at: number): number | undefined {
    const { to } = this.grammar.lists;
    const link = to.longest(this, at);
    return link && (to.longest(this, link.end) ?? link).end;
  }

  #range(at: number, readEnd = (index: number) => this.#number(index)): Found<Amount> | undefined {
    const low = readEnd(at);
    if (!low) return undefined;
    const next = this.#afterTo(low.end);
    const high = next === undefined ? undefined : readEnd(next);
    // "1-1/2" is one and a half to some, and no range to anyone.
    if (high && high.value <= low.value) return undefined;
    return high
      ? { value: { value: low.value, upTo: { value: high.value } }, end: high.end }
      : { value: { value: low.value }, end: low.end };
  }

  #measured(at: number, units: PhraseTable<Measure>): Found<Amount> | undefined {
    const number = this.#range(at);
    if (!number) return undefined;
    const { value, upTo } = number.value;
    const ofA = value < 1 ? this.grammar.lists.ofA.longest(this, number.end) : undefined;
    const unit = units.longest(this, (ofA ?? number).end);
    if (!unit) return undefined;
    const measure = unit.value;
    // "1 comprimé et demi".
    const half =
      !upTo && !isScaled(measure.name) && this.grammar.lists.andAHalf.longest(this, unit.end);
    if (half && !units.longest(this, half.end))
      return { value: { value: value + 0.5, measure }, end: half.end };
    return { value: { value, measure, upTo: upTo && { ...upTo, measure } }, end: unit.end };
  }

  #isMeasured(at: number): boolean {
    const { units, periods } = this.grammar;
    return Boolean(this.#measured(at, units) ?? this.#measured(at, periods));
  }

  /** Also "5 mg to 10 mg". A number of hours or days is never an amount. */
  #amount(at: number): Found<Amount> | undefined {
    const { units, periods } = this.grammar;
    const low = this.#measured(at, units);
    if (!low) return this.#measured(at, periods) ? undefined : this.#range(at);
    const next = low.value.upTo ? undefined : this.#afterTo(low.end);
    const high = next === undefined ? undefined : this.#measured(next, units);
    const isRange =
      high &&
      !high.value.upTo &&
      high.value.measure?.name === low.value.measure?.name &&
      high.value.value > low.value.value;
    return isRange ? { value: { ...low.value, upTo: high.value }, end: high.end } : low;
  }

  #scheme(at: number): Found<number[]> | undefined {
    const token = this.tokens[at];
    if (token?.kind !== 'scheme') return undefined;
    const values = token.key.split(/ ?[-–] ?/).map((figures) => valueOf(figures, true));
    return values.every((value) => value !== undefined)
      ? { value: values, end: at + 1 }
      : undefined;
  }

  #clock(at: number): Found<string> | undefined {
    const match = this.grammar.clocks.longest(this, at);
    const value = match && clockTimeOf(match.filled.join(':'), match.value);
    return match && value ? { value, end: match.end } : undefined;
  }

  /** "Mon 3/4/2024", "16 January 2015", "January 16, 2015". */
  #date(from: number): Found<RecordDate> | undefined {
    const { weekdays, months, vocabulary } = this.grammar;
    const weekday = weekdays.longest(this, from);
    let at = weekday?.end ?? from;
    const token = this.tokens[at];
    if (token?.kind === 'date') {
      const value = dateInFigures(token.key, vocabulary.continental, weekday?.value);
      return value && { value, end: at + 1 };
    }
    const take = <T>(found: Found<T> | undefined): T | undefined => {
      at = found?.end ?? at;
      while (found && /^(?:[.,]|st|nd|rd|th|er|de)$/.test(this.tokens[at]?.key ?? '')) at++;
      return found?.value;
    };
    const monthFirst = take(months.longest(this, at));
    const day = take(this.#figures(at, /^\d\d?$/));
    const month = monthFirst ?? take(months.longest(this, at));
    const year = this.#figures(at, /^\d{4}$/);
    if (!day || month === undefined || !year) return undefined;
    const value = dateOf(Number(year.value), month + 1, Number(day));
    return value && fallsOn(value, weekday?.value) ? { value, end: year.end } : undefined;
  }

  /** Known words for an illness, perhaps several in a list. */
  #purpose(from: number, table: PhraseTable<true>): Found<true> | undefined {
    const endOfWord = (at: number): number | undefined =>
      table.longest(this, at)?.end ??
      (ILLNESS.test(this.tokens[at]?.key ?? '') ? at + 1 : undefined);
    let end = endOfWord(from);
    while (end !== undefined && end < from + MAX_RUN) {
      const isLink = /^(?:[,/&]|and|or|und|oder|et|ou|y|o|of|de|du)$/.test(
        this.tokens[end]?.key ?? '',
      );
      const next = endOfWord(isLink ? end + 1 : end);
      if (next === undefined) break;
      end = next;
    }
    return end === undefined ? undefined : { value: true, end };
  }

  #run(from: number, fits: (at: number) => boolean): Found<true> | undefined {
    let end = from;
    while (end < Math.min(from + MAX_RUN, this.tokens.length) && fits(end)) end++;
    return end > from ? { value: true, end } : undefined;
  }

  /** Unknown words before a number may say what that number is, as a mistyped "maximum" does. */
  #reason(at: number): Found<true> | undefined {
    const words = this.#run(at, (index) => this.#isPlainWord(index));
    return words && !this.#number(words.end) ? words : undefined;
  }

  /** A word that opens no phrase and warns of nothing. */
  #isPlainWord(at: number): boolean {
    const { senses, periods } = this.grammar;
    const isWord = this.tokens[at]?.kind === 'word';
    return isWord && !this.warningAt(at) && !periods.longest(this, at) && !senses.longest(this, at);
  }

  #saysNothingOfDoses(at: number): boolean {
    const { lists, units, everyPeriod } = this.grammar;
    return (
      !ENDS_CLAUSE.includes(this.tokens[at]?.key ?? '.') &&
      this.warningAt(at)?.value !== 'stop' &&
      ![lists.verbs, lists.checkUps, units, everyPeriod].some((table) => table.longest(this, at))
    );
  }
}
