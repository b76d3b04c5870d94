import type { Catalogue } from '../../languages/catalogue.ts';
import type { Dosage, Quantity } from '../dosage/model.ts';

export interface Caution {
  readonly kind: 'as-needed' | 'maximum' | 'not-daily' | 'incomplete';
  readonly text: string;
}

export const wordDosages: (
  dosages: readonly Dosage[],
  catalogue: Catalogue,
) => { sentences: string[]; cautions: Caution[] } = () => ({ sentences: [], cautions: [] });
export const wordQuantity: (quantity: Quantity, catalogue: Catalogue) => string = ({ value, unit }) =>
  `${value} ${unit}`;
