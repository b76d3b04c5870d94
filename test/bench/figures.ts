export interface Row {
  what: string;
  measured: string;
  target?: string;
  holds?: boolean;
}

export function percentile(values: number[], share: number) {
  return values.toSorted((one, other) => one - other)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ]!;
}

export const median = (values: number[]) => percentile(values, 0.5);
export const ms = (value: number) => `${value.toFixed(Math.abs(value) < 10 ? 1 : 0)} ms`;

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes turns, so that a change in the machine's load meets every contender. The first round only warms up. */
export async function medians(rounds: number, contenders: (() => Promise<number>)[]) {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) samples[index]!.push(await contender());
  }
  return samples.map((times) => median(times.slice(1)));
}

export function ratioRow(
  what: string,
  value: number,
  base: number,
  limit?: number,
  format = ms,
): Row {
  const ratio = value / base;
  return {
    what,
    measured: `${ratio.toFixed(2)}× (${format(value)} to ${format(base)})`,
    ...(limit && { target: `${limit}×`, holds: ratio <= limit }),
  };
}

export function table(rows: Row[]) {
  const cells = [
    ['What', 'Measured', 'At most', 'Holds'],
    ...rows.map(({ what, measured, target = '', holds }) => [
      what,
      measured,
      target,
      holds === undefined ? '' : holds ? 'yes' : 'NO',
    ]),
  ];
  const widths = cells[0]!.map((_, column) => Math.max(...cells.map((row) => row[column]!.length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return cells
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}
