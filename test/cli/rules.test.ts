import { readdirSync, readFileSync } from 'node:fs';
import { marked, type Tokens } from 'marked';
import { expect, it } from 'vitest';
import { allergy, bundle, TODAY } from '../medications/charts.ts';
import { taken } from '../medications/lists/warned.ts';
import { useCommand } from './command.ts';

const { run, runBuilt, save } = useCommand();

/** Every text in a table but its keys, which for a harm stand for a sentence. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Object.entries(value as object).flatMap(([key, part]) =>
    key === 'harm' || typeof part === 'boolean' || typeof part === 'number' ? [] : textsIn(part),
  );
}

it('rules prints all that each shipped table says, bases included', () => {
  const { status, stdout } = runBuilt('rules');
  expect([status, stdout.includes('no clinician has checked them')]).toEqual([0, true]);
  for (const file of readdirSync('substances')) {
    const texts = new Set(textsIn(JSON.parse(readFileSync(`substances/${file}`, 'utf8'))));
    expect(
      [...texts].filter((text) => !stdout.includes(text)),
      file,
    ).toEqual([]);
  }
});

it('rules prints whole Markdown tables, with each harm in words', async () => {
  const { stdout } = await run('rules');
  const tables = marked.lexer(stdout).filter(({ type }) => type === 'table') as Tokens.Table[];
  const counts = [...stdout.matchAll(/^- .* \((\d+)\)$/gm)].map(([, count]) => Number(count));
  expect(tables.map(({ rows }) => rows.length)).toEqual(counts);
  expect(stdout).toContain('| anticoagulants | nsaids | can cause serious bleeding |');
  expect(stdout).not.toMatch(/undefined|\[object/);
});

save(
  'chart.json',
  bundle([
    taken('a', 'Ibuprofen 400 mg'),
    taken('b', 'Warfarin 5 mg', { dosageInstruction: [] }),
    taken('c', 'Zorblatinib'),
    taken('d', 'Quuxamab'),
    allergy('Frobamycin'),
  ]),
);

it('list says once what was not checked, and that a missing anticoagulant cannot wait', async () => {
  const { stdout } = await run('list', 'chart.json', '--today', TODAY);
  expect(stdout.match(/fully check.*/g)).toEqual([
    expect.stringMatching(/Quuxamab; Zorblatinib.*Frobamycin/),
  ]);
  expect(stdout).toMatch(/serious bleeding.*missed dose can harm/s);
});

it('list --no-interactions leaves them out, and says so', async () => {
  const { stdout } = await run('list', 'chart.json', '--today', TODAY, '--no-interactions');
  expect(stdout).not.toContain('bleeding');
  expect(stdout).toContain('does not check here how your medicines affect each other');
});
