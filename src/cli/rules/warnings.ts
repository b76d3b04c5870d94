/** The tables behind the warnings on two medicines, on allergies and on missed doses. */
import interactions from '../../../substances/interactions.json';
import shipped from '../../../substances/rules.json';
import {
  ASPIRIN_MG,
  LOCAL_WAYS,
  SET_BY_TEST,
  type HarmRow,
  type ListRow,
  type RuleData,
  type WayRow,
} from '../../medications/lists/index.ts';
import type { FindingsCatalogue } from '../../medications/wording/index.ts';
import type { Cell, Section } from './markdown.ts';

type Harms = FindingsCatalogue['harms'];

const rules: RuleData = shipped;

const ANOTHER = 'another of these';

function pairSection(title: string, lead: string, rows: readonly HarmRow[], harms: Harms): Section {
  const conditionsOf = ({ except, oftenMeant, anyWay }: HarmRow): string =>
    [
      except && `Not ${except.join(', ')}.`,
      oftenMeant && 'Not where one source ordered both on one day.',
      anyWay && `In any form: ${anyWay.join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  return {
    title,
    lead,
    columns: ['One of', 'With', 'The patient reads that this', 'Conditions', 'Basis'],
    rows: rows.map((row) => [
      row.one,
      row.other ?? ANOTHER,
      harms[row.harm],
      conditionsOf(row),
      row.basis,
    ]),
  };
}

function listSection(title: string, lead: string, rows: readonly ListRow[]): Section {
  const cells = rows.map(({ medicines, basis }) => [medicines, basis]);
  return { title, lead, columns: ['Medicines', 'Basis'], rows: cells };
}

function waysSection(): Section {
  const rowsOf = (rows: readonly WayRow[], counts: string): Cell[][] =>
    rows.map(({ medicines, ways, basis }) => [medicines, ways, counts, basis]);
  return {
    title: 'What reaches the blood',
    lead:
      `The rules on two medicines and on missed doses leave out what is used in these ways: ${LOCAL_WAYS.join(', ')}. ` +
      'They also leave out a product with no known route whose strength is a percentage. The rows are the exceptions. ' +
      `Aspirin counts as an NSAID above ${ASPIRIN_MG.mostForHeart} mg. From ${ASPIRIN_MG.leastForPain} mg, or with no known ` +
      'strength, it also does when it is as needed or combined with another painkiller or caffeine.',
    columns: ['Medicines', 'Ways', 'Counts', 'Basis'],
    rows: [
      ...rowsOf(rules.absorbed, 'Yes'),
      ...rowsOf(rules.notAbsorbed, 'No'),
      [rules.localByName, 'not given', 'No', 'These are sold only, or nearly only, for local use.'],
    ],
  };
}

export function warningSections(harms: Harms): Section[] {
  return [
    pairSection(
      'Never together',
      'Both doses are withheld, and the patient is told to ask today. Where either medicine is planned, in doubt or years old, the other keeps its dose.',
      rules.neverTogether,
      harms,
    ),
    pairSection('One job twice', 'Both doses stand, with a warning.', rules.sameJob, harms),
    pairSection(
      'Interactions',
      'Both doses stand, and the patient is told to ask today. The first row that fits a pair speaks. An operator can turn this table off.',
      interactions.rules,
      harms,
    ),
    {
      title: 'Groups',
      lead: 'The interactions use these names.',
      columns: ['Group', 'Members'],
      rows: Object.entries(interactions.groups),
    },
    waysSection(),
    {
      title: 'Cross-allergies',
      lead: 'An allergy to a substance or a class withholds the dose of whatever holds it. These rows reach further, in both directions.',
      columns: ['An allergy to one of', 'Reaches', 'Dose', 'Basis'],
      rows: rules.allergies.map(({ one, other, withholds, basis }) => [
        one,
        other ?? ANOTHER,
        withholds ? 'Withheld' : 'Stands, with a warning',
        basis,
      ]),
    },
    listSection(
      'Remedies',
      'An allergy’s note that names one of these raises no warning on it.',
      rules.remedies,
    ),
    listSection(
      'One schedule',
      'Two entries are a duplicate, even on other days or by other routes.',
      rules.oneSchedule,
    ),
    listSection(
      'One strength',
      'Two strengths are a duplicate, even when ordered on one day.',
      rules.oneStrength,
    ),
    listSection(
      'Must not be missed',
      'Where the dose of one of these is withheld, the patient is told that a missed dose can harm too, and to ask today.',
      rules.mustNotBeMissed,
    ),
    {
      title: 'Doses that a test sets',
      lead: 'Such directions are a sliding scale or a plan for several days, so no dose is shown.',
      columns: ['Class', 'Regular directions with'],
      rows: Object.entries(SET_BY_TEST),
    },
  ];
}
