/** Which language the page speaks: the link's, or else the one chosen here, or else the browser's. */

import TRANSLATIONS from 'virtual:languages';
import { useLayoutEffect, useState } from 'preact/hooks';
import { languageFor } from '../../words/choose.ts';
import { ENGLISH, type Language, pageLanguage, setLanguage } from '../../words/say.ts';
import { linkedLanguage } from '../browser/route.ts';
import { settings } from '../storage/settings.ts';
import { wordsFrom } from './words-file.ts';

export const LANGUAGES: Language[] = [ENGLISH, ...TRANSLATIONS];

/** The language that was asked for. The page stays in English if its words cannot be fetched. */
export const wantedLanguage = (): Language =>
  languageFor([linkedLanguage() ?? '', settings.get().language, ...navigator.languages], LANGUAGES) ?? ENGLISH;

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
