/** A member's bytes, inflated in small steps so that no more comes out than was asked for. */
import { Inflate, inflateSync } from 'fflate';
import type { Ranges, RangeTask } from '../ranges.ts';
import { HEAD_BYTES } from '../sniff.ts';
import { Unreadable } from '../unreadable.ts';
import { damaged, dataOffset, type Member } from './directory.ts';

const [STORED, DEFLATED] = [0, 8];

/** For all members of one zip together. */
export const MAX_INFLATED_BYTES = 500_000_000;

/** Deflate gives at most 1,032 bytes for one, so these steps give at most 0.3 and 17 MB. */
const [HEAD_STEP, WHOLE_STEP] = [256, 16_384];

/** A stream costs fflate some 200 KB to set up, which is too much for each of thousands of small members. */
const SMALL_BYTES = 32_768;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

/** fflate checks no sum, and one changed byte could be a dose. */
function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++)
    crc = (CRC_TABLE[(crc ^ (bytes[index] as number)) & 0xff] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

export const inflatesTooFar = (): Unreadable =>
  new Unreadable({ cause: 'inflates', detail: String(MAX_INFLATED_BYTES / 1e6) });

export class Inflater {
  readonly #file: Ranges;
  #total = 0;

  constructor(file: Ranges) {
    this.#file = file;
  }

  *head(member: Member): RangeTask<Uint8Array> {
    return yield* this.#inflate(member, Math.min(member.size, HEAD_BYTES), HEAD_STEP, false);
  }

  *whole(member: Member): RangeTask<Uint8Array> {
    const bytes = yield* this.#inflate(member, member.size, WHOLE_STEP, true);
    if (crcOf(bytes) !== member.crc) throw damaged();
    return bytes;
  }

  /** fflate never writes past the buffer that it is given, so one spare byte shows a member that is larger than it claims. */
  #atOnce(packed: Uint8Array, size: number): Uint8Array {
    let bytes: Uint8Array;
    try {
      bytes = inflateSync(packed, { out: new Uint8Array(size + 1) });
    } catch {
      throw damaged();
    }
    this.#total += bytes.length;
    if (bytes.length > size || this.#total > MAX_INFLATED_BYTES) throw inflatesTooFar();
    return bytes;
  }

  *#inflate(
    member: Member,
    wanted: number,
    step: number,
    toTheEnd: boolean,
  ): RangeTask<Uint8Array> {
    if (member.encrypted) throw new Unreadable({ cause: 'password' });
    if (member.method !== STORED && member.method !== DEFLATED)
      throw new Unreadable({ cause: 'compression' });
    const start = yield* dataOffset(this.#file, member);
    if (member.method === STORED)
      return yield* this.#file.read(start, Math.min(wanted, member.packedSize));

    if (member.size <= SMALL_BYTES && member.packedSize <= SMALL_BYTES)
      return this.#atOnce(yield* this.#file.read(start, member.packedSize), member.size);

    const output = new Uint8Array(wanted);
    let length = 0;
    const stream = new Inflate((chunk) => {
      if (length < wanted) output.set(chunk.subarray(0, wanted - length), length);
      length += chunk.length;
      this.#total += chunk.length;
    });
    // Bytes that give no output pile up in the stream, so a member may not be much larger packed than plain.
    const end = Math.min(member.packedSize, 2 * wanted + HEAD_BYTES);
    for (let at = 0; at < end && (toTheEnd || length < wanted); at += step) {
      const packed = yield* this.#file.read(start + at, Math.min(step, end - at));
      try {
        stream.push(packed, at + step >= member.packedSize);
      } catch {
        throw damaged();
      }
      // The directory's sizes are only a claim.
      if (length > member.size || this.#total > MAX_INFLATED_BYTES) throw inflatesTooFar();
    }
    return output.subarray(0, length);
  }
}
