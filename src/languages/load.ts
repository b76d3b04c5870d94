import type { Catalogue, FirstCatalogue } from './catalogue.ts';

export type Language = string;

// A folder with a two-letter name is a language. Only its own name is in the page's first script.
const NAMES = import.meta.glob<string>('./??/name.ts', { eager: true, import: 'ownName' });
const FIRST_PARTS = import.meta.glob<FirstCatalogue>('./??/first.ts', { import: 'first' });
const WHOLES = import.meta.glob<Catalogue>('./??/index.ts', { import: 'default' });

export const LANGUAGES: readonly Language[] = Object.keys(NAMES).map((path) => path.slice(2, 4));

export function isLanguage(code: unknown): code is Language {
  return LANGUAGES.some((language) => language === code);
}

function fileOf<T>(files: Readonly<Record<string, T>>, language: Language, name: string): T {
  const file = files[`./${language}/${name}`];
  if (file) return file;
  throw new RangeError(
    `There is no catalogue for "${language}"; choose from ${LANGUAGES.join(', ')}.`,
  );
}

/** In the language itself, so that it is found without reading the current one. */
export function ownNameOf(language: Language): string {
  return fileOf(NAMES, language, 'name.ts');
}

export async function loadFirstCatalogue(language: Language): Promise<FirstCatalogue> {
  return fileOf(FIRST_PARTS, language, 'first.ts')();
}

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  return fileOf(WHOLES, language, 'index.ts')();
}
