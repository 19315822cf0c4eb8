import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { t } from '../../../words/round.ts';
import { rulesText } from '../../../words/rules-text.ts';

export function NewRules({ rules }: { rules: Rules }): JSX.Element {
  return <span class="tag violet">{t('note.newRules', { rules: rulesText(rules) })}</span>;
}
