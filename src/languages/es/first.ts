/** What the first list needs. */
import type { FirstCatalogue } from '../catalogue.ts';
import { dosage } from './dosage.ts';
import { findings } from './findings.ts';
import { lists } from './lists.ts';
import { page } from './page.ts';

/**
 * Spain's "50.000 unidades" reads as fifty in Mexico and the US, and their "50,000" as fifty in Spain. Costa Rica
 * groups with a space, "50 000", which is one number everywhere. Its comma is then only ever a decimal sign, and
 * "2,5" or "0,125" cannot be taken for thousands.
 */
const locale = 'es-CR';

export const first: FirstCatalogue = { language: 'es', locale, lists, findings, dosage, page };
