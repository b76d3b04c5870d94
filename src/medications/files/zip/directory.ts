/**
 * The directory at the end of a zip, which fflate reads only from a file that is wholly in memory.
 * @see https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, section 4.3
 */
import type { Ranges, RangeTask } from '../ranges.ts';
import { Unreadable } from '../unreadable.ts';

/** An Apple export has a file for each laboratory result and each workout. */
export const MAX_MEMBERS = 100_000;
const MAX_DIRECTORY_BYTES = MAX_MEMBERS * 400;

const END = { signature: 0x06054b50, length: 22, longestComment: 0xffff };
const LOCATOR_64 = { signature: 0x07064b50, length: 20 };
const END_64 = { signature: 0x06064b50, length: 56 };
const ENTRY = { signature: 0x02014b50, length: 46 };
const LOCAL = { signature: 0x04034b50, length: 30 };
const EXTRA_64 = 1;
/** In a field of 32 bits, this says that the value is in the zip64 extra field. */
const SEE_EXTRA = 0xffffffff;

export interface Member {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  /** Where its local header is. */
  readonly offset: number;
}

export const damaged = (): Unreadable => new Unreadable({ cause: 'damaged-zip' });

/** Little-endian, and exact up to 2^53. */
function numberAt(bytes: Uint8Array, at: number, width: 2 | 4 | 8): number {
  if (at < 0 || at + width > bytes.length) throw damaged();
  let value = 0;
  for (let index = width - 1; index >= 0; index--)
    value = value * 256 + (bytes[at + index] as number);
  return value;
}

function* locate(file: Ranges): RangeTask<{ count: number; length: number; offset: number }> {
  const span = LOCATOR_64.length + END.length + END.longestComment;
  const tail = yield* file.read(Math.max(0, file.size - span), span);
  let at = tail.length - END.length;
  while (numberAt(tail, at, 4) !== END.signature) at--;

  const locator = at - LOCATOR_64.length;
  if (locator < 0 || numberAt(tail, locator, 4) !== LOCATOR_64.signature)
    return {
      count: numberAt(tail, at + 10, 2),
      length: numberAt(tail, at + 12, 4),
      offset: numberAt(tail, at + 16, 4),
    };

  const end = yield* file.read(numberAt(tail, locator + 8, 8), END_64.length);
  if (numberAt(end, 0, 4) !== END_64.signature) throw damaged();
  return {
    count: numberAt(end, 32, 8),
    length: numberAt(end, 40, 8),
    offset: numberAt(end, 48, 8),
  };
}

/** Returns a function that widens each of size, packed size and offset, to be called in that order. */
function widener(extra: Uint8Array): (value: number) => number {
  let at = 0;
  while (at + 4 <= extra.length && numberAt(extra, at, 2) !== EXTRA_64)
    at += 4 + numberAt(extra, at + 2, 2);
  let next = at + 4;
  return (value) => {
    if (value !== SEE_EXTRA) return value;
    next += 8;
    return numberAt(extra, next - 8, 8);
  };
}

/** The members, in the order in which they lie in the file. */
export function* readDirectory(file: Ranges): RangeTask<Member[]> {
  const tooMany = new Unreadable({ cause: 'too-many-members', detail: String(MAX_MEMBERS) });
  const { count, length, offset } = yield* locate(file);
  if (count > MAX_MEMBERS) throw tooMany;
  if (offset + length > file.size) throw damaged();
  if (length > MAX_DIRECTORY_BYTES) throw tooMany;

  const bytes = yield* file.read(offset, length);
  const names = new TextDecoder();
  const members: Member[] = [];
  // By length, not by count, which wraps around in a large zip without zip64.
  for (let at = 0; at < length;) {
    if (numberAt(bytes, at, 4) !== ENTRY.signature) throw damaged();
    if (members.length === MAX_MEMBERS) throw tooMany;
    const nameEnd = at + ENTRY.length + numberAt(bytes, at + 28, 2);
    const extraEnd = nameEnd + numberAt(bytes, at + 30, 2);
    const widen = widener(bytes.subarray(nameEnd, extraEnd));
    members.push({
      name: names.decode(bytes.subarray(at + ENTRY.length, nameEnd)).replaceAll('\\', '/'),
      encrypted: (numberAt(bytes, at + 8, 2) & 1) === 1,
      method: numberAt(bytes, at + 10, 2),
      crc: numberAt(bytes, at + 16, 4),
      size: widen(numberAt(bytes, at + 24, 4)),
      packedSize: widen(numberAt(bytes, at + 20, 4)),
      offset: widen(numberAt(bytes, at + 42, 4)),
    });
    at = extraEnd + numberAt(bytes, at + 32, 2);
  }

  members.sort((one, other) => one.offset - other.offset);
  // Members that share their bytes are how a small zip is made to hold terabytes.
  const overlaps = members.some(
    (one, index) =>
      one.offset + LOCAL.length + one.packedSize > (members[index + 1]?.offset ?? offset),
  );
  if (overlaps) throw damaged();
  return members;
}

/** Where a member's packed bytes begin. */
export function* dataOffset(file: Ranges, { offset }: Member): RangeTask<number> {
  const header = yield* file.read(offset, LOCAL.length);
  if (numberAt(header, 0, 4) !== LOCAL.signature) throw damaged();
  return offset + LOCAL.length + numberAt(header, 26, 2) + numberAt(header, 28, 2);
}
