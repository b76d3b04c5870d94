import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import en from '../../src/languages/en/index.ts';
import { listMedicines, noticeText, reasonsOf } from '../../src/medications/index.ts';
import {
  RXNORM,
  TODAY,
  between,
  chartOf,
  listsOf,
  medication,
  mornings,
  named,
  order,
  report,
  summarise,
  to,
} from './charts.ts';

const RUNS = { seed: 20250311, numRuns: 300 };
const oneOf = fc.constantFrom;
const date = oneOf(
  undefined,
  '2019',
  '2024-06-01',
  '2025-03',
  '2025-03-11',
  '2025-03-11T08:00:00Z',
  '2025-09-01',
);
const link = fc.nat(7).map((index) => to(`MedicationRequest/r${index}`));
const modifierExtension = [{ url: 'https://ehr.example/negated' }];

const fields = fc.record({
  medicine: fc
    .tuple(
      oneOf(
        'Ramipril',
        'Ramipril 5 mg',
        'RAMIPRIL 5MG',
        'Ramipril 10 mg',
        'Tritace 10 mg',
        undefined,
      ),
      oneOf('', RXNORM),
      oneOf('1', '2'),
    )
    .map((parts) => named(...parts)),
  dosage: fc.oneof(
    fc.constant({}),
    oneOf(1, 2).map((count) => mornings(count)),
    fc.tuple(date, date).map((dates) => between(...dates)),
  ),
  rest: fc.record(
    {
      status: oneOf(
        'active',
        'active',
        'active',
        'on-hold',
        'stopped',
        'completed',
        'not-taken',
        'draft',
        'unknown',
        'entered-in-error',
      ),
      intent: oneOf('order', 'order', 'plan', 'proposal', 'option'),
      doNotPerform: oneOf(false, false, true),
      modifierExtension: oneOf([], [], [], modifierExtension),
      subject: oneOf('pat', 'pat', 'pat', 'other').map((id) => to(`Patient/${id}`)),
      identifier: oneOf('1', '2').map((value) => [{ system: 'urn:x', value }]),
      authoredOn: date,
      basedOn: link,
      priorPrescription: link,
    },
    { requiredKeys: [] },
  ),
  make: oneOf(order, order, report),
});

const records = fc
  .array(fields, { maxLength: 8 })
  .map((all) =>
    all.map(({ medicine, dosage, rest, make }, index): any =>
      make(`r${index}`, { ...medicine, ...dosage, ...rest }),
    ),
  );
const idsIn = ({ entries, leftOut }: ReturnType<typeof listsOf>) => [
  ...entries.flatMap(({ ids }) => ids.split(' ')),
  ...leftOut.map((line) => line.split(' ')[0]),
];

it('shows every record exactly once, even when each is read twice', async () => {
  await fc.assert(
    fc.property(records, oneOf(undefined, 'pat'), (all, patient) => {
      expect(idsIn(summarise(chartOf(...all, ...structuredClone(all)), patient)).sort()).toEqual(
        all.map(({ id }) => id),
      );
    }),
    RUNS,
  );
});

it('gives the same lists and keys in any order, also when ids clash or are missing', async () => {
  const sloppy = fc
    .tuple(records, fc.array(oneOf({}, {}, { id: 'r0' }, { id: undefined }), { minLength: 8 }))
    .map(([all, ids]) => all.map((record, index) => ({ ...record, ...ids[index] })));
  const shuffled = sloppy.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  await fc.assert(
    fc.property(shuffled, ([one, other]) => {
      expect(listsOf(...other)).toEqual(listsOf(...one));
    }),
    RUNS,
  );
});

