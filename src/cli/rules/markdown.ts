/** A list is written out with commas. */
export type Cell = string | number | readonly string[] | undefined;

export interface Section {
  readonly title: string;
  /** What Medlist does with the table. */
  readonly lead: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

function line(cells: readonly Cell[]): string {
  const texts = cells.map((cell) => [cell ?? []].flat().join(', ').replaceAll('|', '\\|'));
  return `| ${texts.join(' | ')} |`;
}

export function markdownOf({ title, lead, columns, rows }: Section): string {
  const table = [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
  return [`## ${title}`, lead, table].join('\n\n');
}
