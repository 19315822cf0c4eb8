/**
 * A zip's list of files. fflate inflates them, but its own unzip believes the sizes that an archive claims, and gives
 * up on all of it at one bad entry.
 */
import CRC32 from 'crc-32';
import { Inflate } from 'fflate';
import { decodeFileName } from './decode.ts';
import { LIMITS, refuseOver, Unreadable } from './unreadable.ts';

export interface ZipEntry {
  path: string;
  /** The zip does not say which alphabet the path is in. */
  isPathGuessed: boolean;
  /** Its size when unpacked. Unpacking stops there if the entry turns out larger. */
  size: number;
  read(): Uint8Array;
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 };
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;
const [ZIP64_FIELD, UNICODE_PATH_FIELD] = [0x0001, 0x7075];
/** Deflate expands at most a thousandfold, so this much input overshoots by no more than 16 MB. */
const CHUNK = 16 * 1024;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

const checksumOf = (bytes: Uint8Array): number => CRC32.buf(bytes) >>> 0;

function inflated(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((piece) => {
    refuseOver(size, length + piece.length, 'damaged');
    bytes.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK)
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  if (length < size) throw new Unreadable('damaged');
  return bytes;
}

export function entriesOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  /** Where the list of files starts. The entry that says so comes last in the zip, before a comment of any length. */
  function listStart(): number {
    let end = bytes.length - 22;
    while (u32(end) !== SIGNATURES.end) end--;
    const end64 = end >= 20 && u32(end - 20) === SIGNATURES.locator64 ? u64(end - 12) : -1;
    return end64 >= 0 && u32(end64) === SIGNATURES.end64 ? u64(end64 + 48) : u32(end + 16);
  }

  /** The start and end of one of an entry's extra fields, without its ID and length. */
  function extraField(at: number, id: number): [start: number, end: number] | undefined {
    const extras = at + 46 + u16(at + 28);
    for (let field = extras; field + 4 <= extras + u16(at + 30); field += 4 + u16(field + 2))
      if (u16(field) === id) return [field + 4, field + 4 + u16(field + 2)];
    return undefined;
  }

  /** Its size, packed size and offset. Any of them may stand in the Zip64 field instead. */
  function extentOf(at: number): number[] {
    const [start] = extraField(at, ZIP64_FIELD) ?? [];
    let taken = 0;
    return [24, 20, 42].map((offset) =>
      start && u32(at + offset) === SEE_ZIP64 ? u64(start + 8 * taken++) : u32(at + offset),
    );
  }

  /** The Unicode Path field has the checksum of the name that it spells out, in case the file was renamed since. */
  function nameOf(at: number): Uint8Array {
    const name = bytes.subarray(at + 46, at + 46 + u16(at + 28));
    const [start, end] = extraField(at, UNICODE_PATH_FIELD) ?? [];
    return start && checksumOf(name) === u32(start + 1) ? bytes.subarray(start + 5, end) : name;
  }

  function entryAt(at: number): ZipEntry {
    const [flags, method, checksum] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const [size, packedSize, offset] = extentOf(at);
    function read(): Uint8Array {
      if (flags & ENCRYPTED) throw new Unreadable('password');
      // Otherwise many entries could share one long stream that unpacks to nothing.
      refuseOver(size * 1.1 + 1024, packedSize, 'damaged');
      const start = offset + 30 + u16(offset + 26) + u16(offset + 28);
      const packed = bytes.subarray(start, start + packedSize);
      if (method !== DEFLATED && method !== STORED) throw new Unreadable('damaged');
      const unpacked = method === DEFLATED ? inflated(packed, size) : packed;
      if (unpacked.length !== size || checksumOf(unpacked) !== checksum) throw new Unreadable('damaged');
      return unpacked;
    }
    const { text, isGuessed } = decodeFileName(nameOf(at));
    return { path: text.replaceAll('\\', '/'), isPathGuessed: isGuessed, size, read };
  }

  const entries: ZipEntry[] = [];
  for (let at = listStart(); u32(at) === SIGNATURES.entry; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    const entry = entryAt(at);
    if (!entry.path.endsWith('/')) refuseOver(LIMITS.archiveFiles, entries.push(entry), 'tooManyFiles');
  }
  return entries;
}
