/** Reads what can stand in a phrase's slots, in one text and one language. */
import type { Found, Token } from '../lexicon/index.ts';
import { lookUp, type Amount, type DayEvent } from '../model/index.ts';
import { clockAt, dateAt, figuresAt } from './dates.ts';
import type { Risk } from './facts.ts';
import {
  endsClause,
  listedAt,
  nameAt,
  provisoAt,
  reasonAt,
  restOfClauseAt,
  unlistedAt,
} from './free-words.ts';
import type { Grammar, Scanned } from './grammar.ts';
import { amountAt, isMeasured, measuredAt, rangeAt, schemeAt, spanAt } from './quantities.ts';

const LONG_WORD = 9;

function isOneLonger(word: string, other: string): boolean {
  return (
    word.length === other.length + 1 &&
    [...word].some((_, at) => word.slice(0, at) + word.slice(at + 1) === other)
  );
}

/** A slot that takes no token, and only says where a phrase may stand. */
const placeIf = (fits: boolean, at: number): Found<true> | undefined =>
  fits ? { value: true, end: at } : undefined;

export class Scanner implements Scanned {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly grammar: Grammar;
  /** By slot, and then by token. */
  readonly #found = new Map<string, (Found<unknown> | null)[]>();

  readonly #slots: Readonly<Record<string, (at: number) => Found<unknown> | undefined>> = {
    number: (at) => rangeAt(this, at),
    times: (at) => spanAt(this, at, (index) => this.grammar.times.longest(this, index)),
    timesADayRange: (at) => this.#timesADayRange(at),
    amount: (at) => amountAt(this, at),
    time: (at) => measuredAt(this, at, this.grammar.periods),
    unit: (at) => this.grammar.units.longest(this, at),
    period: (at) => this.grammar.periods.longest(this, at),
    periodly: (at) => this.grammar.everyPeriod.longest(this, at),
    weekday: (at) => this.grammar.weekdays.longest(this, at),
    dayPart: (at) => this.grammar.dayParts.longest(this, at),
    event: (at) => this.grammar.events.longest(this, at) ?? this.#mistypedEvent(at),
    scheme: (at) => schemeAt(this, at),
    hour: (at) => figuresAt(this, at, /^\d\d?(?:[:.]\d\d)?(?::00)?$/),
    hhmm: (at) => figuresAt(this, at, /^(?:\d\d:\d\d(?::00)?|[012]\d[03]0)$/),
    withMinutes: (at) => figuresAt(this, at, /^\d:\d\d$/),
    minutes: (at) => (isMeasured(this, at) ? undefined : figuresAt(this, at, /^[0-5][05]$/)),
    clock: (at) => clockAt(this, at),
    date: (at) => dateAt(this, at),
    symptom: (at) => listedAt(this, at, this.grammar.lists.symptoms),
    illness: (at) => listedAt(this, at, this.grammar.lists.illnesses),
    // Only listed words may describe an illness, as any other may say when: "winter asthma".
    purpose: (at) => listedAt(this, at, this.grammar.lists.purposes),
    unlisted: (at) => unlistedAt(this, at, 1),
    otherName: (at) => this.#otherName(at),
    reason: (at) => reasonAt(this, at),
    proviso: (at) => provisoAt(this, at),
    anything: (at) => restOfClauseAt(this, at),
    name: (at) => nameAt(this, at),
    opening: (at) => placeIf(at === 0 || this.tokens[at - 1]?.key === '.', at),
    within: (at) => placeIf(!this.readSlot('opening', at), at),
    apart: (at) => placeIf(this.tokens[at - 1]?.key === '-' || /[([-]/.test(this.#gap(at)), at),
    afterDrops: (at) =>
      placeIf(this.grammar.units.longest(this, at - 1)?.value.name === 'drop', at),
    closing: (at) => placeIf(endsClause(this, at) || /[)\]]/.test(this.#gap(at)), at),
    ending: (at) => placeIf(endsClause(this, at) && !this.tokens[at + 1], at),
  };

  constructor(text: string, tokens: readonly Token[], grammar: Grammar) {
    this.text = text;
    this.tokens = tokens;
    this.grammar = grammar;
  }

  readSlot(slot: string, at: number): Found<unknown> | undefined {
    let found = this.#found.get(slot);
    if (!found) this.#found.set(slot, (found = new Array(this.tokens.length + 1)));
    if (found[at] === undefined) found[at] = lookUp(this.#slots, slot)?.(at) ?? null;
    return found[at] ?? undefined;
  }

  warningAt(at: number): Found<Risk> | undefined {
    const { warnings, warningStems } = this.grammar;
    const key = this.tokens[at]?.key ?? '';
    const [, risk] = warningStems.find(([stem]) => key.startsWith(stem)) ?? [];
    return warnings.longest(this, at) ?? (risk && { value: risk, end: at + 1 });
  }

  /** What the tokenizer skipped before a token: spaces, brackets and joining hyphens. */
  #gap(at: number): string {
    return this.text.slice(this.tokens[at - 1]?.end, this.tokens[at]?.start);
  }

  /** "qd - bid", and "tid-qid", whose hyphen is no token. */
  #timesADayRange(at: number): Found<Amount> | undefined {
    const { timesADay, lists } = this.grammar;
    const low = timesADay.longest(this, at);
    if (!low) return undefined;
    const next = this.#gap(low.end) === '-' ? low.end : lists.to.longest(this, low.end)?.end;
    const high = next === undefined ? undefined : timesADay.longest(this, next);
    return high?.value === low.value + 1
      ? { value: { value: low.value, upTo: { value: high.value } }, end: high.end }
      : undefined;
  }

  #otherName(at: number): Found<string> | undefined {
    const words = unlistedAt(this, at);
    const [first, last] = [this.tokens[at], words && this.tokens[words.end - 1]];
    return words && { value: this.text.slice(first?.start, last?.end), end: words.end };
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
      ? events.longest(new Scanner(key, [{ ...token, key }], this.grammar), 0)
      : undefined;
    return found && { value: found.value, end: at + 1 };
  }
}
