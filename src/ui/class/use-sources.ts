/** The files and pasted text that the teacher has given, and the hand-ins in each. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { refuseLargeFile } from '../../classroom/decode.ts';
import { type HandIn, readSource, type Source } from '../../classroom/hand-ins.ts';
import { BadInput } from '../../game/bad-input.ts';
import { inSlices } from '../compute/slices.ts';
import { forgetSource, savedSources, saveSource } from '../storage/sources.ts';

export interface Loaded {
  name: string;
  /** Absent for what is not kept: the sample, and a file that could not be opened. */
  id?: string;
  bytes?: Uint8Array;
  handIns: HandIn[];
  /** Why it could not be read. */
  problem?: string;
}

const reasonFor = (error: unknown): string =>
  error instanceof BadInput ? error.message : 'This could not be opened. If it is a folder, drop the files in it.';

async function load(source: Source & { id?: string }): Promise<Loaded> {
  try {
    return { ...source, handIns: await inSlices(await readSource(source)) };
  } catch (error) {
    return { ...source, handIns: [], problem: reasonFor(error) };
  }
}

const sameBytes = (a: Uint8Array, b?: Uint8Array): boolean =>
  a.length === b?.length && a.every((byte, index) => byte === b[index]);

export interface Sources {
  loaded: Loaded[];
  /** The name of what is being read. */
  reading: string | null;
  add(files: File[]): void;
  remove(which: Loaded[]): void;
}

/** With a sample, that alone is shown, and the teacher's own files are left as they are. */
export function useSources(sample?: () => Source): Sources {
  const [loaded, setLoaded] = useState<Loaded[]>([]);
  const [reading, setReading] = useState<string | null>('your files');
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
  useEffect(() => change(async () => Promise.all((sample ? [sample()] : await savedSources()).map(load))), []);

  async function withFile(from: Loaded[], file: File): Promise<Loaded[]> {
    setReading(file.name);
    try {
      refuseLargeFile(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (from.some((other) => other.name === file.name && sameBytes(bytes, other.bytes))) return from;
      return [...from, await load(await saveSource({ name: file.name, bytes }))];
    } catch (error) {
      return [...from, { name: file.name, handIns: [], problem: reasonFor(error) }];
    }
  }

  return {
    loaded,
    reading,
    add: (files) =>
      change(async (from) => {
        let list = from;
        for (const file of files) list = await withFile(list, file);
        return list;
      }),
    remove: (which) =>
      change(async (from) => {
        await Promise.all(which.map(({ id }) => id && forgetSource(id)));
        return from.filter((each) => !which.includes(each));
      }),
  };
}
