/** Run by wrangler before every build. It checks ehrs.json, so that a faulty one is never deployed, and converts it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { CommandError, readRegistrations, writeProviders } from '../cli/index.ts';
import { tableOf } from '../edge/registrations/index.ts';

try {
  const registrations = await readRegistrations('ehrs.json');
  mkdirSync('dist/registrations', { recursive: true });
  writeFileSync('dist/registrations/ehrs.json', JSON.stringify(tableOf(registrations)));
  writeProviders('dist/web', registrations);
  console.log(`Registrations in ehrs.json: ${registrations.length}`);
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
