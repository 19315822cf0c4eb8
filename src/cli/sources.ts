/** The files and folders named on the command line, as documents. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Document } from '../classroom/reading/document.ts';
import { isClutter, ownerInPath, withOwners } from '../classroom/reading/paths.ts';
import { documentsIn, unreadDocument } from '../classroom/reading/unpack.ts';
import { type FileFault, LIMITS, refuseOver, Unreadable } from '../classroom/reading/unreadable.ts';
import { commandWords as t } from '../words/terminal-words.ts';

const FAULTS: Record<string, FileFault> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EACCES: 'forbidden',
  EPERM: 'forbidden',
};

const unreadable = (error: unknown): Unreadable =>
  error instanceof Unreadable
    ? error
    : new Unreadable(FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? 'unopened');

const isFolder = (path: string): boolean => path !== '-' && statSync(path).isDirectory();

async function bytesAt(path: string): Promise<Uint8Array> {
  if (path === '-') return buffer(process.stdin);
  refuseOver(LIMITS.fileBytes, statSync(path).size, 'tooLarge');
  return readFileSync(path);
}

/** `left` counts down the files that one folder may still hold. A link to a folder is not followed, since it may lead back. */
async function* documentsAt(
  path: string,
  name: string,
  left: { files: number },
  encoding?: string,
): AsyncGenerator<Document> {
  try {
    if (!isFolder(path)) return yield* documentsIn({ name, bytes: await bytesAt(path) }, () => encoding);
    const entries = readdirSync(path, { withFileTypes: true }).filter(
      (entry) => !isClutter(`${entry.name}${entry.isDirectory() ? '/' : ''}`),
    );
    refuseOver(left.files, entries.length, 'tooManyFiles');
    left.files -= entries.length;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [inner, innerName] = [join(path, entry.name), `${name}/${entry.name.normalize()}`];
      const isPlain = entry.isSymbolicLink()
        ? statSync(inner, { throwIfNoEntry: false })?.isFile()
        : entry.isFile() || entry.isDirectory();
      if (isPlain) yield* documentsAt(inner, innerName, left, encoding);
      else yield unreadDocument(innerName, new Unreadable('unopened'));
    }
  } catch (error) {
    yield unreadDocument(name, unreadable(error));
  }
}

/** A file goes by its own name, unless its path is needed to tell it from another, or to say whose it is. */
export async function documentsNamed(paths: string[], encoding?: string): Promise<Document[]> {
  const namesClash = new Set(paths.map((path) => basename(path))).size < paths.length;
  const documents: Document[] = [];
  for (const path of paths) {
    const [whole, own] = [path.replaceAll(sep, '/').replace(/\/$/, ''), basename(resolve(path))];
    const name =
      path === '-' ? t('grade.standardInput') : namesClash || (ownerInPath(whole) && !ownerInPath(own)) ? whole : own;
    const before = documents.length;
    // A folder and its files count as one each.
    for await (const document of documentsAt(path, name, { files: 2 * LIMITS.archiveFiles }, encoding))
      documents.push(document);
    if (documents.length === before) documents.push(unreadDocument(name, new Unreadable('empty')));
  }
  return withOwners(documents);
}
