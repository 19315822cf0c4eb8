/**
 * A translation's one file. The service worker leaves these out, so that nobody downloads a language that they do not
 * read. The page keeps its own copy, which outlasts an update made just before going offline.
 */
import type { TranslationFile } from 'virtual:languages';
import type { Translation } from '../../words/say.ts';
import { IS_ONE_FILE } from '../browser/built-in.ts';

const TIMEOUT = 15_000;

async function unpacked(packed: string): Promise<Translation> {
  const { inflateSync, strFromU8, strToU8 } = await import('fflate');
  return JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true))));
}

/** Plain HTTP and a sandboxed frame have no cache, and do without. */
async function fetched({ tag, source }: TranslationFile): Promise<Translation | undefined> {
  const cache = await (async () => caches.open('best-so-far-words'))().catch(() => undefined);
  const storedAs = `./words-${tag}`;
  const kept = await cache?.match(storedAs, { ignoreVary: true }).catch(() => undefined);
  if (kept?.url === new URL(source, location.href).href) return kept.json();
  try {
    const timeout = new AbortController();
    setTimeout(() => timeout.abort(), TIMEOUT);
    const response = await fetch(source, { signal: timeout.signal });
    if (!response.ok) return kept?.json();
    const translation = await response.clone().json();
    await cache?.put(storedAs, response).catch(() => {});
    return translation;
  } catch {
    return kept?.json();
  }
}

/** The words of a translation, or undefined if there is no way to get them. */
export const wordsFrom = (file: TranslationFile): Promise<Translation | undefined> =>
  (IS_ONE_FILE ? unpacked(file.source) : fetched(file)).catch(() => undefined);
