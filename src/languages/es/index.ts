/** Spanish. Model-written, and not yet checked by a clinician. */
import { joinLabels, type Catalogue } from '../catalogue.ts';
import { connection } from './connection.ts';
import { first } from './first.ts';
import { help } from './help.ts';
import { start } from './start.ts';
import { views } from './views.ts';

const catalogue: Catalogue = {
  ...first,
  views: { ...views, ...connection, start, help },
  labels: joinLabels(import.meta.glob('./profiles/*.json', { eager: true, import: 'default' })),
};

export default catalogue;
