import type { DosageCatalogue } from '../../medications/word/catalogue.ts';

export const dosage: DosageCatalogue = { incomplete: '' };