it('never makes something to take from a prohibition, an error or an unknown modifier', async () => {
  await fc.assert(
    fc.property(records, (all) => {
      const unsafe = new Set(
        all
          .filter(
            (one) =>
              one.doNotPerform ||
              one.modifierExtension?.length ||
              one.status === 'entered-in-error',
          )
          .map(({ id }) => id),
      );
      for (const { list, deciding, history } of listMedicines(chartOf(...all), { today: TODAY })
        .medicines) {
        if (list !== 'active' && list !== 'planned') continue;
        expect(deciding.filter(({ origin }) => unsafe.has(origin.resource.id))).toEqual([]);
        expect(
          history.filter((verdict) => verdict.list === 'avoid' || verdict.why === 'not-understood'),
        ).toEqual([]);
      }
      const alone = all.filter(({ id }) => unsafe.has(id));
      expect(
        listsOf(...alone).entries.flatMap(({ worded, doses }) => [...worded, ...doses]),
      ).toEqual([]);
    }),
    RUNS,
  );
});

it('never merges different strengths or different patients', async () => {
  await fc.assert(
    fc.property(records, (all) => {
      for (const { ids } of listsOf(...all).entries) {
        const merged = all.filter(({ id }) => ids.split(' ').includes(id));
        const strengths = merged.flatMap(
          (one) => one.medicationCodeableConcept.text?.match(/\d+/) ?? [],
        );
        expect(new Set(strengths).size).toBeLessThanOrEqual(1);
        expect(new Set(merged.map(({ subject }) => subject.reference)).size).toBe(1);
      }
    }),
    RUNS,
  );
});

it('never throws, or loses a record, whatever JSON stands where', async () => {
  const key = oneOf(
    ...`status intent subject medication medicationReference medicationCodeableConcept concept reference coding code text display
    contained ingredient item strength dosageInstruction dose timing repeat extension url effectivePeriod start end meta note
    identifier basedOn priorPrescription category reason requester adherence dispenseRequest link other name issue entry toString`.split(
      /\s+/,
    ),
  );
  const { junk } = fc.letrec((tie) => ({
    junk: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      oneOf('Medication/m', '#', '2025'),
      fc.array(tie('junk'), { maxLength: 2 }),
      fc.dictionary(key, tie('junk'), { maxKeys: 4 }),
    ),
  }));
  const parts = fc.dictionary(key, junk, { maxKeys: 8 });
  await fc.assert(
    fc.property(parts, parts, fc.jsonValue(), (one, other, anything) => {
      const others = ['Patient', 'OperationOutcome', 'Bundle'].map((resourceType) => ({
        ...other,
        resourceType,
      }));
      const chart = chartOf(
        order('a', one),
        report('b', { medicationReference: to('Medication/m'), ...one }),
        medication('m', undefined, other),
        ...others,
        anything,
      );
      const lists = summarise(chart);
      expect(idsIn(lists).sort()).toEqual(['a', 'b']);
      for (const notice of lists.notices) {
        const sentence = en.lists.notices[notice.cause];
        expect(sentence).toMatch(/^[A-Z].+\.$/);
        expect(noticeText(notice, en)).toBe(
          notice.detail ? `${sentence} (${notice.detail})` : sentence,
        );
      }
      for (const medicine of listMedicines(chart, { today: TODAY }).medicines)
        reasonsOf(medicine, en);
    }),
    { ...RUNS, numRuns: 1000 },
  );
});

it('keeps a record that is nested beyond reason, as not understood', () => {
  let extension = {};
  for (let depth = 0; depth < 50_000; depth++) extension = { extension };
  expect(listsOf(order('a', extension), order(undefined, extension)).entries).toMatchObject([
    { list: 'review', why: 'not-understood' },
  ]);
});

it('merges a lifetime of one medicine into one entry', () => {
  const renewals = Array.from({ length: 20_000 }, (_, index) =>
    order(`r${index}`, { ...mornings(1), basedOn: [to(`MedicationRequest/r${index + 1}`)] }),
  );
  expect(summarise(chartOf(renewals)).entries).toMatchObject([
    { list: 'active', doses: ['morning 1'] },
  ]);
});
