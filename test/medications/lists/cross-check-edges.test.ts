/** Where each cross-check and stop rule begins and ends: a chart on either side of every condition. */
import { describe, expect, it } from 'vitest';
import { allergy, coded, medication, named, order, report, SNOMED, to } from '../charts.ts';
import { dosageOf, medicineOf, medicinesOf, ordered, warningsOf } from '../last-look/orders.ts';

const [OLD, MIDDLE, NEW] = ['2025-01-01', '2025-02-01', '2025-03-01'];
const DAILY = '1 dose, 1/d';
const CLINIC = {
  category: [
    coded('http://terminology.hl7.org/CodeSystem/medicationrequest-category', 'inpatient'),
  ],
};
const PAUSED = { status: 'on-hold' };
const STOPPED = { status: 'stopped' };
const ATC = 'http://www.whocc.no/atc';

const taken = (
  id: string,
  name: string,
  authoredOn: string | undefined,
  fields = {},
  short = DAILY,
) => ordered(id, name, short, { authoredOn, ...fields });
const told = (
  id: string,
  name: string,
  dateAsserted: string | undefined,
  status = 'active',
  fields = {},
) => report(id, { ...named(name), dateAsserted, status, ...fields });
const made = (id: string, name: string | undefined, ...parts: string[]) =>
  medication(id, name, { ingredient: parts.map((text) => ({ itemCodeableConcept: { text } })) });
const of = (id: string) => ({
  medicationCodeableConcept: undefined,
  medicationReference: to(`Medication/${id}`),
});

const CHECKED = ['duplicate', 'due-once', 'shared', 'stopped', 'prohibited', 'allergy', 'weekly'];
/** The cross-checks' findings on the entry that holds record `a`. */
const found = (...chart: unknown[]) =>
  medicineOf('a', ...chart)
    .findings.map(({ kind }) => kind)
    .filter((kind) => CHECKED.includes(kind))
    .join();

