/** The files and pasted text that the teacher has given for one class, unpacked into documents. */
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Document, Source } from '../../../classroom/reading/document.ts';
import { unreadDocument } from '../../../classroom/reading/unpack.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import { forgetSources, savedSources, saveSource, saveSourceAs } from '../../platform/storage/sources.ts';
import { type GivenFile, sourceOf, unpacked } from './given-files.ts';

export interface Loaded {
  /** With its path, if it came in a folder. */
  name: string;
  /** The key that it is stored under. A file that could not be opened has none. */
  key?: string;
  bytes?: Uint8Array;
  documents: Document[];
}

const load = async (source: Source, { encodings }: ClassSettings): Promise<Loaded> => ({
  ...source,
  documents: await unpacked(source, encodings),
});

export async function loadClass(classId: string, settings: ClassSettings): Promise<Loaded[]> {
  const loaded: Loaded[] = [];
  for (const source of await savedSources(classId)) loaded.push(await load(source, settings));
  return loaded;
}

const sameBytes = (a: Uint8Array, b?: Uint8Array): boolean =>
  a.length === b?.length && a.every((byte, index) => byte === b[index]);

/** A hand-in is known by its file's name, so another file of that name gets a number. Undefined for the same file again. */
function unusedName({ name, bytes }: Source, taken: Map<string, Loaded>): string | undefined {
  for (let copy = 1; ; copy++) {
    const numbered = copy === 1 ? name : name.replace(/(\.\w+)?$/, ` (${copy})$1`);
    const other = taken.get(numbered);
    if (!other?.bytes) return numbered;
    if (sameBytes(bytes, other.bytes)) return undefined;
  }
}

export interface Sources {
  loaded: Loaded[];
  /** The name of what is being read, which is empty for the saved files. */
  reading: string | null;
  add(files: GivenFile[] | Promise<GivenFile[]>): void;
  remove(which: Loaded[]): void;
  /** What has been removed in this visit, latest last. */
  removed: Loaded[][];
  undoRemoval(): void;
  /** Reads the source that holds this file again, in another encoding. */
  setEncoding(file: string, encoding: string): void;
}

export function useSources(classId: string, settings: Preferences<ClassSettings>): Sources {
  const [loaded, setLoaded] = useState<Loaded[]>([]);
  const [reading, setReading] = useState<string | null>('');
  const [removed, setRemoved] = useState<Loaded[][]>([]);
  // One change at a time, each starting from the last, so that files dropped in a hurry keep their order.
  const queue = useRef<Promise<Loaded[]>>(Promise.resolve([]));
  const change = (work: (from: Loaded[]) => Promise<Loaded[]>): void => {
    queue.current = queue.current.then(async (from) => {
      const next = await work(from);
      setLoaded(next);
      setReading(null);
      return next;
    });
  };
  useEffect(() => change(() => loadClass(classId, settings.get())), []);

  async function withFiles(from: Loaded[], files: GivenFile[]): Promise<Loaded[]> {
    const [all, byName] = [new Set(from), new Map(from.map((each) => [each.name, each]))];
    const keep = (added: Loaded): void => {
      // A file that could not be opened gives way to the next try.
      const earlier = byName.get(added.name);
      if (earlier && !earlier.bytes) all.delete(earlier);
      all.add(added);
      byName.set(added.name, added);
    };
    for (const given of files) {
      setReading(given.path);
      try {
        const source = await sourceOf(given);
        const name = unusedName(source, byName);
        if (name) keep(await load(await saveSource(classId, { ...source, name }), settings.get()));
      } catch (error) {
        keep({ name: given.path, documents: [unreadDocument(given.path, error)] });
      }
    }
    return [...all];
  }

  /** Each goes back under its own key, and so to its old place in the order. */
  async function withRestored(from: Loaded[], restored: Loaded[]): Promise<Loaded[]> {
    const [all, byName] = [[...from], new Map(from.map((each) => [each.name, each]))];
    for (const { key, name: wanted, bytes } of restored) {
      const name = key && bytes && unusedName({ name: wanted, bytes }, byName);
      if (name) all.push(await load(await saveSourceAs(key, { name, bytes }), settings.get()));
    }
    return all.sort((a, b) => (a.key ?? '').localeCompare(b.key ?? ''));
  }

  async function readAgain(source: Loaded, file: string): Promise<Loaded> {
    const { bytes, documents } = source;
    return bytes && documents.some((document) => document.file === file)
      ? load({ ...source, bytes }, settings.get())
      : source;
  }

  return {
    loaded,
    reading,
    removed,
    add: (files) => change(async (from) => withFiles(from, await files)),
    remove: (which) =>
      change(async (from) => {
        await forgetSources(which.flatMap(({ key }) => key ?? []));
        if (which.some(({ key }) => key)) setRemoved((earlier) => [...earlier, which]);
        const gone = new Set(which);
        return from.filter((each) => !gone.has(each));
      }),
    undoRemoval() {
      setRemoved(removed.slice(0, -1));
      change((from) => withRestored(from, removed.at(-1) ?? []));
    },
    setEncoding(file, encoding) {
      settings.change({ encodings: { ...settings.get().encodings, [file]: encoding } });
      change((from) => Promise.all(from.map((source) => readAgain(source, file))));
    },
  };
}
