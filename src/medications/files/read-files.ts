/** Files as people save them, into sources. One that cannot be read does not stop the others from being read. */
import type { FileProblem, Source } from '../model/index.ts';
import { withAttachments } from './attachments.ts';
import { MAX_FILE_BYTES, readContent, tooLarge, type Content } from './content.ts';
import { finishBy, finishWith, Ranges, type RangeTask } from './ranges.ts';
import { HEAD_BYTES, kindOf } from './sniff.ts';
import { sourcesOf, type NamedContent } from './sources.ts';
import { faultOf, Unreadable } from './unreadable.ts';
import { readArchive } from './zip/archive.ts';

export { MAX_FILE_BYTES, tooLarge };

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file that is read by range, so that a huge zip is never loaded whole. */
export interface OpenableFile {
  readonly name: string;
  readonly size: number;
  /** The bytes from `start` up to, but not including, `end`. */
  slice(start: number, end: number): Promise<Uint8Array>;
}

export interface ReadFiles {
  readonly sources: Source[];
  readonly problems: FileProblem[];
}

/** `done` rises to `total`, the size of all files together. */
export type OnProgress = (done: number, total: number) => void;

function* readFile(
  name: string,
  size: number,
  report: (share: number) => void = () => {},
): RangeTask<Content> {
  const file = new Ranges(size);
  const kind = kindOf(yield* file.read(0, HEAD_BYTES));
  if (kind === 'zip') return yield* readArchive(name, file, report);
  if (kind === 'pdf' || kind === 'picture' || kind === 'spreadsheet')
    throw new Unreadable({ cause: kind });
  if (kind === 'apple') throw new Unreadable({ cause: 'apple-part' });
  // A table in plain text has no signature.
  if (kind === 'other' && /\.[ct]sv$/i.test(name)) throw new Unreadable({ cause: 'spreadsheet' });
  if (size > MAX_FILE_BYTES) throw new Unreadable(tooLarge(name));
  return readContent(name, yield* file.read(0, size));
}

function refused(name: string, error: unknown): NamedContent {
  return { name, fhir: [], documents: [], problems: [{ ...faultOf(error), file: name }] };
}

function resultOf(read: readonly NamedContent[]): ReadFiles {
  const contents = read.map(withAttachments);
  return { sources: sourcesOf(contents), problems: contents.flatMap(({ problems }) => problems) };
}

export function readFiles(files: readonly SavedFile[]): ReadFiles {
  const contents = files.map(({ name, bytes }) => {
    try {
      return { name, ...finishWith(readFile(name, bytes.length), bytes) };
    } catch (error) {
      return refused(name, error);
    }
  });
  return resultOf(contents);
}

export async function openFiles(
  files: readonly OpenableFile[],
  onProgress?: OnProgress,
): Promise<ReadFiles> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const contents: NamedContent[] = [];
  let done = 0;
  for (const file of files) {
    const { name, size } = file;
    const reading = readFile(name, size, (share) =>
      onProgress?.(done + Math.floor(share * size), total),
    );
    try {
      contents.push({ name, ...(await finishBy(reading, (start, end) => file.slice(start, end))) });
    } catch (error) {
      contents.push(refused(name, error));
    }
    done += size;
    onProgress?.(done, total);
  }
  return resultOf(contents);
}