describe('two entries with one substance', () => {
  const pair = (one: string, other: string, names = ['Warfarin 5 mg', 'Warfarin 2 mg']) =>
    found(taken('a', names[0]!, OLD, {}, one), taken('b', names[1]!, NEW, {}, other));

  it.each([
    [DAILY, `${DAILY}; 1 dose, prn`, 'duplicate'],
    ['1 dose, on mon', '1 dose, on tue', 'shared'],
    ['1 dose, on mon', '1 dose, on mon tue', 'duplicate'],
    ['1 dose, on mon', `1 dose, on tue; ${DAILY}`, 'duplicate'],
    [`${DAILY}, oral`, `${DAILY}, rectal`, 'shared'],
    [`${DAILY}, oral`, `${DAILY}; 1 dose, prn, rectal`, 'shared'],
  ])('taken %s and %s: %s', (one, other, kind) => expect(pair(one, other)).toBe(kind));

  it.each([
    ['one is given by a clinic', 'Warfarin 2 mg', {}, CLINIC, 'shared'],
    ['both are given by a clinic', 'Warfarin 2 mg', CLINIC, CLINIC, ''],
    ['another strength is paused', 'Warfarin 2 mg', {}, PAUSED, 'shared'],
    ['the same product is paused', 'Coumadin 5 mg', {}, PAUSED, 'duplicate'],
    ['two strengths were ordered on one day', 'Warfarin 2 mg', {}, { authoredOn: OLD }, 'shared'],
    [
      'one product was ordered twice on one day',
      'Warfarin sodium 5 mg',
      {},
      { authoredOn: OLD },
      'due-once',
    ],
    ['one of that day has no strength', 'Coumadin', {}, { authoredOn: OLD }, 'duplicate'],
  ])('where %s', (_, name, own, other, kind) =>
    expect(found(taken('a', 'Warfarin 5 mg', OLD, own), taken('b', name, NEW, other))).toBe(kind),
  );

  it('are not doubled by a course that may be finished', () => {
    const old = taken('b', 'Amoxil 250 mg', '2024-01-01', {}, `${DAILY}, for 5 d`);
    expect(found(taken('a', 'Amoxicillin 500 mg', NEW), old)).toBe('');
  });

  it('are doubled by an entry in conflict, one of whose records is current', () => {
    const doubt = told('c', 'Warfarin 2 mg', NEW, 'active', {
      implicitRules: 'https://ehr.example/rules',
    });
    expect(found(taken('a', 'Warfarin 5 mg', OLD), taken('b', 'Warfarin 2 mg', NEW), doubt)).toBe(
      'duplicate',
    );
  });

  const at = (id: string, name: string, ...sites: string[]) =>
    taken(id, name, id === 'a' ? OLD : NEW, {
      dosageInstruction: sites.map((text) => dosageOf('1 dose, 1/wk', 1, { site: { text } })),
    });

  it.each([
    ['eye drops', 'eye drops', ['Right eye'], 'shared'],
    ['eye drops', 'eye drops', ['Right eye', 'Right eye'], 'shared'],
    ['eye drops', 'eye drops', ['Right eye', 'Right eye', 'Left eye'], 'duplicate'],
    ['eye drops', 'eye drops', ['Left eye'], 'duplicate'],
    ['injection', 'injection', ['Right eye'], 'duplicate'],
    ['injection', '', ['Right eye'], 'duplicate'],
    ['patch', 'patch', ['Right eye'], 'duplicate'],
  ])('as %s for the left, and %s for %j: %s', (form, otherForm, sites, kind) =>
    expect(
      found(
        at('a', `Timolol 5 mg ${form}`, 'Left eye'),
        at('b', `Timolol 2 mg ${otherForm}`, ...sites),
      ),
    ).toBe(kind),
  );

  it('rest their finding on the records of both', () =>
    expect(
      medicineOf('a', taken('a', 'Warfarin 5 mg', OLD), taken('b', 'Coumadin', NEW)).findings,
    ).toMatchObject([
      { records: [{ key: 'MedicationRequest/a' }], against: [{ key: 'MedicationRequest/b' }] },
    ]));

  it('are unrelated where they share only a vehicle', () => {
    const drugs = [
      made('m', 'Zorblat', 'Vancomycin', 'Sodium chloride'),
      made('n', 'Quuxamab', 'Cefazolin', 'Sodium chloride'),
    ];
    expect(found(taken('a', '', OLD, of('m')), taken('b', '', NEW, of('n')), ...drugs)).toBe('');
  });

  it('name no substance that the table does not know', () => {
    const drugs = [
      made('m', 'Foo', 'Zorblatinib', 'Warfarin'),
      made('n', 'Bar', 'Zorblatinib', 'Cefazolin'),
    ];
    const medicine = medicineOf(
      'a',
      taken('a', '', OLD, of('m')),
      taken('b', '', NEW, of('n')),
      ...drugs,
    );
    expect(warningsOf(medicine)).toEqual([
      expect.stringContaining('both contain the same substance'),
      expect.stringContaining('could not fully check'),
    ]);
  });

  it('are found among many that share a part, of which only some are compared', () => {
    const partners =
      'abacavir acarbose aciclovir acitretin adapalene aliskiren allopurinol alverine amantadine ambroxol amikacin amiloride amiodarone amlodipine ampicillin anagrelide anakinra apixaban aprepitant asenapine atenolol atropine avanafil axitinib baclofen betaxolol bilastine'.split(
        ' ',
      );
    const many = partners.map((name, index) => taken(`${index}`, `${name} / warfarin`, OLD));
    const medicines = medicinesOf(
      ...many,
      taken('a', 'Warfarin 5 mg', OLD),
      taken('b', 'Coumadin 2 mg', NEW),
    );
    const { findings } = medicines.find(({ key }) => key.endsWith('/a'))!;
    expect(findings.filter(({ kind }) => kind === 'duplicate')).toHaveLength(1);
    expect(findings.filter(({ kind }) => kind === 'shared')).toHaveLength(25);
  });
});

it('an entry’s substances are those of all its records, in order', () => {
  const fuller = told('b', 'Aspirin / warfarin', NEW, 'active', {
    basedOn: [to('MedicationRequest/a')],
  });
  const past = taken('c', 'Ramipril', OLD, STOPPED);
  expect(medicinesOf(fuller, past).map(({ substances }) => substances)).toEqual([
    ['aspirin', 'warfarin'],
    ['ramipril'],
  ]);
});

