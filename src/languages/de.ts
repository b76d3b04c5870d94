import type { Catalogue } from './catalogue.ts';
import { dosage } from './de/dosage.ts';
import { lists } from './de/lists.ts';
import { page } from './de/page.ts';

const catalogue: Catalogue = { language: 'de', locale: 'de-DE', lists, dosage, page };

export default catalogue;
export { views } from './de/views.ts';
