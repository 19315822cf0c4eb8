/** A zip's list of files. zip.js checks each against its checksum and the size that it claims. */
import { type FileEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { LIMITS, refuseOver, Unreadable } from './unreadable.ts';

export interface ZipEntry {
  path: string;
  /** The zip does not say which alphabet the path is in. */
  isPathGuessed: boolean;
  /** Its size when unpacked. */
  size: number;
  read(): Promise<Uint8Array>;
}

/** Safari 15 cannot inflate, so all use zip.js's own code. Nothing is written to disk, so no path is unsafe. */
const OPTIONS = {
  checkCrc32: true,
  useWebWorkers: false,
  useCompressionStream: false,
  strictness: 'tolerant',
} as const;

async function contentOf(entry: FileEntry): Promise<Uint8Array> {
  if (entry.encrypted) throw new Unreadable('password');
  refuseOver(LIMITS.fileBytes, entry.uncompressedSize, 'tooLarge');
  // Otherwise many entries could share one long stream that unpacks to nothing.
  refuseOver(entry.uncompressedSize * 1.1 + 1024, entry.compressedSize, 'damaged');
  return entry.getData(new Uint8ArrayWriter());
}

export async function entriesOf(bytes: Uint8Array): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), OPTIONS).getEntriesGenerator()) {
    const path = entry.filename.replaceAll('\\', '/');
    if (entry.directory || path.endsWith('/')) continue;
    const isPathGuessed = !entry.filenameUTF8 && /\P{ASCII}/u.test(path);
    entries.push({ path, isPathGuessed, size: entry.uncompressedSize, read: () => contentOf(entry) });
    refuseOver(LIMITS.archiveFiles, entries.length, 'tooManyFiles');
  }
  return entries;
}
