/** Run by wrangler before every build. It checks and converts ehrs.json, and passes the page its setting. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import {
  CommandError,
  readRegistrations,
  writeInteractions,
  writeProviders,
} from '../cli/index.ts';
import { tableOf } from '../edge/registrations/index.ts';

try {
  const registrations = await readRegistrations('ehrs.json');
  mkdirSync('dist/registrations', { recursive: true });
  writeFileSync('dist/registrations/ehrs.json', JSON.stringify(tableOf(registrations)));
  writeProviders('dist/web', registrations);
  const { vars } = parse(readFileSync('wrangler.toml', 'utf8')) as {
    vars?: Record<string, unknown>;
  };
  writeInteractions('dist/web', vars?.INTERACTIONS);
  console.log(`Registrations in ehrs.json: ${registrations.length}`);
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
