import { parseArgs } from 'node:util';
import { rulesDocument } from './document.ts';

export const usage = `Usage: medlist rules

Prints every clinical table as one Markdown document, for a pharmacist to review:
interactions, classes, cross-allergies, limits of doses, codes and brands, with their basis.`;

export async function run(args: string[]): Promise<number> {
  parseArgs({ args });
  console.log(await rulesDocument());
  return 0;
}
