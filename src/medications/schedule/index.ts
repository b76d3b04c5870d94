import type { Catalogue } from '../../languages/catalogue.ts';
import type { Day, Span } from '../calendar.ts';
import type { Dosage } from '../dosage/model.ts';

export const SLOTS = ['morning', 'noon', 'afternoon', 'evening', 'night'] as const;
export type Slot = (typeof SLOTS)[number];
export type Unslotted = 'no-set-time' | 'as-needed' | 'not-today' | 'ask';
export interface Dose {
  readonly slot: Slot;
}
export interface DayPlan {
  readonly doses: readonly Dose[];
  readonly unslotted: readonly Unslotted[];
}
export interface WordedDose {
  readonly slot: Slot;
  readonly amount: number | null;
  readonly amountMax?: number;
  readonly unit: string | null;
  readonly text: string;
  readonly time: string;
}
export const planDay: (dosages: readonly Dosage[], period: Span, day: Day) => DayPlan = () => ({
  doses: [],
  unslotted: ['no-set-time'],
});
export const wordDose: (dose: Dose, catalogue: Catalogue) => WordedDose = ({ slot }) => ({
  slot,
  amount: null,
  unit: null,
  text: '',
  time: '',
});
export const isEveryDay: (dosages: readonly Dosage[]) => boolean = () => false;
