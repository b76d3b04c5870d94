/** What the first list needs. */
import type { FirstCatalogue } from '../catalogue.ts';
import { dosage } from './dosage.ts';
import { findings } from './findings.ts';
import { lists } from './lists.ts';
import { page } from './page.ts';

export const first: FirstCatalogue = {
  language: 'en',
  locale: 'en-GB',
  lists,
  findings,
  dosage,
  page,
};
