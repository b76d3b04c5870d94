/** What one text says, and how much of it is understood. */
import { LEXICONS, type Lexicon } from '../lexicon/index.ts';
import { mapDefined, unique, type Memory, type Product, type RecordDate } from '../model/index.ts';
import { mayConditionDose } from './ambiguity.ts';
import type { Claim } from './claim.ts';
import { bearsOnDose, isDose, partsOfKind, type Part, type Risk } from './facts.ts';
import { claimsOf } from './instructions.ts';
import { cut, type Cut } from './parts.ts';

/** In characters. A longer text is not read, and so the dose is withheld. */
export const MAX_TEXT_LENGTH = 2000;

export interface Reading extends Cut {
  /** Undefined where the facts clash, or can be put together in two ways. */
  readonly claims: readonly Claim[] | undefined;
  readonly risks: ReadonlySet<Risk>;
  /** No part is unknown. */
  readonly whole: boolean;
  /** Something in it says how much or when. */
  readonly directs: boolean;
  /** An unknown part shares a sentence with an amount or a time, and so may qualify it. */
  readonly qualified: boolean;
  readonly start?: RecordDate | undefined;
  readonly end?: RecordDate | undefined;
  readonly expiry?: RecordDate | undefined;
  readonly refills: boolean;
}

function readParts(found: Cut): Reading {
  const { parts, lexicon } = found;
  const unknown = partsOfKind(parts, 'unknown');
  const directing = new Set(parts.filter(bearsOnDose).map(({ sentence }) => sentence));
  const dates = (['start', 'end', 'expiry'] as const).map((kind) => partsOfKind(parts, kind));
  const [start, end, expiry] = dates.map(([first]) => first?.date);
  const refills = partsOfKind(parts, 'refills');
  // ", 2 tablets, 3 refills" is the supply only if the dose came before it.
  const tookTheDose = ({ withSupply, start: from }: Part<'refills'>): boolean =>
    withSupply && !parts.some((part) => isDose(part) && part.start < from);
  const isSound =
    dates.every((same) => unique(same.map(({ date }) => date.text)).length < 2) &&
    !refills.some(tookTheDose) &&
    !mayConditionDose(parts);
  return {
    ...found,
    claims: isSound ? claimsOf(parts, lexicon) : undefined,
    risks: new Set(unknown.flatMap(({ risk }) => risk ?? [])),
    whole: !unknown.length,
    directs: directing.size > 0,
    qualified: unknown.some(({ sentence }) => directing.has(sentence)),
    start,
    end,
    expiry,
    refills: refills.some(({ amount }) => amount.value > 0),
  };
}

const TOO_LONG = readParts({
  lexicon: LEXICONS[0] as Lexicon,
  parts: [{ kind: 'unknown', risk: 'schedule', start: 0, end: 0, words: '', sentence: 0 }],
  checkUps: new Set(),
});

export function readText(text: string): Reading {
  return text.length > MAX_TEXT_LENGTH ? TOO_LONG : readParts(cut(text));
}

/** Every name by which directions may call their own medicine. */
export function namesOfProduct({ names, codings, ingredients }: Product): string[] {
  const texts = names.map(({ text }) => text);
  for (const part of ingredients) texts.push(...part.names.map(({ text }) => text));
  return texts.concat(mapDefined(codings, ({ display }) => display));
}

/** Directions may name their own medicine. The name is blanked, so that every other word keeps its place. */
export function readDirectionsOf(text: string, names: readonly string[], memory: Memory): Reading {
  const read = (words: string): Reading => memory.recall(readText, words);
  const reading = read(text);
  if (reading.whole || reading === TOO_LONG) return reading;
  const lower = text.toLowerCase();
  for (const name of names) {
    const [firstWord = ''] = /^\p{L}[\p{L}-]{3,}/u.exec(name) ?? [];
    const found = [name, firstWord].find((words) => words && lower.includes(words.toLowerCase()));
    if (!found || lower.length !== text.length) continue;
    const start = lower.indexOf(found.toLowerCase());
    const end = start + found.length;
    const isWord = !/\p{L}/u.test(text.charAt(start - 1) + text.charAt(end));
    const without = read(text.slice(0, start) + ' '.repeat(found.length) + text.slice(end));
    // The 5 of "Bisoprolol 5 daily" is no count of tablets.
    const next = without.parts.find((part) => part.start >= end);
    const takesNumber = found !== name && next?.kind === 'amount' && !next.amount.measure;
    // A product that is called "Hold" or "Weekly" explains no such word.
    const { directs, risks } = read(found === name ? firstWord : found);
    if (isWord && !takesNumber && !directs && !risks.has('stop')) return without;
  }
  return reading;
}

export function setsCondition(text: string, memory: Memory): boolean {
  const { parts, risks } = memory.recall(readText, text);
  return risks.has('condition') || parts.some(({ kind }) => kind === 'need');
}

/** "Until the tests are clear" ends a step as surely as a length does, though on no known day. */
export function endsOnCondition(text: string, memory: Memory): boolean {
  return memory.recall(readText, text).risks.has('until');
}
