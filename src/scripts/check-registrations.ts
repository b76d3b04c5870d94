/** Run by wrangler before every build, so that a faulty ehrs.json is never deployed. */
import { CommandError, readRegistrations } from '../cli/index.ts';

try {
  const registrations = await readRegistrations('ehrs.json');
  console.log(`Registrations in ehrs.json: ${registrations.length}`);
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
