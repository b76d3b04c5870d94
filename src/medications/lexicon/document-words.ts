import type { Documents } from './lexicon.ts';

/** Every language's words for clinical documents. */
export const DOCUMENT_WORDS = import.meta.glob<Documents>('./??/documents.ts', {
  eager: true,
  import: 'documents',
});
