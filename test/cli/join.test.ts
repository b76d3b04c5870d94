import { expect, it } from 'vitest';
import { allergy, bundle, mornings, named, order, TODAY } from '../medications/charts.ts';
import { useCommand } from './command.ts';

const { run, save } = useCommand();

const person = (birthDate: string) => ({
  resourceType: 'Patient',
  id: 'pat',
  name: [{ text: 'Imke Tarrow' }],
  birthDate,
});
const taking = (name: string) => order('1', { ...named(name), ...mornings(1) });
const rash = { reaction: [{ manifestation: [{ text: 'Rash' }] }] };

save(
  'clinic.json',
  bundle([person('1948-06-07'), taking('Warfarin 5 mg tablet'), allergy('Penicillin', rash)]),
);
save('hospital.json', bundle([person('1948-06-07'), taking('Coumadin 2 mg tablet')]));
save('husband.json', bundle([person('1946-01-02'), taking('Coumadin 5 mg tablet')]));

const list = (...args: string[]) => run('list', ...args, '--today', TODAY);

it('--join cross-checks two sources that use the same ids, and names each', async () => {
  const { medications } = JSON.parse(
    (await list('clinic.json', 'hospital.json', '--join', '--json')).stdout,
  );
  const doubled = (name: string, source: string, other: string) => ({
    name,
    sources: [source],
    substances: ['warfarin'],
    doses: [],
    warnings: [{ flag: 'possible-duplicate', message: expect.stringContaining(other) }],
  });
  expect(medications).toMatchObject([
    doubled('Coumadin 2 mg tablet', 'hospital.json', 'Warfarin 5 mg'),
    doubled('Warfarin 5 mg tablet', 'clinic.json', 'Coumadin 2 mg'),
  ]);
});

it('--join refuses two birth dates, and prints no list', async () => {
  const { status, stdout, stderr } = await list('clinic.json', 'husband.json', '--join');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/birth dates differ.*clinic\.json.*1948.*husband\.json.*1946/);
});

it('allergies are printed as text and as JSON', async () => {
  expect((await list('clinic.json')).stdout).toMatch(/ALLERGIES.*Penicillin – Rash/s);
  expect(JSON.parse((await list('clinic.json', '--json')).stdout).allergies).toEqual([
    { patient: 'Patient/pat', name: 'Penicillin', reactions: ['Rash'], notes: [], remarks: [] },
  ]);
});
