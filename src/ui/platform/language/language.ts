/** Which language the page speaks: the link's, or else the one chosen here, or else the browser's. */

import type { TranslationFile } from 'virtual:languages';
import TRANSLATIONS from 'virtual:languages';
import { useLayoutEffect, useState } from 'preact/hooks';
import { languageFor } from '../../../words/choose.ts';
import { ENGLISH, type Language, pageLanguage, setLanguage, type Translation } from '../../../words/say.ts';
import { IS_ONE_FILE } from '../browser/built-in.ts';
import { linkedLanguage } from '../browser/route.ts';
import { settings } from '../storage/settings.ts';

export const LANGUAGES: Language[] = [ENGLISH, ...TRANSLATIONS];

/** The language that was asked for. The page stays in English if its words cannot be fetched. */
export const wantedLanguage = (): Language =>
  languageFor([linkedLanguage() ?? '', settings.get().language, ...navigator.languages], LANGUAGES) ?? ENGLISH;

const TIMEOUT = 15_000;

async function unpacked(packed: string): Promise<Translation> {
  const { inflateSync, strFromU8, strToU8 } = await import('fflate');
  return JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true))));
}

/**
 * The service worker leaves translations out, so that nobody downloads a language that they do not read. The page keeps
 * its own copy, which outlasts an update made just before going offline. Plain HTTP and a sandboxed frame have no cache.
 */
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
const wordsFrom = (file: TranslationFile): Promise<Translation | undefined> =>
  (IS_ONE_FILE ? unpacked(file.source) : fetched(file)).catch(() => undefined);

/** Fetches the wanted language, and returns whether the page may be shown yet. English needs no fetching. */
export function useLanguage(): boolean {
  const [wanted] = useState(wantedLanguage);
  const [hasTried, setTried] = useState(false);
  const isReady = hasTried || wanted === pageLanguage();
  useLayoutEffect(() => {
    if (isReady) return undefined;
    let isLeft = false;
    const file = TRANSLATIONS.find((each) => each === wanted);
    Promise.resolve(file && wordsFrom(file)).then((translation) => {
      if (isLeft) return;
      setLanguage(translation ? wanted : ENGLISH, translation ?? {});
      Object.assign(document.documentElement, { lang: pageLanguage().tag, dir: pageLanguage().direction });
      setTried(true);
    });
    return () => {
      isLeft = true;
    };
  }, []);
  return isReady;
}
