/** The part that each ordinary word plays in a name, whichever substances are known. */
import * as forms from './form-words.ts';
import { MAKERS } from './makers.ts';
import * as names from './name-words.ts';
import { Phrases } from './phrases.ts';
import { ANIONS, OTHER_SALT_WORDS } from './salts.ts';

const germanAndSpanish = (anion: string): string[] => [
  anion.slice(0, -1),
  `${anion.slice(0, -1)}o`,
];

export const WORDS_BY_ROLE = {
  filler: [
    ...forms.SKIN_FORMS,
    ...forms.COUNTED_FORMS,
    ...forms.FORMS,
    ...forms.RELEASE_WORDS,
    ...forms.QUALIFIERS,
    ...forms.VAGUE_WORDS,
    ...MAKERS,
  ],
  salt: [...ANIONS, ...ANIONS.flatMap(germanAndSpanish), ...OTHER_SALT_WORDS],
  'amount-unit': forms.AMOUNT_UNITS,
  'other-unit': forms.OTHER_UNITS,
  joiner: names.JOINERS,
  alternative: names.ALTERNATIVES,
  hint: names.COMBINATION_HINTS,
  'lacks-next': names.LACKING_NEXT,
  'lacks-last': names.LACKING_LAST,
  'diluted-in': names.DILUTED_IN,
  purpose: names.PURPOSES,
  direction: names.DIRECTIONS,
  exception: names.EXCEPTIONS,
  denial: names.DENIALS,
  'non-medicine': names.NON_MEDICINES,
  warning: names.WARNING_WORDS,
  unknown: names.LOOK_ALIKES,
} as const;

export type WordRole = keyof typeof WORDS_BY_ROLE;

export const GRAMMAR = new Phrases<WordRole>();
for (const [role, words] of Object.entries(WORDS_BY_ROLE)) {
  for (const word of words) GRAMMAR.set(word, role as WordRole);
}
