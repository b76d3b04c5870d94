import type { Catalogue } from './catalogue.ts';
import { dosage } from './fr/dosage.ts';
import { lists } from './fr/lists.ts';
import { page } from './fr/page.ts';

const catalogue: Catalogue = { language: 'fr', locale: 'fr-FR', lists, dosage, page };

export default catalogue;
export { views } from './fr/views.ts';
