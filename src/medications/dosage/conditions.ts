import type { Dosage } from './model.ts';

/** Matches any of the alternatives as whole words, in any script. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${alternatives})(?!\\p{L})`, 'iu');
}

const CONDITION = wholeWords(
  'if|when|unless|until|wenn|falls|sofern|bei(?! de[mnr])|bis|si|s(?=.il)|lorsqu.?|quand|en cas|jusqu',
);

/** Warnings and advice that use those words but hold for every dose. */
const NO_CONDITION =
  /\b(?:if affected|if this happens|until finished|(?:do not|don.t) stop[^.;]*|when (?:you take|taking|using)|si difficult|bis zum ende|jusqu.à la fin)/gi;

export function soundsConditional(text: string): boolean {
  return CONDITION.test(text.replace(NO_CONDITION, '')) || /[<>≤≥]/.test(text);
}

/** The free text that qualifies a dosage's structure. */
export function remarksOf({ advice, timing }: Dosage): string[] {
  return [...advice.map(({ text }) => text), timing.words].filter((text) => text !== undefined);
}

export function conditionsOf(dosage: Dosage): string[] {
  return remarksOf(dosage).filter(soundsConditional);
}
