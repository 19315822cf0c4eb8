/** Files and folders as a browser hands them over, chosen or dropped. */

import type { Document, Source } from '../../../classroom/reading/document.ts';
import { isClutter } from '../../../classroom/reading/paths.ts';
import { documentsIn } from '../../../classroom/reading/unpack.ts';
import { type FileFault, LIMITS, refuseOver, Unreadable } from '../../../classroom/reading/unreadable.ts';
import { nextTask } from '../../../slices.ts';

export interface GivenFile {
  path: string;
  file: File | FileFault;
}

function tidied(files: GivenFile[]): GivenFile[] {
  if (files.length > LIMITS.archiveFiles) return [{ path: files[0].path.split('/')[0], file: 'tooManyFiles' }];
  const isLoose = ({ path }: GivenFile): boolean => !path.includes('/');
  const inFolders = files.filter((given) => !isLoose(given) && !isClutter(given.path));
  return [...files.filter(isLoose), ...inFolders.sort((a, b) => (a.path < b.path ? -1 : 1))];
}

export const chosenFiles = (files: File[]): GivenFile[] =>
  tidied(files.map((file) => ({ path: (file.webkitRelativePath || file.name).normalize(), file })));

async function gather(entry: FileSystemEntry, files: GivenFile[]): Promise<void> {
  const path = entry.fullPath.slice(1).normalize();
  try {
    if (entry.isFile) {
      files.push({ path, file: await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends)) });
      return;
    }
    const [reader, before] = [(entry as FileSystemDirectoryEntry).createReader(), files.length];
    // A folder is listed in batches, until one is empty.
    while (files.length <= LIMITS.archiveFiles) {
      const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
      if (batch.length === 0) break;
      for (const inner of batch) await gather(inner, files);
    }
    if (files.length === before && !path.includes('/')) files.push({ path, file: 'empty' });
  } catch {
    files.push({ path, file: 'unopened' });
  }
}

export async function droppedFiles({ items }: DataTransfer): Promise<GivenFile[]> {
  // The items are gone once the event is over, so all are taken before the first wait.
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: GivenFile[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await gather(entry, files);
    else if (file) files.push({ path: file.name.normalize(), file });
  }
  return tidied(files);
}

/** Throws Unreadable. */
export async function sourceOf({ path, file }: GivenFile): Promise<Source> {
  if (typeof file === 'string') throw new Unreadable(file);
  refuseOver(LIMITS.fileBytes, file.size, 'tooLarge');
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new Unreadable('unopened')));
  return { name: path, bytes: new Uint8Array(buffer) };
}

export async function unpacked(source: Source, encodings: Record<string, string>): Promise<Document[]> {
  const [documents, byFile] = [[] as Document[], new Map(Object.entries(encodings))];
  for await (const document of documentsIn(source, (file) => byFile.get(file))) {
    documents.push(document);
    await nextTask();
  }
  return documents;
}
