import type { JSX } from 'preact';
import { partsWords as t } from '../../words/dialog-words.ts';
import { shellWords } from '../../words/first-screen-words.ts';
import { type Language, pageLanguage } from '../../words/say.ts';
import { chooseLanguage } from '../platform/language/change-language.ts';
import { LANGUAGES } from '../platform/language/language.ts';
import { Dialog } from './dialog.tsx';

/** The language's name, with an asterisk if no native speaker has reviewed it. */
export const markedName = ({ name, unreviewed }: Language): string => (unreviewed ? `${name}*` : name);

export function LanguageDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title={shellWords('language.title')} class="languages" onClose={onClose}>
      <div class="stack">
        {LANGUAGES.map((language) => (
          <button
            type="button"
            class={language === pageLanguage() ? 'button green' : 'button'}
            lang={language.tag}
            dir="auto"
            translate={false}
            aria-current={language === pageLanguage()}
            onClick={() => chooseLanguage(language)}
          >
            {markedName(language)}
          </button>
        ))}
        <p class="hint">{t('unreviewed')}</p>
      </div>
    </Dialog>
  );
}
