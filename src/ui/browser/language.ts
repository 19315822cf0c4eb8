/** Which language the page speaks: the link's, or else the one chosen here, or else the browser's. */
import TRANSLATIONS from 'virtual:languages';
import { useLayoutEffect, useState } from 'preact/hooks';
import { withLanguage } from '../../links/language.ts';
import { languageFor } from '../../words/choose.ts';
import { ENGLISH, type Language, speak, spoken } from '../../words/say.ts';
import { settings } from '../storage/settings.ts';
import { currentQuery, linkedLanguage, nextVisit, setAddress } from './route.ts';
import { wordsFrom } from './words-file.ts';

export const LANGUAGES: Language[] = [ENGLISH, ...TRANSLATIONS];

/** It is not the one spoken if its words could not be fetched. */
export const wantedLanguage = (): Language =>
  languageFor([linkedLanguage() ?? '', settings.get().language, ...navigator.languages], LANGUAGES) ?? ENGLISH;

/** Returns whether the page may be shown. English needs no waiting for. */
export function useLanguage(): boolean {
  const [wanted] = useState(wantedLanguage);
  const [hasTried, setTried] = useState(false);
  const isReady = hasTried || wanted === spoken();
  useLayoutEffect(() => {
    if (isReady) return undefined;
    let isLeft = false;
    const file = TRANSLATIONS.find((each) => each === wanted);
    Promise.resolve(file && wordsFrom(file)).then((translation) => {
      if (isLeft) return;
      speak(translation ? wanted : ENGLISH, translation ?? {});
      Object.assign(document.documentElement, { lang: spoken().tag, dir: spoken().direction });
      setTried(true);
    });
    return () => {
      isLeft = true;
    };
  }, []);
  return isReady;
}

/** The page is made afresh, as after a reload. */
function showIn(tag: string, isInAddress: boolean): void {
  if (isInAddress) setAddress(withLanguage(currentQuery(), tag));
  nextVisit();
}

export function chooseLanguage({ tag }: Language): void {
  settings.change({ language: tag });
  showIn(tag, linkedLanguage() !== undefined);
}

/** For a student who typed a room's code, and so came by no link. A choice of their own stands. */
export function followRoom(tag: string | null | undefined): void {
  const language = languageFor([tag ?? ''], LANGUAGES);
  if (language && language !== wantedLanguage() && !linkedLanguage() && !settings.get().language)
    showIn(language.tag, true);
}
