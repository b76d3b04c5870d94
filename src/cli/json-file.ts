import { readFile, stat } from 'node:fs/promises';
import { CommandError } from './command-error.ts';

/** Just under the longest string that Node can hold. */
const MAX_BYTES = 400 * 1024 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readText(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > MAX_BYTES)
      throw new Error(`it is over the limit of ${MAX_BYTES / 2 ** 20} MiB`);
    const bytes = await readFile(path);
    // PowerShell saves as UTF-16. The decoder drops either byte-order mark.
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(
      bytes,
    );
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandError(`cannot read ${path}: ${CAUSES[code] ?? message}.`, { cause: error });
  }
}

export async function readJsonFile(path: string): Promise<unknown> {
  const text = await readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CommandError(`${path} is not valid JSON: ${(error as SyntaxError).message}`, {
      cause: error,
    });
  }
}
