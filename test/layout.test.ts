import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ORDER } from '../eslint.layout.js';

const eslint = new ESLint();

async function complaints(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages
    .filter(({ ruleId }) => ruleId === 'import-x/no-restricted-paths')
    .map(({ message }) => message);
}

it.each([
  ['src/medications/model/x.ts', "import type { A } from '../read/index.ts';", /one way/],
  ['src/medications/lists/x.ts', "import { a } from '../read/chart.ts';", /index\.ts/],
  ['src/medications/wording/x.ts', "import type { A } from '../../languages/index.ts';", /one way/],
  ['src/edge/smart/x.ts', "import { a } from '../fhir/index.ts';", /one way/],
  ['src/edge/fhir/x.ts', "import { a } from '../../medications/fhir/index.ts';", /never share/],
  ['web/state/x.ts', "void import('../today/index.ts');", /one way/],
  [
    'web/lists/X.svelte',
    `<script lang="ts">import A from '../components/Note.svelte';</script>`,
    /index\.ts/,
  ],
])('%s may not %s', async (file, code, message) => {
  expect(await complaints(file, code)).toEqual([expect.stringMatching(message)]);
});

it('a folder may import the entry point of one before it', async () => {
  expect(
    await complaints('src/medications/lists/x.ts', "import { a } from '../read/index.ts';"),
  ).toEqual([]);
});

it.each(Object.keys(ORDER))(
  'each folder of %s has a place in the order, and an example',
  (parent) => {
    const folders = readdirSync(parent, { withFileTypes: true })
      .filter((one) => one.isDirectory() && !['public', 'styles'].includes(one.name))
      .map(({ name }) => name);
    expect(ORDER[parent]).toEqual(expect.arrayContaining(folders));
    for (const folder of folders.filter((name) => name !== 'scripts')) {
      const entry = ['index.ts', 'worker.ts']
        .map((name) => `${parent}/${folder}/${name}`)
        .find(existsSync);
      expect(readFileSync(entry!, 'utf8'), entry).toContain('@example');
    }
  },
);
