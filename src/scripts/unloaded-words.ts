import { globSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Plugin } from 'vite';

type Words = Readonly<Record<'needsScript' | 'failed' | 'tryAgain', string>>;

/** Writes into the HTML what the page says when its script does not run, in every language, English first. */
export function unloadedWords(): Plugin {
  const languages = globSync('src/languages/??/unloaded.json')
    .map((file) => ({
      code: basename(dirname(file)),
      words: JSON.parse(readFileSync(file, 'utf8')) as Words,
    }))
    .sort(
      (one, other) =>
        Number(other.code === 'en') - Number(one.code === 'en') ||
        one.code.localeCompare(other.code),
    );
  const paragraphs = (say: (words: Words) => string): string =>
    languages.map(({ code, words }) => `<p lang="${code}">${say(words)}</p>`).join('');
  return {
    name: 'medlist-unloaded-words',
    transformIndexHtml: (html) =>
      html
        .replace(
          '<!-- each language: needsScript -->',
          paragraphs(({ needsScript }) => needsScript),
        )
        .replace(
          '<!-- each language: failed -->',
          paragraphs(({ failed, tryAgain }) => `${failed} <a href="">${tryAgain}</a>`),
        ),
  };
}
