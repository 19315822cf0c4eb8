/** Changing the language of a page that is open. */

import { withLanguage } from '../../../links/language.ts';
import { languageFor } from '../../../words/choose.ts';
import type { Language } from '../../../words/say.ts';
import { currentQuery, linkedLanguage, nextVisit, setAddress } from '../browser/route.ts';
import { settings } from '../storage/settings.ts';
import { carryDrafts } from './drafts.ts';
import { LANGUAGES, wantedLanguage } from './language.ts';

/** The page is made afresh, as after a reload. */
function showIn(tag: string, isInAddress: boolean): void {
  if (isInAddress) setAddress(withLanguage(currentQuery(), tag));
  carryDrafts();
  nextVisit();
}

export function chooseLanguage({ tag }: Language): void {
  settings.change({ language: tag });
  showIn(tag, linkedLanguage() !== undefined);
}

/**
 * Switches to a room's language, for a student who typed its code and so had no link. A language that they chose
 * themselves is kept.
 */
export function followRoom(tag: string | null | undefined): void {
  const language = languageFor([tag ?? ''], LANGUAGES);
  if (language && language !== wantedLanguage() && !linkedLanguage() && !settings.get().language)
    showIn(language.tag, true);
}
