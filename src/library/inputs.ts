/** The forms in which a caller hands over files, checked and brought into one. */
import type { OpenableFile } from '../medications/files/index.ts';
import type { FileProblem } from '../medications/model/index.ts';
import { InputError } from './input-error.ts';

interface FileInMemory {
  readonly name: string;
  readonly bytes: Uint8Array | ArrayBuffer;
}

/** A file that is read by range, so that a huge zip is never loaded whole. A browser's `File` is one. */
interface FileByRange {
  readonly name: string;
  readonly size: number;
  /** The bytes from `start` up to, but not including, `end`. */
  slice(start: number, end: number): Promise<Uint8Array> | { arrayBuffer(): Promise<ArrayBuffer> };
}

export type InputFile = FileInMemory | FileByRange;

/** Files that `join` takes as one source, as it does a folder. */
export interface FileGroup {
  readonly name: string;
  readonly files: readonly InputFile[];
  /** Those that the caller could not open. The lists then say that they are incomplete. */
  readonly unopened?: readonly FileProblem[];
}

export type Input = InputFile | FileGroup;

export interface OpenableGroup extends Required<FileGroup> {
  readonly files: readonly OpenableFile[];
}

function checkName(input: Input, place: string): void {
  if (typeof input?.name !== 'string')
    throw new InputError(`${place} must be an object with a name, such as { name, bytes }.`);
}

function inMemory({ name, bytes }: FileInMemory, place: string): OpenableFile {
  // Unlike `instanceof`, the tag is also right for bytes from a frame or a test runner's sandbox.
  const tag: unknown = (bytes as Partial<ArrayBuffer> | undefined)?.[Symbol.toStringTag];
  if (tag !== 'Uint8Array' && tag !== 'ArrayBuffer')
    throw new InputError(`${place} (${name}) needs its bytes as a Uint8Array or an ArrayBuffer.`);
  const view = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  return { name, size: view.length, slice: async (start, end) => view.subarray(start, end) };
}

function byRange(file: FileByRange, place: string): OpenableFile {
  const { name, size } = file;
  if (!Number.isSafeInteger(size) || size < 0)
    throw new InputError(`${place} (${name}) needs its size in bytes, as it is read by range.`);

  async function slice(start: number, end: number): Promise<Uint8Array> {
    const part = await file.slice(start, end);
    if (ArrayBuffer.isView(part)) return part;
    if (part?.arrayBuffer) return new Uint8Array(await part.arrayBuffer());
    throw new TypeError('slice() gave neither a Uint8Array nor a Blob');
  }
  return { name, size, slice };
}

function openable(file: InputFile, place: string): OpenableFile {
  checkName(file, place);
  // `slice` decides, since a `File` has a member named `bytes` too.
  return 'slice' in file ? byRange(file, place) : inMemory(file, place);
}

function groupOf(input: Input, place: string): OpenableGroup {
  checkName(input, place);
  if (!('files' in input))
    return { name: input.name, files: [openable(input, place)], unopened: [] };

  const { name, files, unopened = [] } = input;
  if (!Array.isArray(files) || !Array.isArray(unopened))
    throw new InputError(`${place} (${name}) needs its files, and any unopened ones, as arrays.`);
  return {
    name,
    files: files.map((file, index) => openable(file, `${place}.files[${index}]`)),
    unopened,
  };
}

/** One group an input. */
export function groupsOf(inputs: readonly Input[]): OpenableGroup[] {
  if (!Array.isArray(inputs) || !inputs.length)
    throw new InputError('files must be an array of at least one file, such as [{ name, bytes }].');
  return inputs.map((input, index) => groupOf(input, `files[${index}]`));
}
