/** What each kind of finding does to the dose, the summary, the entry and the sheet. */
import { describe, expect, test, vi } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import {
  FINDING_KINDS,
  findingOf,
  onDay,
  rowOf,
  withFindings,
  type Finding,
  type FindingKind,
  type Medicine,
} from '../../../src/medications/model/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { findingLinesOf, flagLinesOf, markOf } from '../../../src/medications/wording/index.ts';
import { dayReasonsOf, isQuestioned, warningsOf } from '../../../web/components/warnings.ts';
import { questionsAbout } from '../../../web/sheet/questions.ts';
import {
  allergy,
  chartOf,
  mornings,
  named,
  order,
  report,
  TODAY,
} from '../../medications/charts.ts';

// The folder's index brings Svelte components, which unit tests do not compile.
vi.mock('../../../web/components/index.ts', () => import('../../../web/components/warnings.ts'));

const medicineOf = (...resources: unknown[]) =>
  listMedicines(chartOf(...resources), { today: TODAY }).medicines[0] as Medicine;
const plain = medicineOf(order('a', mornings(1)));
const KINDS = Object.keys(FINDING_KINDS) as FindingKind[];

const about = {
  own: plain.lead,
  other: plain.lead,
  pair: [plain.lead, plain.lead] as const,
  harm: 'bleeding',
  substance: () => 'ramipril',
  substances: [() => 'ramipril'],
  allergy: 'Penicillin',
  date: onDay('2020-05-04'),
  reason: 'Cough',
};
const exampleOf = (kind: FindingKind): Finding => ({
  ...findingOf(kind as 'paused', { records: plain.deciding }),
  ...(rowOf(kind).names && { about }),
});

describe('a finding on an entry', () => {
  const GRAVE = 'no dose, in the summary, a warning, a question';
  const QUIET = 'no dose, a warning, a question';
  const WARNS = 'in the summary, a warning, a question';
  const EFFECTS = {
    'not-understood': GRAVE,
    allergy: GRAVE,
    conflict: GRAVE,
    prohibited: GRAVE,
    stopped: GRAVE,
    held: GRAVE,
    weekly: GRAVE,
    'no-unit': GRAVE,
    'wrong-unit': GRAVE,
    'too-much': GRAVE,
    'too-little': GRAVE,
    'too-often': GRAVE,
    'over-ceiling': GRAVE,
    'over-together': GRAVE,
    'over-maximum': GRAVE,
    duplicate: GRAVE,
    'listed-again': GRAVE,
    'due-once': WARNS,
    'never-together': GRAVE,
    'maybe-together': WARNS,
    'same-job': WARNS,
    replaced: GRAVE,
    'status-unknown': GRAVE,
    unconfirmed: QUIET,
    'filled-only': QUIET,
    paused: 'no dose, a warning',
    'several-directions': GRAVE,
    'directions-differ': GRAVE,
    supplied: GRAVE,
    'may-be-finished': QUIET,
    'allergy-related': WARNS,
    'allergy-noted': WARNS,
    interaction: WARNS,
    shared: WARNS,
    'ended-by-date': 'a mark',
    'prescription-expired': 'a mark',
    old: 'a mark',
    'given-by-clinic': QUIET,
    'patient-reported': 'a mark',
    unnamed: GRAVE,
    // It is said once, for the whole list.
    'not-checked': '',
  };

  test.each(KINDS.filter((kind) => rowOf(kind).flag))('%s', (kind) => {
    const finding = exampleOf(kind);
    const medicine = withFindings(plain, [finding]);
    const plan = dayPlanOf(medicine, TODAY);
    const effects = [
      !plan.doses.length && 'no dose',
      isQuestioned(medicine) && 'in the summary',
      warningsOf(medicine, en).length === 1 && 'a warning',
      questionsAbout(medicine, TODAY, en).length === 1 && 'a question',
      markOf(finding, en) && 'a mark',
    ];
    expect(effects.filter(Boolean).join(', ')).toBe(EFFECTS[kind]);
    expect(medicine.flags).toEqual([finding.flag]);
    expect(dayReasonsOf(medicine, plan, en)).toEqual([]);
  });

  test('gives `day.why` a code of its own only where the directions differ and nothing else is wrong', () => {
    const whyWith = (...kinds: FindingKind[]) =>
      dayPlanOf(withFindings(plain, kinds.map(exampleOf)), TODAY).why;
    expect(whyWith('directions-differ', 'shared')).toBe('directions-differ');
    expect(whyWith('directions-differ', 'supplied')).toBe('flagged');
  });

  test('is kept where more of its kind would bury the first sentence', () => {
    const allergies = ['Penicillin', 'Amoxicillin', 'Ampicillin', 'Amoxil'].map((name) =>
      allergy(name),
    );
    const medicine = medicineOf(order('a', named('Amoxicillin')), ...allergies);
    expect(medicine.findings).toHaveLength(4);
    expect(flagLinesOf(medicine, en)).toHaveLength(3);
    expect(medicine.concerns).toEqual(
      Array(3).fill({ kind: 'allergy', allergy: expect.any(String) }),
    );
  });

  test('that names something speaks for a vaguer one', () => {
    const medicine = withFindings(plain, [exampleOf('conflict'), exampleOf('prohibited')]);
    expect(flagLinesOf(medicine, en).map(({ finding }) => finding.kind)).toEqual(['prohibited']);
  });
});

