import { parseArgs } from 'node:util';
import type { Registration } from '../edge/registrations/index.ts';
import { CommandError } from './command-error.ts';
import { DEFAULT_PORT, parsePort, runInForeground } from './foreground.ts';
import { readRegistrations } from './registrations.ts';
import { startViewer } from './start-viewer.ts';

export const usage = `Usage: medlist serve --ehrs FILE [--port N] [--no-interactions]

Starts the viewer on 127.0.0.1 for the EHRs in FILE, and logs to standard output.

  --ehrs FILE   A JSON array such as
                [{ "name": "Example Health", "iss": "https://ehr.example/fhir", "clientId": "abc" }]
  --port N      Default ${DEFAULT_PORT}; 0 takes any free one
  --no-interactions
                Leave out the check for interactions

Secrets come from the environment: CLIENT_SECRET (or the registration's "secretName") for
"auth": "secret", and SIGNING_KEYS, as "medlist keygen" prints them, for "auth": "private-key".`;

const SECRET_NAME = /^(CLIENT_SECRET\w*|SIGNING_KEYS|STANDBY_KEYS)$/;

function missingSecrets(registrations: readonly Registration[]): Set<string> {
  const needed = registrations.flatMap(({ auth, secretName = 'CLIENT_SECRET' }) =>
    auth === 'secret' ? [secretName] : auth === 'private-key' ? ['SIGNING_KEYS'] : [],
  );
  return new Set(needed.filter((name) => !process.env[name]));
}

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      ehrs: { type: 'string' },
      port: { type: 'string' },
      'no-interactions': { type: 'boolean' },
    },
  });
  if (!values.ehrs)
    throw new CommandError('serve needs --ehrs FILE. Run "medlist serve --help" for an example.');
  const port = parsePort(values.port);
  const registrations = await readRegistrations(values.ehrs);
  for (const name of missingSecrets(registrations)) {
    console.error(
      `medlist: ${name} is not set in the environment, so launches that need it will fail.`,
    );
  }
  const secrets = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => SECRET_NAME.test(name)),
  );
  const interactions = !values['no-interactions'];
  return runInForeground(
    () =>
      startViewer({ registrations, port, interactions, secrets, online: true, onLog: console.log }),
    ({ url }) =>
      `Medlist is running. Open ${url}\nLaunch URL:   ${url}/launch\nRedirect URI: ${url}/callback`,
  );
}
