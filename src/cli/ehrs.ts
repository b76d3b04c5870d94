import { parseArgs } from 'node:util';
import { baseOf } from '../edge/base/index.ts';
import { checkRegistrations, VENDORS } from '../edge/registrations/index.ts';
import { asObject } from '../medications/fhir/index.ts';
import { readBrands } from './brands.ts';
import { CommandError } from './command-error.ts';
import { readJsonFile } from './json-file.ts';
import { readRegistrations } from './registrations.ts';
import { plainLine } from './terminal.ts';

export const usage = `Usage: medlist ehrs import BUNDLE --client-id ID [options]
       medlist ehrs check FILE

import prints registrations for the endpoints in a SMART User-access Brands bundle (a JSON file).

  --client-id ID       The id that the vendor gave this app
  --auth KIND          public (default), secret or private-key
  --secret-name NAME   The Worker secret for --auth secret (default CLIENT_SECRET)
  --vendor NAME        ${Object.keys(VENDORS).join(', ')}
  --allergies          Ask for allergies too
  --dispenses          Ask for pharmacy fills too
  --merge FILE         Start from the registrations in FILE, which stay as they are

check says whether a registration file is valid.`;

const OPTIONS = {
  'client-id': { type: 'string' },
  auth: { type: 'string' },
  'secret-name': { type: 'string' },
  vendor: { type: 'string' },
  allergies: { type: 'boolean' },
  dispenses: { type: 'boolean' },
  merge: { type: 'string' },
} as const;

type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

async function importBrands(path: string, options: Options): Promise<void> {
  const {
    'client-id': clientId,
    'secret-name': secretName,
    auth,
    vendor,
    allergies,
    dispenses,
    merge,
  } = options;
  if (!clientId)
    throw new CommandError('import needs --client-id, the id that the vendor gave this app.');
  const shared = { clientId, auth, secretName, vendor, allergies, dispenses };
  const [fault] = checkRegistrations([{ name: '-', iss: 'https://ehr.example', ...shared }]).faults;
  if (fault) throw new CommandError(fault.replace('Entry 1:', 'the option'));

  const bundle = asObject(await readJsonFile(path));
  if (bundle?.resourceType !== 'Bundle') throw new CommandError(`${path} is not a FHIR Bundle.`);
  const { providers, skipped } = readBrands(bundle);
  for (const cause of skipped) console.error(plainLine(`Left out ${cause}.`));
  if (providers.length === 0) throw new CommandError(`${path} holds no usable Endpoint.`);

  const kept = merge ? await readRegistrations(merge) : [];
  const known = new Set(kept.map(({ iss }) => baseOf(iss)));
  const added = providers
    .filter(({ iss }) => !known.has(baseOf(iss)))
    .map((provider) => ({ ...provider, ...shared }));
  console.log(JSON.stringify([...kept, ...added], null, 2));
  console.error(`Added ${added.length}, kept ${kept.length}, left out ${skipped.length}.`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [action, path, ...rest] = positionals;
  if (!path || rest.length > 0 || (action !== 'import' && action !== 'check')) {
    throw new CommandError(
      'use "medlist ehrs import BUNDLE --client-id ID" or "medlist ehrs check FILE".',
    );
  }
  if (action === 'import') await importBrands(path, values);
  else console.log(`${path} is valid. Registrations: ${(await readRegistrations(path)).length}`);
  return 0;
}
