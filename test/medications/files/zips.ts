/** Writes zips, with the faults that no library would write. */
import { constants, crc32, deflateRawSync } from 'node:zlib';

export interface Packed {
  packed: Buffer;
  size: number;
  crc: number;
  method?: number;
  flags?: number;
}

export function pack(content: string | Buffer): Packed {
  const plain = Buffer.from(content);
  return { packed: deflateRawSync(plain), size: plain.length, crc: crc32(plain) };
}

/** A huge member at little cost: a flushed deflate block stands alone, so it can be repeated. */
export function repeated(head: string, body: string, times: number, withCrc = false): Packed {
  const block = (text: string) => deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH });
  const plain = Buffer.from(body);
  let crc = crc32(head);
  for (let count = 0; withCrc && count < times; count++) crc = crc32(plain, crc);
  const packed = Buffer.concat([
    block(head),
    ...Array(times).fill(block(body)),
    deflateRawSync(''),
  ]);
  return { packed, size: Buffer.byteLength(head) + plain.length * times, crc };
}

function fields(...pairs: [width: number, value: number][]) {
  const bytes = Buffer.alloc(pairs.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of pairs) {
    const written = Math.min(width, 6);
    bytes.writeUIntLE(value % 256 ** written, at, written);
    at += width;
  }
  return bytes;
}

export function zipOf(members: Record<string, string | Buffer | Packed>, { zip64 = false } = {}) {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  const narrow = (value: number) => (zip64 ? 0xffffffff : value);
  let offset = 0;
  for (const [path, content] of Object.entries(members)) {
    const member =
      typeof content === 'string' || Buffer.isBuffer(content) ? pack(content) : content;
    const { packed, size, crc, method = 8, flags = 0 } = member;
    const name = Buffer.from(path);
    const extra = zip64
      ? fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset])
      : Buffer.alloc(0);
    const header = fields(
      [2, 45],
      [2, flags],
      [2, method],
      [4, 0x210000],
      [4, crc],
      [4, narrow(packed.length)],
      [4, narrow(size)],
      [2, name.length],
      [2, extra.length],
    );
    bodies.push(fields([4, 0x04034b50]), header, name, extra, packed);
    directory.push(
      fields([4, 0x02014b50], [2, 45]),
      header,
      fields([6, 0], [4, 0], [4, narrow(offset)]),
      name,
      extra,
    );
    offset += 30 + name.length + extra.length + packed.length;
  }
  const count = Object.keys(members).length;
  const index = Buffer.concat(directory);
  const end64 = [
    fields(
      [4, 0x06064b50],
      [8, 44],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, count],
      [8, count],
      [8, index.length],
      [8, offset],
    ),
    fields([4, 0x07064b50], [4, 0], [8, offset + index.length], [4, 1]),
  ];
  const shortCount = zip64 ? 0xffff : count;
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, shortCount],
    [2, shortCount],
    [4, narrow(index.length)],
    [4, narrow(offset)],
    [2, 0],
  );
  return Buffer.concat([...bodies, index, ...(zip64 ? end64 : []), end]);
}
