import type { Dosage } from '../model/index.ts';

/** Matches any of the alternatives as whole words, in any script. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${alternatives})(?!\\p{L})`, 'iu');
}

const CONDITION = wholeWords(
  'if(?! affected| this happens)|when|wenn|falls|bei(?! de[mnr])|si|en cas',
);
const UNTIL = wholeWords('until|bis|jusqu');

export function soundsConditional(text: string): boolean {
  return CONDITION.test(text) || /[<>≤≥]/.test(text);
}

/** The free text that qualifies a dosage's structure. */
export function remarksOf({ advice, timing }: Dosage): string[] {
  return [...advice.map(({ text }) => text), timing.words].filter((text) => text !== undefined);
}

export function conditionsOf(dosage: Dosage): string[] {
  return remarksOf(dosage).filter(soundsConditional);
}

/** "Until the tests are clear" ends a step as surely as a length does, though on no known day. */
export function endsInWords(dosage: Dosage): boolean {
  return remarksOf(dosage).some((text) => UNTIL.test(text));
}
