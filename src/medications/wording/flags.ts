/** The sentences for an entry's flags. */
import {
  CONCERN_FLAGS,
  formatDate,
  lookUp,
  type Concern,
  type Flag,
  type Medicine,
} from '../model/index.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { nameOf } from './describe.ts';
import { capitalise, list } from './phrases.ts';

export interface FlagLine {
  readonly flag: Flag;
  readonly text: string;
}

function wordConcern(concern: Concern, catalogue: MedicationCatalogue): string {
  const { language, locale, dosage } = catalogue;
  const words = catalogue.lists.concerns;
  switch (concern.kind) {
    case 'allergy':
      return words.allergy(concern.allergy);
    case 'weekly':
      return capitalise(words.weekly(concern.substance(language)));
    case 'old':
      return words.old(formatDate(concern.date, locale));
    case 'shared': {
      const substances = concern.substances.map((nameIn) => nameIn(language));
      return words.shared(nameOf(concern.other, catalogue).text, list(substances, dosage.and));
    }
    case 'stopped': {
      const { recorded, statusReason } = concern.other;
      const date = recorded ? formatDate(recorded, locale) : '';
      return words.stopped(nameOf(concern.other, catalogue).text, date, statusReason?.text ?? '');
    }
    default:
      return words[concern.kind](nameOf(concern.other, catalogue).text);
  }
}

/** In order of weight. A flag has a sentence for each thing that it is about. */
export function flagLinesOf(
  { flags, concerns }: Medicine,
  catalogue: MedicationCatalogue,
): FlagLine[] {
  return flags.flatMap((flag) => {
    const named = concerns
      .filter(({ kind }) => CONCERN_FLAGS[kind] === flag)
      .map((one) => wordConcern(one, catalogue));
    const plain = lookUp(catalogue.lists.flags, flag);
    return [...new Set(named.length || !plain ? named : [plain])].map((text) => ({ flag, text }));
  });
}