describe('a finding for the day', () => {
  const died = { resourceType: 'Patient', id: 'pat', deceasedBoolean: true };
  const weekly = mornings(1, { frequency: 1, period: 1, periodUnit: 'wk' });

  test.each([
    ['which-day', [order('a', weekly)], { today: 1, sheet: 1 }],
    [
      'note',
      [order('a', { ...mornings(1), note: [{ text: 'Stop taking this' }] })],
      { today: 1, sheet: 1 },
    ],
    ['deceased', [order('a', mornings(1)), died], { today: 1, sheet: 0 }],
    ['no-directions', [order('a')], { today: 0, sheet: 0 }],
  ])('%s', (kind, resources, sentences) => {
    const medicine = medicineOf(...resources);
    const plan = dayPlanOf(medicine, TODAY);
    expect(plan).toMatchObject({ why: kind, findings: [{ kind, records: medicine.deciding }] });
    expect({
      today: dayReasonsOf(medicine, plan, en).length,
      sheet: questionsAbout(medicine, TODAY, en).length,
    }).toEqual(sentences);
  });
});

test('the sheet asks about a doubtful entry with the reason for the doubt', () => {
  const medicine = medicineOf(order('a'), report('b', { status: 'not-taken' }));
  expect(questionsAbout(medicine, TODAY, en)).toEqual([en.lists.why['prescribed-but-not-taken']]);
});

test('a sentence says to ask today exactly where that is the next step', () => {
  const saysToday = (kind: FindingKind) =>
    /\bask [^.]*today/i.test(findingLinesOf([exampleOf(kind)], en)[0]?.text ?? '');
  expect(KINDS.filter(saysToday)).toEqual(KINDS.filter((kind) => rowOf(kind).step === 'ask-today'));
});

test.each(LANGUAGES)('a sentence in %s names all that its row lists', async (language) => {
  const { sentences } = (await loadCatalogue(language)).findings;
  for (const kind of KINDS) {
    // `other` is one of a `pair`, and `coded` is how an `allergy` with no name is worded.
    const { names: all = [] } = rowOf(kind);
    const names = all.filter(
      (name) => name !== 'coded' && !(name === 'other' && all.includes('pair')),
    );
    const sentence = sentences[kind];
    const words = Object.fromEntries(names.map((name) => [name, `<${name}>`]));
    const text = typeof sentence === 'string' ? sentence : sentence(words as never);
    expect(
      names.filter((name) => !text.includes(`<${name}>`)),
      kind,
    ).toEqual([]);
  }
});
