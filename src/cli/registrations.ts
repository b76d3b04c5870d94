import { checkRegistrations, type Registration } from '../edge/registrations/index.ts';
import { CommandError } from './command-error.ts';
import { readJsonFile } from './json-file.ts';

const MAX_FAULTS_SHOWN = 20;
const EXAMPLE =
  '[{ "name": "Example Health", "iss": "https://ehr.example/fhir", "clientId": "abc" }]';

/** Throws with what to change, entry by entry. */
export async function readRegistrations(path: string): Promise<Registration[]> {
  const { registrations, faults } = checkRegistrations(await readJsonFile(path));
  if (faults.length === 0) return registrations;
  const shown = faults.slice(0, MAX_FAULTS_SHOWN);
  if (faults.length > shown.length) shown.push(`And ${faults.length - shown.length} more.`);
  throw new CommandError(
    [`${path} is not a valid registration file.`, ...shown, `For example: ${EXAMPLE}`].join('\n'),
  );
}
