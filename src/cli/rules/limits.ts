/** The tables of the last look at a dose. */
import limits from '../../../substances/limits.json';
import type { RhythmRow, SizeRow, SubstanceRow } from '../../medications/last-look/index.ts';
import type { Section } from './markdown.ts';

type Based<Row> = Readonly<Record<string, Row & { readonly basis: string }>>;

const sizes: Based<SizeRow> = limits.sizes;
const substances: Based<SubstanceRow> = limits.substances;

function wordRhythm({ days, way, from, orUpTo }: RhythmRow): string {
  const conditions = [way, orUpTo && `or up to ${orUpTo}`, from && `from ${from}`].filter(Boolean);
  return `At least ${days} days apart${conditions.length ? ` (${conditions.join(', ')})` : ''}.`;
}

function otherLimits(row: SubstanceRow): string {
  const { stated, least, most = {}, rhythms = [], insulin, elemental } = row;
  return [
    stated && 'The patient may be told this ceiling.',
    least && `At least ${least} a dose.`,
    ...Object.entries(most).map(([counted, count]) => `Up to ${count} a dose in ${counted}.`),
    ...rhythms.map(wordRhythm),
    insulin && 'Dosed in units.',
    elemental && 'A dose may weigh only the element.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function limitSections(): Section[] {
  return [
    {
      title: 'Ceilings',
      lead: 'A day’s total above the ceiling is taken for a slip, and the dose is withheld. A ceiling is not a recommended maximum, and takes no account of age, weight or kidneys.',
      columns: ['Substance', 'A day, by mouth or rectum', 'A day, injected', 'Also', 'Basis'],
      rows: Object.entries(substances).map(([key, row]) => [
        key,
        row.day,
        row.injected,
        otherLimits(row),
        row.basis,
      ]),
    },
    {
      title: 'Sizes of one dose',
      lead: 'A dose outside these is withheld, unless its substance’s row above allows it.',
      columns: ['Counted in', 'Least', 'Most', 'Most of an unknown substance', 'Basis'],
      rows: Object.entries(sizes).map(([counted, { least, most, unknown = most, basis }]) => [
        counted,
        least,
        most,
        unknown,
        basis,
      ]),
    },
    {
      title: 'Brands that imply a route',
      lead: 'These are held to the limits of that route, whether or not the record names it.',
      columns: ['Way', 'Brands'],
      rows: Object.entries(limits.brands),
    },
  ];
}