describe('a stop in another entry', () => {
  const current = taken('a', 'Warfarin 5 mg tablet', OLD);
  const stop = taken('x', 'Coumadin 2 mg', MIDDLE, STOPPED);
  const denial = told('x', 'Coumadin', MIDDLE, 'stopped');
  const later = (name: string, fields: object) =>
    taken('y', name, NEW, { status: 'completed', ...fields });

  it.each([
    ['counts', [stop], 'stopped'],
    ['is outdated by a later order there', [stop, later('Coumadin 2 mg', {})], ''],
    ['is not outdated by a hospital’s order', [stop, later('Coumadin 2 mg', CLINIC)], 'stopped'],
    [
      'is not outdated by a report',
      [stop, told('y', 'Coumadin 2 mg', NEW, 'completed', { effectiveDateTime: OLD })],
      'stopped',
    ],
    [
      'is not one where that entry was ordered again on the day',
      [stop, taken('y', 'Coumadin 2 mg', MIDDLE)],
      'duplicate',
    ],
    ['counts as a report', [denial], 'stopped'],
    ['is outdated as a report too', [denial, later('Coumadin', {})], ''],
    [
      'is none as a finished course',
      [told('x', 'Coumadin', NEW, 'completed', { effectiveDateTime: MIDDLE })],
      '',
    ],
    [
      'counts as a report on the same product',
      [told('x', 'Coumadin 5 mg', MIDDLE, 'stopped')],
      'stopped',
    ],
    ['says nothing of another way', [taken('x', 'Coumadin injection', MIDDLE, STOPPED)], ''],
    [
      'says nothing as part of a combination',
      [taken('x', 'Aspirin / warfarin', MIDDLE, STOPPED)],
      '',
    ],
  ])('%s', (_, others, kinds) => expect(found(current, ...others)).toBe(kinds));

  it.each([
    ['a hospital’s order', taken('a', 'Warfarin 5 mg', OLD, CLINIC)],
    ['a plan', taken('a', 'Warfarin 5 mg', OLD, { status: 'draft' })],
  ])('is not held against %s', (_, record) =>
    expect(found(record, stop, { ...denial, id: 'z' })).toBe(''),
  );

  it('is held against the order, whatever a later report beside it says', () =>
    expect(found(current, told('b', 'Warfarin 5 mg tablet', NEW), stop)).toBe('stopped'));

  it('is not outdated by a past order of the same entry', () =>
    expect(
      found(current, taken('b', 'Warfarin 5 mg tablet', NEW, { status: 'cancelled' }), stop),
    ).toBe('stopped'));

  it('is what its finding rests on', () =>
    expect(medicineOf('a', current, stop).findings[0]!.against).toMatchObject([
      { key: 'MedicationRequest/x' },
    ]));

  it('is told once where it is in the entry itself', () =>
    expect(
      medicineOf('a', current, taken('x', 'Warfarin 5 mg tablet', MIDDLE, STOPPED)).findings.filter(
        ({ kind }) => kind === 'stopped',
      ),
    ).toHaveLength(1));
});

