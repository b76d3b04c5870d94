/** Reads what can stand in a phrase's slots, in one text and one language. */
import type { Found, PhraseTable, Token } from '../lexicon/index.ts';
import { lookUp, type DayEvent } from '../model/index.ts';
import { clockAt, dateAt, figuresAt } from './dates.ts';
import type { Risk } from './facts.ts';
import type { Grammar, Scanned } from './grammar.ts';
import { amountAt, isMeasured, measuredAt, numberAt, rangeAt, schemeAt } from './quantities.ts';

/** The most tokens that a purpose, or the rest of a clause, can have. */
const MAX_RUN = 14;

/** The fewest letters before an ending such as "itis". */
const SHORTEST_STEM = 3;

const ENDS_CLAUSE = ['.', ';', ','];

const LONG_WORD = 9;

function isOneLonger(word: string, other: string): boolean {
  return (
    word.length === other.length + 1 &&
    [...word].some((_, at) => word.slice(0, at) + word.slice(at + 1) === other)
  );
}

export class Scanner implements Scanned {
  readonly tokens: readonly Token[];
  readonly grammar: Grammar;
  /** By slot, and then by token. */
  readonly #found = new Map<string, (Found<unknown> | null)[]>();

  readonly #slots: Readonly<Record<string, (at: number) => Found<unknown> | undefined>> = {
    number: (at) => rangeAt(this, at),
    times: (at) => rangeAt(this, at, (index) => this.grammar.times.longest(this, index)),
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
    let found = this.#found.get(slot);
    if (!found) this.#found.set(slot, (found = new Array(this.tokens.length + 1)));
    if (found[at] === undefined) found[at] = lookUp(this.#slots, slot)?.(at) ?? null;
    return found[at] ?? undefined;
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

  /** Known words for an illness, perhaps several in a list. */
  #purpose(from: number, table: PhraseTable<true>): Found<true> | undefined {
    const { illnessEndings, lists } = this.grammar;
    const isIllness = (word = ''): boolean =>
      illnessEndings.some((ending) => word.slice(SHORTEST_STEM).endsWith(ending));
    const endOfWord = (at: number): number | undefined =>
      table.longest(this, at)?.end ?? (isIllness(this.tokens[at]?.key) ? at + 1 : undefined);
    let end = endOfWord(from);
    while (end !== undefined && end < from + MAX_RUN) {
      const next = endOfWord(lists.purposeLinks.longest(this, end)?.end ?? end);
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
    return words && !numberAt(this, words.end) ? words : undefined;
  }

  /** A word that opens no phrase and warns of nothing. An occasion is a fair reason for an as-needed dose. */
  #isPlainWord(at: number): boolean {
    const { senses, periods } = this.grammar;
    const isWord = this.tokens[at]?.kind === 'word';
    const warns = (this.warningAt(at)?.value ?? 'occasion') !== 'occasion';
    return isWord && !warns && !periods.longest(this, at) && !senses.longest(this, at);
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
