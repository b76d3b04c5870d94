import { expect, test } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import fr from '../../../src/languages/fr/index.ts';
import { toCsv } from '../../../src/medications/export/csv.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { between, chartOf, mornings, named, order, TODAY } from '../charts.ts';

function csvOf(resources: unknown[], language = en, notices: string[] = []) {
  const { medicines } = listMedicines(chartOf(...resources), { today: TODAY });
  return toCsv(
    { medicines, notices, patient: 'Zoë Müller', source: 'Clinic', today: TODAY },
    language,
    language.views,
  );
}

function rowsOf(csv: string, separator = ',') {
  const rows: string[][] = [[]];
  const cells = csv.slice(1).matchAll(new RegExp(`"((?:[^"]|"")*)"(${separator}|\r\n)`, 'gy'));
  for (const [, text, end] of cells) {
    rows.at(-1)!.push(text!.replaceAll('""', '"'));
    if (end !== separator) rows.push([]);
  }
  return rows.slice(0, -1);
}

const saying = (text: string, fields = {}) =>
  order('1', { dosageInstruction: [{ text }], ...fields });

test.each([
  ['English', en, ',', 'Current'],
  ['German', de, ';', de.lists.headings.active],
  ['French', fr, ';', fr.lists.headings.active],
])(
  'has a byte-order mark and the separator that Excel expects in %s',
  (_, language, separator, heading) => {
    const csv = csvOf([order('1', mornings(1))], language);
    const [header, row] = rowsOf(csv, separator);
    expect(csv[0]).toBe('\ufeff');
    expect(row).toHaveLength(header!.length);
    expect(row).toEqual(expect.arrayContaining([heading, 'Ramipril 5 mg tablet', 'Zoë Müller']));
  },
);

test.each(['=1+1', '+1', '-1 tablet', '@SUM(A1)', '＝1', '1-1-1', '1/2'])(
  'keeps %s as text',
  (text) => {
    expect(rowsOf(csvOf([saying(text)]))[1]).toContain(`'${text}`);
  },
);

test('guards names and notices too', () => {
  const cells = rowsOf(csvOf([order('1', named('=HYPERLINK("x")'))], en, ['\t=cmd'])).flat();
  expect(cells).toEqual(expect.arrayContaining([`'=HYPERLINK("x")`, `'\t=cmd`]));
});

test('keeps quotes, separators and line breaks inside their cell', () => {
  const text = 'Take "one", then;\nrest';
  expect(rowsOf(csvOf([saying(text)]))[1]).toContain(text);
});

test.each([
  [{ status: 'stopped' }, 'Past', 'At the time, not for now'],
  [{ status: 'on-hold' }, 'Paused', 'Before the pause'],
  [{ status: 'draft' }, 'Planned', 'Planned, not for now'],
  [{ status: 'unknown' }, 'Check with your care team', 'On record, but check first'],
  [{ doNotPerform: true }, 'Do not take', 'Note on this warning'],
])('labels the directions of %j as not for now', (fields, heading, frame) => {
  expect(rowsOf(csvOf([saying('One daily', fields)]))[1]).toEqual(
    expect.arrayContaining([heading, `${frame}: One daily`]),
  );
});

test('gives differing directions a row each, after the notices', () => {
  const rows = rowsOf(
    csvOf(
      [order('1', between('2025-01-01')), order('2', between('2025-02-01', undefined, 2))],
      en,
      ['Incomplete'],
    ),
  );
  expect(rows.map((row) => row[0])).toEqual(['List', 'Notice', 'Current', 'Current']);
  expect(rows.slice(2).map((row) => row[6])).toEqual(['1 February 2025', '1 January 2025']);
});
