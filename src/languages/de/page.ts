import type { PageCatalogue } from '../en/page.ts';

export const page: PageCatalogue = {
  language: 'Sprache',
};
