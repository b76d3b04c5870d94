import type { Amount, Moment, RecordDate, Route, Side } from '../model/index.ts';

/** Why an unknown part may bear on a dose. */
export type Risk = 'stop' | 'until' | 'condition' | 'occasion' | 'schedule' | 'foreign';

/** The hours for which a patch stays on, and those for which it then stays off. */
export interface Wear {
  readonly on: number;
  readonly off: number;
}

/** What one phrase says. */
export type Fact =
  /** `total`: it is the whole dose, and not the strength of one tablet. `inAll`: it may even be the whole day's. */
  | {
      readonly kind: 'amount';
      readonly amount: Amount;
      readonly total?: boolean;
      readonly inAll?: boolean;
    }
  | { readonly kind: 'strength'; readonly amount: Amount }
  /** 1-0-1-0, from the morning. */
  | { readonly kind: 'scheme'; readonly amounts: readonly Amount[] }
  /** `shared`: "3 tablets a day", which leaves open how many doses they make. `mayBeEye`: "od" is also the right eye. */
  | {
      readonly kind: 'rhythm';
      readonly period: Amount;
      readonly frequency?: Amount;
      readonly shared?: boolean;
      readonly mayBeEye?: boolean;
    }
  /** `follows`: it has no preposition of its own, as "dinner" in "before breakfast and dinner". */
  | {
      readonly kind: 'time';
      readonly moment?: Moment;
      readonly clockTime?: string;
      readonly offset?: Amount | undefined;
      readonly follows?: boolean;
    }
  /** With no days, it is "all other days". */
  | { readonly kind: 'weekdays'; readonly days: readonly number[] }
  /** `bare`: "10 days" with no "for". */
  | { readonly kind: 'length'; readonly amount: Amount; readonly bare?: boolean }
  | { readonly kind: 'count' | 'gap'; readonly amount: Amount }
  /** `withSupply`: the quantity that is dispensed stands before it. */
  | { readonly kind: 'refills'; readonly amount: Amount; readonly withSupply: boolean }
  | { readonly kind: 'limit'; readonly amount: Amount; readonly per?: Amount | undefined }
  | { readonly kind: 'start' | 'end' | 'expiry'; readonly date: RecordDate }
  /** Advice for the moment of taking. `ofFood`: "with food", which after an "and" may be a time of its own. */
  | {
      readonly kind: 'remark';
      readonly ofFood?: boolean;
      readonly ofSite?: boolean;
      readonly wear?: Wear;
    }
  /** `mayBeOfAdvice`: a bare "if needed", which is said of a spacer or of food as readily as of a dose. */
  | { readonly kind: 'need'; readonly mayBeOfAdvice: true }
  /** German "bei Bluthochdruck" is "for high blood pressure", or "if it is high". */
  | { readonly kind: 'filler'; readonly mayBeCondition: true }
  /** What the words say that the medicine is also called. */
  | { readonly kind: 'otherName'; readonly name: string }
  | { readonly kind: 'route'; readonly route: Route }
  | { readonly kind: 'side'; readonly side: Side }
  | { readonly kind: 'unknown'; readonly risk?: Risk | undefined }
  | { readonly kind: Plain };

/** `harmless` is label advice or a dispensing note. */
export type Plain =
  | 'need'
  | 'verb'
  | 'asDirected'
  | 'harmless'
  | 'filler'
  | 'each'
  | 'and'
  | 'then'
  | 'thenStop'
  | 'comma'
  | 'colon'
  | 'fullStop';

export type Kind = Fact['kind'];

/** A fact with its place in the text. */
export type Part<K extends Kind = Kind> = Fact & {
  readonly kind: K;
  readonly start: number;
  readonly end: number;
  readonly words: string;
  /** Counted from 0. */
  readonly sentence: number;
};

export function partsOfKind<K extends Kind>(parts: readonly Part[], ...kinds: K[]): Part<K>[] {
  return parts.filter((part): part is Part<K> => (kinds as Kind[]).includes(part.kind));
}

/** The runs of parts between those of one kind. */
export function splitAt(parts: readonly Part[], kind: Kind): Part[][] {
  const runs: Part[][] = [[]];
  for (const part of parts) {
    if (part.kind === kind) runs.push([]);
    else runs.at(-1)?.push(part);
  }
  return runs;
}

/** "od" is once a day or the right eye, and only the product shows which. */
export const hasOd = (parts: readonly Part[]): boolean =>
  partsOfKind(parts, 'rhythm').some(({ mayBeEye }) => mayBeEye);

/** Whether the words call this dose a total, which may be the whole day's. */
export function isGivenInAll(dose: Amount | undefined, parts: readonly Part[]): boolean {
  return partsOfKind(parts, 'amount').some(({ amount, inAll }) => inAll && amount === dose);
}

const among =
  (...kinds: Kind[]) =>
  ({ kind }: Fact): boolean =>
    kinds.includes(kind);

export const isDose = among('amount', 'scheme');
export const isSeparator = among('and', 'comma', 'colon', 'fullStop');
export const isDate = among('start', 'end', 'expiry');
export const saysWhen = among('rhythm', 'time', 'weekdays', 'length', 'count', 'need');

/** Whether it says how much or when, as a route or a piece of advice does not. */
export function bearsOnDose(fact: Fact): boolean {
  return isDose(fact) || saysWhen(fact) || isDate(fact);
}
