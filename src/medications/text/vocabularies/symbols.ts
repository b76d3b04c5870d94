/** What is written alike in every language. Model-written. */
import type { Vocabulary } from '../vocabulary.ts';

export const SYMBOLS: Pick<Vocabulary, 'units' | 'routes' | 'phrases'> = {
  units: {
    min: ['min.'],
    h: ['h'],
    ug: ['µg', 'mcg'],
    mg: ['mg.'],
    g: ['g'],
    ml: ['ml.'],
    mmol: ['mmol'],
    meq: ['meq'],
  },
  routes: {
    mouth: ['po', 'per os', 'oral'],
    tongue: ['sl', 'sublingual'],
    underSkin: ['sc'],
    vein: ['iv'],
  },
  phrases: {
    amount: ['{amount}'],
    totalAmount: ['= {amount}'],
    countOfStrength: ['{number} {amount} {unit}'],
    strength: ['{amount} {unit}'],
    scheme: ['{scheme} [{unit}]'],
    every: ['{periodly}', '/ {time}'],
    per: ['/ {period}'],
    inDayPart: ['{dayPart}'],
    furtherEvent: ['{event}'],
    furtherClock: ['{clock}'],
    weekdays: ['[/] {weekday}'],
    and: ['&', '+'],
  },
};
