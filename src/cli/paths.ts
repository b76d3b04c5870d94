/** Files and folders on disk, as sources. */
import { createReadStream } from 'node:fs';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import {
  MAX_FILE_BYTES,
  openFiles,
  tooLarge,
  type OpenableFile,
  type ReadFiles,
} from '../medications/files/index.ts';
import type { FileProblem } from '../medications/model/index.ts';

/** What one path holds, in the form that the library takes. */
interface DiskGroup {
  readonly name: string;
  readonly files: OpenableFile[];
  readonly unopened: FileProblem[];
}

/** The system's words, without its code and the path. */
function reasonFor(error: unknown): string {
  const { syscall, message } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  return message.replace(/^\w+: |,.*/gs, '');
}

/** It is opened for each read, so that a folder of thousands holds no descriptors. */
function onDisk(path: string, size: number): OpenableFile {
  async function read(start: number, end: number): Promise<Uint8Array> {
    const handle = await open(path);
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(end - start), {
        position: start,
      });
      return buffer.subarray(0, bytesRead);
    } finally {
      await handle.close();
    }
  }
  const slice: OpenableFile['slice'] = (start, end) =>
    read(start, end).catch((cause: unknown) => {
      throw new Error(reasonFor(cause), { cause });
    });
  return { name: path, size, slice };
}

/** A pipe has no size and cannot be read by range, so it is held whole, up to just past the limit. */
async function piped(path: string): Promise<OpenableFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    size += (chunk as Buffer).length;
    chunks.push(chunk as Buffer);
    if (size > MAX_FILE_BYTES) break;
  }
  const bytes = Buffer.concat(chunks);
  return { name: path, size, slice: async (start, end) => bytes.subarray(start, end) };
}

/** Folders are read with their subfolders, but for hidden files. What is in `visited` is passed over. */
async function groupAt(name: string, visited: Set<string>): Promise<DiskGroup> {
  const files: OpenableFile[] = [];
  const unopened: FileProblem[] = [];

  async function visit(path: string): Promise<void> {
    try {
      const status = await stat(path);
      const real = await realpath(path).catch(() => path);
      if (visited.has(real)) return;
      visited.add(real);
      if (status.isDirectory()) {
        const names = (await readdir(path)).filter((name) => !name.startsWith('.'));
        for (const name of names.sort()) await visit(join(path, name));
      } else if (status.isFile()) {
        files.push(onDisk(path, status.size));
      } else {
        const file = await piped(path);
        if (file.size > MAX_FILE_BYTES) unopened.push(tooLarge(path));
        else files.push(file);
      }
    } catch (error) {
      unopened.push({ file: path, cause: 'cannot-open', detail: reasonFor(error) });
    }
  }

  await visit(name);
  return { name, files, unopened };
}

/** One group a path. A file that is named twice is read once, unless the paths are to stay `apart`. */
export async function findFiles(
  paths: readonly string[],
  { apart = false } = {},
): Promise<DiskGroup[]> {
  const visited = new Set<string>();
  const groups: DiskGroup[] = [];
  for (const path of paths) groups.push(await groupAt(path, apart ? new Set() : visited));
  return groups;
}

/** All paths as one collection. */
export async function readPaths(paths: readonly string[]): Promise<ReadFiles> {
  const groups = await findFiles(paths);
  const { sources, problems } = await openFiles(groups.flatMap(({ files }) => files));
  return { sources, problems: [...problems, ...groups.flatMap(({ unopened }) => unopened)] };
}
