import { supplyOf } from '../../src/medications/supply/index.ts';
import { describe, expect, it } from 'vitest';
import en from '../../src/languages/en/index.ts';
import { checkChart } from '../../src/medications/check/check-chart.ts';
import { listMedicines, nameOf, readChart } from '../../src/medications/index.ts';
import { dayPlanOf } from '../../src/medications/schedule/day-plan.ts';
import { wordDose } from '../../src/medications/wording/dose.ts';
import { sandboxPatients } from '../../src/sandbox/patients/index.ts';

/** The first word of each entry's name, by list. */
const EXPECTED: Record<string, Record<string, string>> = {
  margaret: {
    avoid: 'Ibuprofen',
    review: 'Omeprazole',
    active:
      'Acetaminophen Alendronate Apixaban Atorvastatin Folic Furosemide Levothyroxine Lisinopril Metformin Methotrexate Metoprolol Prednisone Vitamin',
    planned: 'Metformin',
    historical: 'Amlodipine Doxycycline Simvastatin Warfarin',
  },
  dennis: {
    avoid: 'NSAIDs',
    review: 'Lisinopril',
    active: 'Advil Augmentin Coumadin Metformin Methotrexate Percocet Tamsulosin Tylenol Warfarin',
  },
  amara: { active: 'Beclometasone Ferrous Salbutamol', historical: 'Montelukast' },
  carlos: { review: 'Simvastatin', active: 'Amlodipine Hydrochlorothiazide Loratadine' },
  walter: { review: 'Furosemide', active: 'Carvedilol', planned: 'Furosemide' },
  ingrid: { active: 'Baldrian Bisoprolol Candesartan Cefuroxim', historical: 'Ramipril' },
  juergen: {
    active: 'Acetylsalicylsäure Atorvastatin Clopidogrel Paracetamol',
    historical: 'Atorvastatin',
  },
  lukas: { active: 'Ibuprofen L-Thyroxin Pantoprazol', historical: 'Cetirizin' },
  helene: { active: 'Amlodipine Ceftriaxone Lévothyroxine Paracétamol', planned: 'Atorvastatine' },
  noor: { active: 'Basal', historical: 'Bolus' },
  priya: { active: 'Adoport Levetiracetam', historical: 'Nitrofurantoin' },
  femke: { active: 'ETHINYLESTRADIOL/LEVONORGESTREL FERROFUMARAAT FUROSEMIDE' },
  hanna: { active: 'Candesartan Phenprocoumon Polidocanol' },
  sam: {},
};

function open(id: string, today: string) {
  const patient = sandboxPatients(today).find((one) => one.id === id)!;
  const chart = readChart([{ name: id, resources: patient.resources }]);
  return { patient, chart, ...listMedicines(chart, { today, patient: id }) };
}

describe.each(Object.keys(EXPECTED))('%s', (id) => {
  it.each(['2026-12-21', '2028-02-29', '2031-01-01'])('has the same lists on %s', (today) => {
    const { medicines, notices } = open(id, today);
    const lists = Object.groupBy(medicines, ({ list }) => list);
    const names = Object.entries(lists).map(([list, entries]) => [
      list,
      entries
        .map(({ lead }) => nameOf(lead, en).text.split(' ')[0])
        .sort()
        .join(' '),
    ]);
    expect(Object.fromEntries(names)).toEqual(EXPECTED[id]);
    expect(notices).toEqual([]);
  });

  it('passes the check of its profile, in its version of FHIR', () => {
    const { patient, chart } = open(id, '2026-12-21');
    const checked = checkChart(chart, { catalogue: en });
    expect(checked.flatMap(({ violations }) => violations)).toEqual([]);
    expect(checked.filter(({ version }) => version !== patient.version)).toEqual([]);
  });

  it('refers to nothing that is not in the chart', () => {
    const { chart } = open(id, '2026-12-21');
    const dangling = chart.resources.flatMap((from) =>
      [...JSON.stringify(from.resource).matchAll(/"reference":"([^"]+)"/g)]
        .filter(([, reference]) => !chart.resolve({ reference }, from))
        .map(([, reference]) => reference),
    );
    expect(dangling).toEqual([]);
  });
});

it('starts with Margaret, and can put all charts on one server', () => {
  const patients = sandboxPatients('2026-12-21');
  expect(patients.map(({ id }) => id)).toEqual(Object.keys(EXPECTED));
  const keys = patients.flatMap(({ resources }) =>
    resources.map(({ resourceType, id }) => `${resourceType}/${id}`),
  );
  expect(new Set(keys).size).toBe(keys.length);
});

it('Dennis shows every cross-check', () => {
  const flags = open('dennis', '2026-12-21').medicines.map(({ lead, flags }) => [
    nameOf(lead, en).text.split(' ')[0],
    flags.join(),
  ]);
  expect(Object.fromEntries(flags)).toEqual({
    NSAIDs: '',
    Lisinopril: 'conflict',
    Advil: 'conflict,interaction',
    Augmentin: 'allergy-match',
    Coumadin: 'possible-duplicate,interaction',
    Warfarin: 'possible-duplicate,interaction',
    Metformin: 'directions-differ',
    Methotrexate: 'usually-weekly,interaction',
    Percocet: 'shares-substance',
    Tylenol: 'shares-substance',
    Tamsulosin: 'old-record',
  });
});

describe('Margaret', () => {
  const MONDAY = '2026-12-21';
  const { medicines, leftOut } = open('margaret', MONDAY);
  const entry = (name: string) =>
    medicines.find(({ lead }) => nameOf(lead, en).text.startsWith(name))!;
  const doses = (name: string, day: string) =>
    dayPlanOf(entry(name), day)
      .doses.map((dose) => wordDose(dose, en))
      .map(({ slot, amount }) => `${slot} ${amount}`);

  it('has no false warning', () => {
    expect(medicines.flatMap(({ concerns }) => concerns)).toEqual([]);
  });

  it('has fills, and one medicine that is about to run out', () => {
    expect(supplyOf(entry('Apixaban'), MONDAY)).toMatchObject({
      refillsLeft: 1,
      lastsUntil: { text: '2027-01-10' },
    });
    expect(medicines.filter((one) => supplyOf(one, MONDAY)?.runsOutSoon)).toEqual([
      entry('Levothyroxine'),
    ]);
  });

  it('is in the middle of a taper', () => {
    expect([doses('Prednisone', MONDAY), doses('Prednisone', '2026-12-26')]).toEqual([
      ['morning 2'],
      ['morning 1'],
    ]);
  });

  it('takes methotrexate on Mondays only', () => {
    expect([doses('Methotrexate', MONDAY), doses('Methotrexate', '2026-12-22')]).toEqual([
      ['evening 4'],
      [],
    ]);
  });

  it('has renewals, a pause, a conflict, something self-bought and an error', () => {
    expect(entry('Lisinopril').history).toHaveLength(13);
    expect(entry('Alendronate').flags).toContain('paused');
    expect(entry('Omeprazole').flags).toContain('conflict');
    expect(entry('Vitamin').flags).toContain('patient-reported');
    expect(leftOut.map(({ record, reason }) => [record.key, reason])).toEqual([
      ['MedicationRequest/margaret-hydralazine', 'entered-in-error'],
    ]);
  });
});
