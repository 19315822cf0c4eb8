import type { JSX } from 'preact';
import { t } from '../../words/parts.ts';
import { type Language, spoken } from '../../words/say.ts';
import { t as shell } from '../../words/shell.ts';
import { chooseLanguage, LANGUAGES } from '../browser/language.ts';
import { Dialog } from './dialog.tsx';

/** With the mark that `unreviewed` explains. */
export const markedName = ({ name, unreviewed }: Language): string => (unreviewed ? `${name}*` : name);

export function LanguageDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title={shell('language.title')} class="languages" onClose={onClose}>
      <div class="stack">
        {LANGUAGES.map((language) => (
          <button
            type="button"
            class={language === spoken() ? 'button green' : 'button'}
            lang={language.tag}
            dir="auto"
            translate={false}
            aria-current={language === spoken()}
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
