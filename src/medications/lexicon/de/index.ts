/** German, as written in Germany, Austria and Switzerland. Model-written. */
import type { Lexicon } from '../lexicon.ts';
import { allergies } from './allergies.ts';
import { body } from './body.ts';
import { context } from './context.ts';
import { directions } from './directions.ts';
import { measures } from './measures.ts';
import { names } from './names.ts';
import { records } from './records.ts';

export const lexicon: Lexicon = {
  language: 'de',
  measures,
  body,
  directions,
  context,
  names,
  allergies,
  records,
};
