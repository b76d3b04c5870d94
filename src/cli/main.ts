/** Chooses a command, runs it, and prints a user's mistake without a stack. */
import { version } from '../../package.json';
import { lookUp } from '../medications/model/index.ts';
import { CommandError } from './command-error.ts';
import { plainLine } from './terminal.ts';

interface Command {
  readonly usage: string;
  run(args: string[]): Promise<number>;
}

/** Each loads alone, so that `list` does not wait for the sandbox's code. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  demo: () => import('./demo.ts'),
  serve: () => import('./serve.ts'),
  list: () => import('./list.ts'),
  check: () => import('./check.ts'),
  rules: () => import('./rules/command.ts'),
  keygen: () => import('./keygen.ts'),
  ehrs: () => import('./ehrs.ts'),
};

const USAGE = `Usage: medlist <command> [options]

  demo     Start the viewer and a sandbox EHR with made-up patients
  serve    Start the viewer alone, for the EHRs in a registration file
  list     Print the medication lists in FHIR files or folders
  check    Show where records break a profile
  rules    Print the clinical tables, for a pharmacist to review
  keygen   Make a signing key for private-key registrations
  ehrs     Check registrations, or make them from a User-access Brands bundle

  medlist <command> --help   A command's options
  medlist --version`;

const isHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';

function print(text: string): number {
  console.log(text);
  return 0;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-v') return print(version);
  if (name === undefined || name === 'help' || isHelp(name)) return print(USAGE);
  const load = lookUp(COMMANDS, name);
  if (!load)
    throw new CommandError(`there is no command "${name}". Run "medlist --help" for the list.`);
  const command = await load();
  if (args.some(isHelp)) return print(command.usage);
  try {
    return await command.run(args);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code?.startsWith?.('ERR_PARSE_ARGS'))
      throw new CommandError(`${message}\nRun "medlist ${name} --help" for the options.`);
    throw error;
  }
}

/** Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(`medlist: ${error.message.split('\n').map(plainLine).join('\n')}`);
    return 1;
  }
}
