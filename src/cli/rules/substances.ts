/** The tables that say what a name or a code is. */
import classes from '../../../substances/classes.json';
import codes from '../../../substances/codes.json';
import combinations from '../../../substances/combinations.json';
import substances from '../../../substances/substances.json';
import {
  IMMEDIATE_BRANDS,
  namesOf,
  SOLD_IN_BOTH,
  SOLD_IN_SEVERAL,
  type CodeRow,
  type SubstanceData,
} from '../../medications/substances/index.ts';
import type { Cell, Section } from './markdown.ts';

const data: SubstanceData = { classes, combinations, substances };
const entries = Object.entries(data.substances);

const keysWith = (field: 'weekly' | 'commonplace'): string[] =>
  entries.filter(([, entry]) => entry[field]).map(([key]) => key);

const codeCells = ([name, { atc, snomed, rxnorm }]: [string, CodeRow]): Cell[] => [
  name,
  atc,
  snomed,
  rxnorm,
];

export function substanceSections(): Section[] {
  return [
    {
      title: 'Classes',
      lead: 'An allergy or a prohibition that names a class covers all its members.',
      columns: ['Class', 'Members', 'Words for it'],
      rows: Object.entries(data.classes).map(([name, entry]) => [
        name,
        entries.filter(([, { classes }]) => classes?.includes(name)).map(([key]) => key),
        namesOf(entry),
      ]),
    },
    {
      title: 'Forms of one substance',
      lead: 'To an allergy or a prohibition, an enantiomer, a prodrug or an ester is its parent.',
      columns: ['Substance', 'Is a form of'],
      rows: entries.flatMap(([key, { formOf }]) => (formOf ? [[key, formOf]] : [])),
    },
    {
      title: 'Marks on substances',
      lead: 'Each of these lists changes one check.',
      columns: ['List', 'Effect', 'Members'],
      rows: [
        [
          'Weekly',
          'Daily directions, or a second schedule, withhold the dose.',
          keysWith('weekly'),
        ],
        ['Commonplace', 'No warning rests on it beside a main substance.', keysWith('commonplace')],
        ['Sold in two releases', 'A plain generic name is the immediate form.', SOLD_IN_BOTH],
        [
          'Sold in several forms',
          'Two brands, or two slow forms, are never called one medicine.',
          SOLD_IN_SEVERAL,
        ],
        ['Immediate brands', 'With no further word, it is the immediate form.', IMMEDIATE_BRANDS],
      ],
    },
    {
      title: 'Codes',
      lead: 'An allergy or a medicine with one of these codes is read as that class or substance.',
      columns: ['Stands for', 'ATC', 'SNOMED CT', 'RxNorm'],
      rows: Object.entries<CodeRow>({
        ...codes.classes,
        ...codes.substances,
        'foods and other allergens': codes.otherAllergens,
      }).map(codeCells),
    },
    {
      title: 'Names and brands',
      lead: 'A medicine with any other name is marked as not checked.',
      columns: ['Holds', 'Other names', 'Brands'],
      rows: [
        ...entries.map(([key, entry]) => [
          entry.kindOf ? `${key} (a kind of ${entry.kindOf})` : key,
          namesOf(entry),
          entry.brands,
        ]),
        ...Object.entries(data.combinations).map(([key, { names, brands }]) => [
          key,
          names,
          brands,
        ]),
      ],
    },
  ];
}