describe('a prohibition', () => {
  const ban = (name: string | undefined, fields = {}) =>
    order('x', { ...named(name), doNotPerform: true, ...fields });
  const until = (end: string) => ({
    dosageInstruction: [{ timing: { repeat: { boundsPeriod: { end } } } }],
  });

  it('is what its finding rests on', () =>
    expect(
      medicineOf('a', taken('a', 'Advil', OLD), ban('NSAIDs')).findings[0]!.against,
    ).toMatchObject([{ key: 'MedicationRequest/x' }]));

  it('is not itself checked, nor is what is past', () => {
    const kinds = medicinesOf(
      ban('Ibuprofen'),
      taken('a', 'Naproxen', OLD, STOPPED),
      allergy('NSAIDs'),
    ).flatMap(({ findings }) => findings);
    expect(kinds).toEqual([]);
  });

  it('of one class covers no other', () =>
    expect(found(taken('a', 'Amoxicillin', OLD), ban('NSAIDs'))).toBe(''));

  it('of a product is about its main substance, unless it has none', () => {
    const product = ban('Alendronate / colecalciferol');
    expect(found(taken('a', 'Colecalciferol', OLD), product)).toBe('');
    expect(found(taken('a', 'Fosamax', OLD), product)).toBe('prohibited');
    expect(found(taken('a', 'Vitamin D', OLD), ban('Colecalciferol'))).toBe('prohibited');
  });

  it('covers its ingredients as well as its name, but not what its name excepts', () => {
    const banned = (name: string | undefined) => [
      ban(undefined, of('m')),
      made('m', name, 'Warfarin'),
    ];
    expect(found(taken('a', 'Coumadin', OLD), ...banned('Aspirin'))).toBe('prohibited');
    expect(found(taken('a', 'Coumadin', OLD), ...banned(undefined))).toBe('prohibited');
    expect(found(taken('a', 'Celebrex', OLD), ban('NSAIDs except celecoxib'))).toBe('');
    expect(
      found(
        taken('a', 'Celebrex', OLD),
        ban('', {
          medicationCodeableConcept: { text: 'Zorblat', coding: [{ display: 'Celecoxib' }] },
        }),
      ),
    ).toBe('prohibited');
  });

  it('covers by a code or an ingredient that the table does not know', () => {
    expect(
      found(
        taken('a', '', OLD, named('Zorblat', ATC, 'L01EX99')),
        ban('', named('Quuxamab', ATC, 'L01EX99')),
      ),
    ).toBe('prohibited');
    const drugs = [made('m', 'Foo', 'Zorblatinib'), made('n', 'Bar', 'Zorblatinib', 'Cefazolin')];
    expect(found(taken('a', '', OLD, of('n')), ban(undefined, of('m')), ...drugs)).toBe(
      'prohibited',
    );
  });

  it('covers a medicine that has only ingredients', () =>
    expect(
      found(taken('a', '', OLD, of('m')), made('m', undefined, 'Ibuprofen'), ban('NSAIDs')),
    ).toBe('prohibited'));

  it.each([
    ['ends the day before', until('2025-03-31'), ''],
    ['ends on the day that', until('2025-04-01'), 'prohibited'],
    ['has no end when', {}, 'prohibited'],
  ])('that %s a plan starts', (_, fields, kind) =>
    expect(
      found(taken('a', 'Advil', OLD, {}, `${DAILY}, from 2025-04-01`), ban('NSAIDs', fields)),
    ).toBe(kind),
  );

  it.each([
    ['injection', OLD, 'tablet', OLD, ''],
    ['suppository', OLD, 'tablet', OLD, ''],
    ['injection', undefined, 'tablet', undefined, ''],
    ['suppository', undefined, 'tablet', undefined, 'prohibited'],
    ['injection', NEW, 'tablet', OLD, 'prohibited'],
    ['tablet', OLD, 'tablet', OLD, 'prohibited'],
    ['', OLD, 'tablet', OLD, 'prohibited'],
    ['injection', OLD, '', OLD, 'prohibited'],
  ])('of "%s" on %s, beside "%s" of %s: "%s"', (form, banned, ownForm, authoredOn, kind) =>
    expect(
      found(
        taken('a', `Advil ${ownForm}`, authoredOn),
        ban(`Ibuprofen ${form}`, { authoredOn: banned }),
      ),
    ).toBe(kind),
  );

  it('is a switch too where only a report of the entry gives the way', () => {
    const reported = told('b', 'Advil', NEW, 'active', { dosage: [dosageOf(`${DAILY}, oral`)] });
    expect(
      found(taken('a', 'Advil', OLD), reported, ban('Ibuprofen injection', { authoredOn: OLD })),
    ).toBe('');
  });
});

describe('an allergy', () => {
  it.each([
    ['Zorblat forte', 'Zorblat forte quux', 'allergy'],
    ['Zorblat quux', 'Zorblat rash', ''],
    ['Zorblat quux', 'Zorblat quux blorf', 'allergy'],
    ['Zorblat quux blorf', 'Zorblat quux', 'allergy'],
    ['Zorblat quux', 'Zorblat blorf', ''],
    ['Zorblat 10 mg (Quux)', 'Quux', 'allergy'],
    ['Naproxen', 'Ibuprofen', ''],
  ])('of %s to %s: "%s"', (name, subject, kind) =>
    expect(found(taken('a', name, OLD), allergy(subject))).toBe(kind),
  );

  it('rests on its subject and its reactions', () => {
    const hives = allergy('Penicillin', { reaction: [{ manifestation: [{ text: 'Hives' }] }] });
    expect(medicineOf('a', taken('a', 'Amoxicillin', OLD), hives).findings[0]!.facts).toEqual([
      'Penicillin',
      'Hives',
    ]);
  });
});

