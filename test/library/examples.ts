/** Examples, taken from where they stand. A line such as `sum; // 3` states a result. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, mornings, order } from '../medications/charts.ts';
import { activity, document, medicines } from '../medications/files/documents.ts';
import { zipOf } from '../medications/files/zips.ts';

export const CLINIC = bundle([order('a', mornings(1))]);
export const SUMMARY = Buffer.from(document(medicines(activity('Ramipril 5 mg tablet'))));

/** The body of a file's `@example`. */
export function exampleIn(path: string) {
  const [, comment] = /@example\n(.*?)\n \*\//s.exec(readFileSync(path, 'utf8'))!;
  return comment!.replace(/^ \* ?/gm, '');
}

/** Sentences keep a number and its unit together with a no-break space, which an example cannot show. */
export const plain = (value: unknown) =>
  value && JSON.parse(JSON.stringify(value).replace(/\s/gu, ' '));

const asProgram = (code: string) => `import { deepStrictEqual } from 'node:assert';
const check = (actual, stated) => deepStrictEqual((${plain})(actual), stated);
${code.replace(/^(.+); \/\/ (.+)$/gm, 'check($1, $2);')}`;

/** The page's code blocks, as modules that fail where a result is not the stated one. */
export const PAGE_PROGRAMS = [
  ...readFileSync('docs/library.md', 'utf8').matchAll(/^```js\n(.*?)^```/gms),
].map(([, code]) => asProgram(code!));

/** The files that those programs open. */
export function savePageFiles(folder: string) {
  writeFileSync(join(folder, 'summary.xml'), SUMMARY);
  writeFileSync(join(folder, 'export.zip'), zipOf({ 'summary.xml': SUMMARY }));
  writeFileSync(join(folder, 'clinic.json'), JSON.stringify(CLINIC));
}
