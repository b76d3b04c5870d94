/** Files and folders on disk, as sources. */
import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { MAX_FILE_BYTES, readFiles, tooLarge, type ReadFiles } from '../medications/files/index.ts';

/** Stops just past the limit, since a pipe has no size to check first. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    length += (chunk as Buffer).length;
    chunks.push(chunk as Buffer);
    if (length > MAX_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** Folders are read with their subfolders, but for hidden files. A file that is named twice is read once. */
export async function readPaths(paths: readonly string[]): Promise<ReadFiles> {
  const read: ReadFiles = { sources: [], problems: [] };
  const visited = new Set<string>();

  async function visit(path: string): Promise<void> {
    try {
      const status = await stat(path);
      const real = await realpath(path).catch(() => path);
      if (visited.has(real)) return;
      visited.add(real);
      if (status.isDirectory()) {
        const names = (await readdir(path)).filter((name) => !name.startsWith('.'));
        for (const name of names.sort()) await visit(join(path, name));
      } else if (status.size > MAX_FILE_BYTES) {
        read.problems.push(tooLarge(path));
      } else {
        const { sources, problems } = readFiles([{ name: path, bytes: await bytesOf(path) }]);
        read.sources.push(...sources);
        for (const problem of problems) read.problems.push(problem);
      }
    } catch (error) {
      const { syscall, message } = error as NodeJS.ErrnoException;
      if (!syscall) throw error;
      read.problems.push({
        file: path,
        cause: 'cannot-open',
        detail: message.replace(/^\w+: |,.*/gs, ''),
      });
    }
  }

  for (const path of paths) await visit(path);
  return read;
}
