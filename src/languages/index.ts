import type { Catalogue } from './catalogue.ts';

/** A file with a two-letter name is a language. Each is downloaded only when it is chosen. */
const FILES = import.meta.glob<Catalogue>('./??.ts', { import: 'default' });

export type Language = string;

export const LANGUAGES: readonly Language[] = Object.keys(FILES).map((path) => path.slice(2, 4));

export function isLanguage(code: unknown): code is Language {
  return LANGUAGES.some((language) => language === code);
}

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  const load = FILES[`./${language}.ts`];
  if (!load) throw new RangeError(`There is no catalogue for "${language}"; choose from ${LANGUAGES.join(', ')}.`);
  return load();
}
