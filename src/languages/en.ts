import type { Catalogue } from './catalogue.ts';
import { dosage } from './en/dosage.ts';
import { lists } from './en/lists.ts';
import { page } from './en/page.ts';

const catalogue: Catalogue = { language: 'en', locale: 'en-GB', lists, dosage, page };

export default catalogue;
export { views } from './en/views.ts';