describe('a weekly substance', () => {
  const methotrexate = (short: string, fields = {}) =>
    taken('a', 'Methotrexate 2.5 mg', OLD, fields, short);
  const timed = (timing: object) => methotrexate('?', { dosageInstruction: [{ timing }] });

  it.each([
    ['1 dose', ''],
    ['1 dose, 1/d, x1', ''],
    ['1 dose, 1/d, x5', 'weekly'],
    ['1 dose, on mon tue', ''],
    ['1 dose, on mon tue wed', 'weekly'],
    ['1 dose, 1/3d', 'weekly'],
    ['1 dose, 1/3d, x2', ''],
    ['1 dose, 1/wk; 1 dose, 1/d', 'weekly'],
  ])('taken %s: "%s"', (short, kind) => expect(found(methotrexate(short))).toBe(kind));

  it.each([
    [{ event: ['2025-03-12'], repeat: { when: ['MORN'] } }, ''],
    [{ repeat: { timeOfDay: ['08:00:00'] } }, 'weekly'],
    [{ repeat: { frequency: 2 } }, 'weekly'],
  ])('timed %j: "%s"', (timing, kind) => expect(found(timed(timing))).toBe(kind));

  it('is left to a clinic that gives it', () =>
    expect(found(methotrexate(DAILY, CLINIC))).toBe(''));

  it('is found in any one of its records', () => {
    const weekly = { ...methotrexate('1 dose, 1/wk'), id: 'b' };
    const { findings } = medicineOf('a', methotrexate(DAILY), weekly);
    expect(findings.find(({ kind }) => kind === 'weekly')!.facts).toEqual(['methotrexate']);
  });
});

describe('the records of one medicine', () => {
  const NAME = 'Ramipril 5 mg';
  const why = (...chart: unknown[]) => medicineOf('a', ...chart).why;
  const active = taken('a', NAME, OLD);
  const asAgreed = (id: string, valueBoolean: boolean) =>
    told(id, NAME, NEW, 'active', {
      extension: [
        { url: 'http://nictiz.nl/fhir/StructureDefinition/ext-AsAgreedIndicator', valueBoolean },
      ],
    });

  it('conflict where a use is not as agreed, but only beside an order', () => {
    expect(medicineOf('a', active, asAgreed('b', false))).toMatchObject({
      why: 'not-as-agreed',
      deciding: { length: 2 },
    });
    expect(why(active, asAgreed('b', true))).toBe('prescribed');
    expect(why(asAgreed('a', false))).toBe('reported');
  });

  it('conflict where one of several orders says that it is not taken', () => {
    const url = 'http://hl7.org/fhir/us/core/StructureDefinition/us-core-medication-adherence';
    const extension = [
      {
        url,
        extension: [
          { url: 'medicationAdherence', valueCodeableConcept: coded(SNOMED, '715036001') },
        ],
      },
    ];
    expect(why(active, taken('b', NAME, OLD, { extension }))).toBe('prescribed-but-not-taken');
  });

  it('conflict where a reported medicine’s last order was cancelled', () =>
    expect(why(told('a', NAME, OLD), taken('b', NAME, NEW, { status: 'cancelled' }))).toBe(
      'stopped-but-taken',
    ));

  it('do not where an order runs beside the report', () =>
    expect(why(active, told('b', NAME, OLD), taken('c', NAME, NEW, { status: 'cancelled' }))).toBe(
      'prescribed',
    ));

  it('do not where a paused report has a later denial', () =>
    expect(
      why(told('a', NAME, OLD, 'on-hold'), taken('b', NAME, NEW, { status: 'cancelled' })),
    ).toBe('paused'));

  it('do not where a denial is older than the order, or than the report', () => {
    expect(
      why(taken('a', NAME, NEW), told('b', NAME, OLD), told('c', NAME, MIDDLE, 'stopped')),
    ).toBe('prescribed');
    expect(why(told('a', NAME, NEW), told('b', NAME, OLD, 'stopped'))).toBe('reported');
  });

  it('are no copies of each other for having no id', () =>
    expect(
      medicinesOf({ ...active, id: undefined }, { ...active, id: undefined, status: 'completed' }),
    ).toMatchObject([{ why: 'prescribed' }]));

  it('date a report by its end only once it has ended', () => {
    const period = (end: string) => ({ effectivePeriod: { start: '2024-01-01', end } });
    expect(why(taken('a', NAME, MIDDLE), told('b', NAME, undefined, 'stopped', period(NEW)))).toBe(
      'prescribed-but-not-taken',
    );
    expect(
      why(told('a', NAME, OLD, 'active', period('2026-01-01')), told('b', NAME, NEW, 'stopped')),
    ).toBe('taken-and-not-taken');
  });
});
