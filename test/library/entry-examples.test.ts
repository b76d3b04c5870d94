/** The `@example` of the package's entry, and of each folder behind it. It sees that file's exports, and `GIVEN`. */
import { describe, expect, it } from 'vitest';
import en from '../../src/languages/en/index.ts';
import { listMedicines } from '../../src/medications/index.ts';
import { listWith } from '../../src/medications/lists/index.ts';
import { Memory } from '../../src/medications/model/index.ts';
import { shippedLimits, shippedRules, shippedTable } from '../../src/medications/shipped-table.ts';
import { Makeups } from '../../src/medications/substances/index.ts';
import {
  between,
  bundle,
  chartOf,
  fill,
  medication,
  morningDose,
  mornings,
  named,
  order,
  to,
} from '../medications/charts.ts';
import { CLINIC, exampleIn, plain, SUMMARY } from './examples.ts';

const ENTRIES = import.meta.glob<object>(
  ['/src/{library,languages,medications}/index.ts', '/src/medications/*/index.ts'],
  { eager: true },
);

const medicinesOf = (today: string, ...resources: unknown[]) =>
  listMedicines(chartOf(...resources), { today }).medicines;
const recordOf = (fields: object) => chartOf(order('a', fields)).records[0]!;

const resources = [
  order('a', { ...mornings(1), requester: { display: 'Dr Vale' } }),
  medication('7', 'Zinc'),
];
const chart = chartOf(...resources);

/** What the examples take for granted. */
const GIVEN = {
  bytes: SUMMARY,
  bundle: CLINIC,
  sources: [{ name: 'Clinic', resources: [bundle(resources)] }],
  catalogue: en,
  table: shippedTable(),
  makeups: new Makeups(shippedTable()),
  rules: shippedRules,
  chart,
  patient: 'Patient/pat',
  request: chart.resources[0],
  medicine: listMedicines(chart, { today: '2026-03-10' }).medicines[0],
  timestamp: '2026-03-10T12:00:00Z',
};

const forFiveDays = { boundsDuration: { value: 5, code: 'd' } };
const PERIOD =
  'http://hl7.org/fhir/5.0/StructureDefinition/extension-MedicationRequest.effectiveDosePeriod';

/** What one folder's example needs besides, or instead. */
const GIVEN_IN: Record<string, () => object> = {
  changes: () => ({
    medicines: medicinesOf(
      '2026-12-20',
      order('a', between('2026-01-01', '2026-12-14')),
      order('b', between('2026-12-15', undefined, 2)),
    ),
  }),
  dosage: () => ({
    taper: recordOf({
      dosageInstruction: [3, 2, 1].map((dose, sequence) =>
        morningDose(dose, forFiveDays, { sequence }),
      ),
    }).dosages,
  }),
  guides: () => ({
    request: order('a', { extension: [{ url: PERIOD, valuePeriod: { start: '2026-03-10' } }] }),
  }),
  'last-look': () => ({
    limits: shippedLimits,
    medicines: listWith(GIVEN, chartOf(order('a', mornings(500))), { today: '2026-03-10' })
      .medicines,
  }),
  schedule: () => ({
    medicine: medicinesOf('2026-03-10', order('a', mornings(1, { when: ['MORN', 'EVE'] })))[0],
  }),
  substances: () => ({
    coumadin5: recordOf(named('Coumadin 5 mg tablet')).product,
    warfarin5: recordOf(named('Warfarin 5 mg tablet')).product,
  }),
  supply: () => ({
    medicine: medicinesOf(
      '2026-06-17',
      order('a', { ...mornings(1), dispenseRequest: { numberOfRepeatsAllowed: 2 } }),
      fill('f', '2026-06-10', {
        authorizingPrescription: [to('MedicationRequest/a')],
        daysSupply: { value: 30, code: 'd' },
      }),
    )[0],
  }),
  text: () => ({
    dosages: [],
    words: {
      rendered: ['1 tab, Oral, BID'],
      notes: [],
      names: [],
      surroundings: { strengths: [] },
      memory: new Memory(),
    },
  }),
};

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** In a stated result, a bare name such as `date` stands for any value, and `, from …` is a remark. */
function statedValue(text: string) {
  const anyName = new Proxy(
    {},
    {
      has: (_, name) => name !== 'undefined',
      get: (_, name) => (typeof name === 'string' ? expect.anything() : undefined),
    },
  );
  return new Function('names', `with (names) return ${text.replace(/, from .*/, '')};`)(anyName);
}

/** A line that states no result must still have one. */
function check(actual: unknown, stated: string) {
  if (stated) expect({ actual: plain(actual) }).toMatchObject({ actual: statedValue(stated) });
  else expect(actual).toBeDefined();
}

function run(example: string, scope: object): Promise<void> {
  const code = example.replace(
    /^(?:const (.+?) = .+;|(.+);(?: \/\/ (.+))?)$/gm,
    (line, declared, expression, stated = '') =>
      declared
        ? `${line} ${declared
            .match(/\w+/g)
            .map((name: string) => `check(${name});`)
            .join(' ')}`
        : `check(${expression}, ${JSON.stringify(stated)});`,
  );
  return new AsyncFunction('scope', 'check', `with (scope) {\n${code}\n}`)(scope, check);
}

it.each(Object.keys(ENTRIES))('the example in %s gives what it states', async (path) => {
  expect.hasAssertions();
  const folder = path.split('/').at(-2)!;
  await run(exampleIn(`.${path}`), { ...GIVEN, ...GIVEN_IN[folder]?.(), ...ENTRIES[path] });
});

describe('an example fails', () => {
  it.each([
    '[1, 2].length; // 3',
    '[{ a: 1 }]; // [{ a, b }]',
    'const { gone } = {};',
    'renamed();',
  ])('when it is %s', (example) => expect(run(example, {})).rejects.toThrow());
});
