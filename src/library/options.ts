/** The options of `medlist list`, checked and with their defaults. */
import { isLanguage, LANGUAGES } from '../languages/index.ts';
import { isDay, localDay, lookUp, type Day } from '../medications/model/index.ts';
import { InputError } from './input-error.ts';

export interface ListFilesOptions {
  /** The day for which the lists are made, as YYYY-MM-DD. By default, today in the local time zone. */
  readonly today?: string | undefined;
  /** One of `LANGUAGES`. By default, `en`. */
  readonly lang?: string | undefined;
  /** Leaves out everyone but the patient with this id. */
  readonly patient?: string | undefined;
  /** Everyone in the inputs is one person, and each input a source of its own. */
  readonly join?: boolean | undefined;
  /** False leaves out the check for interactions, as `--no-interactions` does. */
  readonly interactions?: boolean | undefined;
  /** Changes nothing. It is accepted so that the command's options can be passed on as they are. */
  readonly json?: boolean | undefined;
}

interface CheckedOptions extends ListFilesOptions {
  readonly today: Day;
  readonly lang: string;
  readonly interactions: boolean;
}

interface Expected {
  readonly takes: string;
  accepts(value: unknown): boolean;
}

const SWITCH: Expected = { takes: 'true or false', accepts: (value) => typeof value === 'boolean' };

const OPTIONS: Readonly<Record<keyof ListFilesOptions, Expected>> = {
  today: {
    takes: 'a date as YYYY-MM-DD',
    accepts: (value) => typeof value === 'string' && isDay(value),
  },
  lang: { takes: `one of ${LANGUAGES.join(', ')}`, accepts: isLanguage },
  patient: { takes: 'an id as a string', accepts: (value) => typeof value === 'string' },
  join: SWITCH,
  interactions: SWITCH,
  json: SWITCH,
};

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (value instanceof Date) return 'a Date';
  if (Array.isArray(value)) return 'an array';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** An unknown option is refused, as a misspelt `patient` would list everyone. */
export function checkOptions(options: ListFilesOptions): CheckedOptions {
  if (!options || typeof options !== 'object' || Array.isArray(options))
    throw new InputError(`the options must be an object, not ${describe(options)}.`);

  for (const [option, value] of Object.entries(options)) {
    const expected = lookUp(OPTIONS, option);
    if (!expected) {
      const known = Object.keys(OPTIONS).join(', ');
      throw new InputError(`${option} is not an option. The options are ${known}.`, { option });
    }
    if (value !== undefined && !expected.accepts(value))
      throw new InputError(`${option} takes ${expected.takes}, not ${describe(value)}.`, {
        option,
      });
  }
  const { today = localDay(new Date()), lang = 'en', interactions = true } = options;
  return { ...options, today, lang, interactions };
}
