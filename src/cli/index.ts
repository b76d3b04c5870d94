/**
 * What the development scripts share with the `medlist` command, which starts in medlist.ts.
 *
 * @example
 * const registrations = await readRegistrations('ehrs.json');
 */
export { CommandError } from './command-error.ts';
export { DEFAULT_PORT, runInForeground } from './foreground.ts';
export { readRegistrations } from './registrations.ts';
export { copyStaticFiles, writeInteractions, writeProviders } from './static-files.ts';
