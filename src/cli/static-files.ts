import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROVIDERS_PATH } from '../contract/index.ts';
import { providersOf, type Registration } from '../edge/registrations/index.ts';
import { builtPath } from './built.ts';

/** Puts the start page's list of providers among the static files in `directory`. */
export function writeProviders(directory: string, registrations: readonly Registration[]): void {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, PROVIDERS_PATH), JSON.stringify(providersOf(registrations)));
}

/** The static files of a local run: the built page, with this run's providers in place of the deployed ones. */
export function copyStaticFiles(directory: string, registrations: readonly Registration[]): void {
  cpSync(builtPath('web'), directory, { recursive: true });
  writeProviders(directory, registrations);
}
