/** Statements that there is nothing to list, such as "No known drug allergies". */
import { allRows } from './languages.ts';
import type { AbsencePart } from './lexicon.ts';
import { PhraseTable } from './phrase-table.ts';

/** From the widest. */
const SUBJECTS = ['allergies', 'drugAllergies', 'otherAllergies', 'medicines'] as const;
type Subject = (typeof SUBJECTS)[number];

export interface Absence {
  /** Undefined where the text does not say of what there is none. */
  readonly of: Subject | undefined;
  /** False where it says only that nothing was recorded. */
  readonly known: boolean;
}

type Part = AbsencePart | 'pause';

const ABBREVIATIONS = {
  noMedicines: ['negation', 'medicines'],
  noAllergies: ['negation', 'allergies'],
  noDrugAllergies: ['negation', 'drugAllergies'],
} as const;

const isAbbreviation = (key: string): key is keyof typeof ABBREVIATIONS => key in ABBREVIATIONS;
const isSubject = (part: Part): boolean => SUBJECTS.some((subject) => subject === part);

const PARTS = new PhraseTable<readonly Part[]>(
  allRows(({ records }) => records.absence).map(([key, phrases]) => [
    isAbbreviation(key) ? ABBREVIATIONS[key] : [key],
    phrases,
  ]),
).add(['.', ',', ';', ':', '-'], ['pause']);

/** In "No drug allergies, latex allergy" the second subject is not denied. */
function deniesEverySubject(parts: readonly Part[]): boolean {
  const telling = parts.filter((part) => part !== 'unrecorded');
  return (
    telling[0] === 'negation' &&
    telling.every((part, index) => {
      const before = telling[index - 1];
      return !isSubject(part) || before === 'negation' || before === 'link';
    })
  );
}

/** Undefined unless every word is understood: "No known allergies except penicillin" names an allergy. */
export function absenceIn(text: string): Absence | undefined {
  const parts = PARTS.explain(text)
    ?.flat()
    .filter((part) => part !== 'filler');
  if (!parts) return undefined;
  const [first, ...others] = parts.filter((part) => part !== 'pause');
  if (!others.length && (first === 'none' || first === 'notKnown'))
    return { of: undefined, known: first === 'none' };

  const of = SUBJECTS.find((subject) => parts.includes(subject));
  const known = !parts.includes('unrecorded') && !parts.includes('notKnown');
  return deniesEverySubject(parts) && (of || !known) ? { of, known } : undefined;
}
