/** Each row of `substances/limits.json`, against orders that are written apart from it. */
import { describe, expect, it } from 'vitest';
import { amountsIn, Limits } from '../../../src/medications/last-look/limits.ts';
import { packedTables } from '../../../src/scripts/packed-tables.ts';
import limits from '../../../substances/limits.json';
import substances from '../../../substances/substances.json';
import type { SubstanceRow } from '../../../src/medications/last-look/limit-data.ts';
import { faultsOf, linesOf, medicineOf, ordered, verdictOn, warningsOf } from './orders.ts';

const ROWS: [string, SubstanceRow & { basis: string }][] = Object.entries(limits.substances);
const keysWith = (has: (row: SubstanceRow) => unknown) =>
  ROWS.filter(([, row]) => has(row)).map(([key]) => key);
const keysOf = (rows: string[][]) => [...new Set(rows.map(([key]) => key!))].sort();
const cellsOf = (lines: string[]) => lines.map((line) => line.split(' | '));

describe('the table', () => {
  it('names known substances, in alphabetical order', () => {
    const keys = ROWS.map(([key]) => key);
    expect(keys).toEqual(
      Object.keys(substances)
        .filter((key) => keys.includes(key))
        .sort(),
    );
  });

  it('gives a basis for each row, and a known unit for each amount', () => {
    const rows = [...Object.values(limits.sizes), ...ROWS.map(([, row]) => row)];
    expect(rows.filter(({ basis }) => !/^[A-Z].{15,}\.$/.test(basis))).toEqual([]);
    const amounts = ROWS.flatMap(([, { day, injected, least, rhythms = [] }]) =>
      [day, injected, least, ...rhythms.flatMap(({ from, orUpTo }) => [from, orUpTo])].flatMap(
        amountsIn,
      ),
    );
    expect(amounts.filter(({ value, measure }) => !(value > 0 && measure?.name))).toEqual([]);
  });

  it('reaches the page whole, but for its bases', () => {
    const transform = packedTables().transform as (json: string, id: string) => string | undefined;
    const packed = transform(JSON.stringify(limits), `${process.cwd()}/substances/limits.json`)!;
    const shipped = new Limits(JSON.parse(packed), Object.keys(substances));
    expect(packed).not.toContain('basis');
    expect(ROWS.map(([key, { basis }]) => [key, { ...shipped.of(key), basis }])).toEqual(ROWS);
    expect(shipped.of('quinine')).toBeUndefined();
    expect(transform('{}', '/substances/classes.json')).toBeUndefined();
  });
});

describe('a ceiling', () => {
  const HIGHEST = cellsOf(linesOf('highest.txt'));

  it('has its highest dose here', () => {
    const by = (route: string) => keysOf(HIGHEST.filter(([, short]) => short!.endsWith(route)));
    expect(by('oral')).toEqual(keysWith(({ day }) => day));
    expect(by('subcutaneous')).toEqual(keysWith(({ injected }) => injected));
  });

  it.each(HIGHEST)('lets %s %s pass, and stops it ten times a day', (name, short) => {
    expect(verdictOn(name!, `${short}, x1`)).toBe('passes');
    // Two days are a loading dose, so that no rhythm stops it first.
    expect(verdictOn(name!, `${short}, 10/d, for 2 d`)).toBe('over-ceiling');
  });
});

describe('an exception', () => {
  const RIGHT = cellsOf(linesOf('exceptions.txt'));

  it('has an order here', () =>
    expect(keysOf(RIGHT)).toEqual(keysWith((row) => row.most ?? row.least ?? row.elemental)));

  it.each(RIGHT)('lets %s %s pass as %s', (name, form, short) =>
    expect(verdictOn(`${name} ${form}`, `${short}, x1`)).toBe('passes'),
  );
});

describe('a rhythm', () => {
  const RHYTHMS = cellsOf(linesOf('rhythms.txt'));

  it('has an order here', () =>
    expect(keysOf(RHYTHMS)).toEqual(keysWith(({ rhythms }) => rhythms)));

  it.each(RHYTHMS)('lets %s %s pass at %s, and stops it at %s', (name, form, right, wrong) =>
    expect([right, wrong].map((rhythm) => verdictOn(`${name} ${form}`, `?, ${rhythm}`))).toEqual([
      'passes',
      'too-often',
    ]),
  );

  it.each([
    'Bydureon 2 mg',
    'Ozempic',
    'Wegovy',
    'Butec',
    'BuTrans',
    'Duragesic',
    'Durogesic',
    'Estradot',
    'Evra',
    'Xulane',
    'Matrifen',
    'Norspan',
    'Scopoderm',
    'Transtec',
  ])('knows %s by its brand alone', (brand) =>
    expect(verdictOn(brand, '?, 1/d')).toBe('too-often'),
  );
});

it.each(Object.keys(substances).filter((key) => key.includes('insulin')))(
  '%s is taken in units',
  (name) =>
    expect(faultsOf(medicineOf('a', ordered('a', name, '10 mg, 1/wk')))).toEqual(['wrong-unit']),
);

it.each([
  ['codeine', '360 mg'],
  ['dextromethorphan', '120 mg'],
  ['diclofenac', '225 mg'],
  ['etoricoxib', '120 mg'],
  ['guaifenesin', '2400 mg'],
  ['ibuprofen', '3200 mg'],
  ['ketoprofen', '300 mg'],
  ['naproxen', '1650 mg'],
  ['paracetamol', '4 g'],
  ['pseudoephedrine', '240 mg'],
  ['rizatriptan', '30 mg'],
  ['sumatriptan', '300 mg'],
])('the ceiling of %s may be told: %s', (name, ceiling) => {
  const both = [10, 20].map((strength) =>
    ordered(`s${strength}`, `${name} ${strength} mg tablet`, '1 tablet, prn'),
  );
  expect(warningsOf(medicineOf('s10', ...both))[0]).toContain(`(${name}: ${ceiling})`);
});
