import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { version } from '../../package.json';
import {
  TODAY,
  bundle,
  medication,
  mornings,
  named,
  order,
  report,
  to,
} from '../medications/charts.ts';
import { useCommand } from './command.ts';

const { folder, save, run, runBuilt } = useCommand();
const listJson = async (...args: string[]) =>
  JSON.parse((await run('list', ...args, '--json', '--today', TODAY)).stdout);

mkdirSync(join(folder, 'chart/products'), { recursive: true });
mkdirSync(join(folder, 'nothing'));
save(
  'chart/orders.json',
  bundle([
    order('a', {
      medicationReference: to('Medication/m'),
      requester: { display: 'Dr Ines Vale' },
      ...mornings(2, { boundsPeriod: { start: '2025-01-06' } }, { text: 'Two each morning' }),
    }),
    order('b', { status: 'entered-in-error' }),
    report('c', { ...named('Zinc'), subject: to('Patient/other') }),
  ]),
);
save('chart/products/m.json', medication('m', 'Digoxin 125 microgram tablet'));
save('chart/.DS_Store', 'hidden');
save('letter.json', { dear: 'patient' });

it('prints the documented JSON, resolving references across files', async () => {
  expect(await listJson('chart', '--patient', 'pat')).toMatchObject({
    format: 1,
    today: TODAY,
    medications: [
      {
        patient: 'Patient/pat',
        name: 'Digoxin 125 microgram tablet',
        list: 'active',
        flags: [],
        start: '2025-01-06',
        end: null,
        written: ['Two each morning'],
        worded: [expect.stringMatching(/^2\stablets in the morning/)],
        doses: [{ slot: 'morning', amount: 2, unit: 'tablet' }],
        details: expect.arrayContaining([{ label: 'Prescribed by', value: 'Dr Ines Vale' }]),
        records: ['MedicationRequest/a'],
      },
    ],
    leftOut: [
      { record: 'MedicationRequest/b', reason: 'entered-in-error' },
      { record: 'MedicationStatement/c', reason: 'other-patient' },
    ],
    notices: [{ code: 'other-patient', message: 'Records about someone else were left out.' }],
  });
});

it('prints text in the chosen language, a patient at a time', async () => {
  const { stdout } = await run('list', 'chart', '--lang', 'de', '--today', TODAY);
  expect(stdout).toMatch(
    /Patient\/other.*Zinc.*Patient\/pat.*AKTUELL.*Digoxin.*Two each morning.*2\sTabletten.*Irrtümlich eingetragen/s,
  );
});

it('labels the words of a prohibition as a warning, also beside an order', async () => {
  const saying = (text: string) => ({ dosageInstruction: [{ text }] });
  save('both.json', [
    order('a', saying('One daily')),
    order('b', { doNotPerform: true, ...saying('40 mg') }),
  ]);
  const { stdout } = await run('list', 'both.json');
  expect(stdout).toMatch(/On record, but check first\s+One daily/);
  expect(stdout).toMatch(/Note on this warning\s+40 mg/);
});

it('keeps a record from steering the terminal', async () => {
  save('escape.json', order('a', named('Zinc\u001b[2J\nDO NOT TAKE')));
  expect((await run('list', 'escape.json')).stdout).toContain('  Zinc\ufffd[2J DO NOT TAKE\n');
});

it('lists what it can read, and names what it cannot', async () => {
  const { medications, notices } = await listJson('chart', 'letter.json');
  expect(medications).toHaveLength(2);
  expect(notices).toEqual([
    {
      code: 'incomplete',
      message: expect.stringContaining('letter.json: it is not a FHIR record'),
    },
  ]);
});

it('reads a file once when it is named twice', async () => {
  save('anonymous.json', order(undefined));
  expect(
    (await listJson('anonymous.json', './anonymous.json')).medications[0].records,
  ).toHaveLength(1);
});

it.each([
  [['list', 'letter.json'], /letter\.json: it is not a FHIR record/],
  [['list', 'gone.json'], /gone\.json: it cannot be opened: no such file/],
  [['list', 'nothing'], /nothing: it is empty/],
  [['list'], /name at least one/],
  [['list', 'chart', '--today', '2025-02-30'], /--today takes a date/],
  [['list', 'chart', '--lang', 'xx'], /--lang takes one of de, en, es, fr/],
  [['list', 'chart', '--jsn'], /--jsn.*medlist list --help/s],
  [['lst'], /no command "lst"/],
])('%j exits 1 with its cause and no stack', async (args, cause) => {
  const { status, stdout, stderr } = await run(...args);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

it('prints its version, and help for every command that it names', async () => {
  expect(runBuilt('--version').stdout).toBe(`${version}\n`);
  const commands = [...(await run('--help')).stdout.matchAll(/^ {2}(\w+) {2,}[A-Z]/gm)].map(
    ([, name]) => name!,
  );
  expect(commands).toEqual(['demo', 'serve', 'list', 'check', 'rules', 'keygen', 'ehrs']);
  for (const command of commands)
    expect((await run(command, '--help')).stdout).toContain(`medlist ${command}`);
});

it.each([
  [['list', 'chart', '--lang', 'fr', '--today', TODAY], 0],
  [['list', 'gone.json'], 1],
])('as a built program, %j prints the same and exits %i', async (args, status) => {
  expect(runBuilt(...args)).toMatchObject({ ...(await run(...args)), status });
});
