/** The last look on lifelike orders, and on the same with a slip in the amount. docs/last-look.md has the figures. */
import { describe, expect, it } from 'vitest';
import { linesOf, verdictOn } from './orders.ts';

const ORDERS = linesOf('prescribed.txt');

const PARTS = {
  tuned: ORDERS.filter((_, index) => index % 3 !== 2),
  'held-out': ORDERS.filter((_, index) => index % 3 === 2),
};

/** A thousandth of a feed or an infusion is a volume that other liquids are given in. A patch's strength may be its whole content. */
const STILL_A_DOSE = ['Ensure', 'GoLYTELY', 'Jevity', 'Hizentra', 'nicotine'];

function passes(line: string, factor: number) {
  const [name = '', short = ''] = line.split(' | ');
  return verdictOn(name, short, {}, factor) === 'passes';
}

describe.each(Object.entries(PARTS))('of the %s orders', (_, orders) => {
  const passing = (factor: number) => orders.filter((line) => passes(line, factor));

  it('every one passes', () => {
    expect(orders.length).toBeGreaterThan(100);
    expect(orders.filter((line) => !passes(line, 1))).toEqual([]);
  });

  it('none passes at a thousand times its dose', () => expect(passing(1000)).toEqual([]));

  it('none passes at a thousandth of its dose, unless that is a dose too', () =>
    expect(
      passing(1 / 1000).filter((line) => !STILL_A_DOSE.some((name) => line.includes(name))),
    ).toEqual([]));

  it('at most one in four passes at ten times its dose', async ({ annotate }) => {
    const [large, small] = [10, 1 / 10].map((factor) => orders.length - passing(factor).length);
    await annotate(
      `Of ${orders.length}, ${large} are stopped at ten times and ${small} at a tenth`,
    );
    expect(large! / orders.length).toBeGreaterThanOrEqual(3 / 4);
  });
});
