import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CommandError } from './command-error.ts';

/** This module is in src/ for the tests, and at some depth in dist/ for the command. */
function packageRoot(directory = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(directory, 'package.json')) ? directory : packageRoot(dirname(directory));
}

/** The path of a file that the build made. */
export function builtPath(...parts: string[]): string {
  const path = join(packageRoot(), 'dist', ...parts);
  if (!existsSync(path)) throw new CommandError(`${path} is missing. Run "npm run build" first.`);
  return path;
}
