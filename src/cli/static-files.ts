import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INTERACTIONS_META, PROVIDERS_PATH } from '../contract/index.ts';
import { providersOf, type Registration } from '../edge/registrations/index.ts';
import { builtPath } from './built.ts';
import { CommandError } from './command-error.ts';

/** Puts the start page's list of providers among the static files in `directory`. */
export function writeProviders(directory: string, registrations: readonly Registration[]): void {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, PROVIDERS_PATH), JSON.stringify(providersOf(registrations)));
}

/** Writes the setting into the page's HTML, as a file that is opened in the page never reaches the Worker. */
export function writeInteractions(directory: string, setting: unknown = 'on'): void {
  if (setting !== 'on' && setting !== 'off')
    throw new CommandError(`INTERACTIONS must be "on" or "off", not ${JSON.stringify(setting)}.`);
  const path = join(directory, 'index.html');
  const content = new RegExp(`(?<=<meta name="${INTERACTIONS_META}" content=")\\w+`);
  const html = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (content.test(html)) writeFileSync(path, html.replace(content, setting));
  else if (setting === 'off')
    throw new CommandError('INTERACTIONS cannot be turned off before "npm run build:web" has run.');
}

/** The static files of a local run: the built page, with this run's providers in place of the deployed ones. */
export function copyStaticFiles(directory: string, registrations: readonly Registration[]): void {
  cpSync(builtPath('web'), directory, { recursive: true });
  writeProviders(directory, registrations);
}
