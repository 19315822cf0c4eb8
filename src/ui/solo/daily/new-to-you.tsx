import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Rules } from '../../../game/types.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { historyWords as t } from '../../../words/practice-words.ts';
import { rulesNotMet } from '../../game/rules/rules-met.ts';
import './daily.css';

/** One line for each rule that this player has never met. It stays for the round, so that the stage does not jump. */
export function NewToYou({ rules }: { rules: Rules }): JSX.Element {
  const names = useMemo(() => rulesNotMet(rules), []);
  return (
    <>
      {names.map((name) => (
        <p class="new-to-you">{t(`daily.newRule.${name}`, aboutGoal(rules))}</p>
      ))}
    </>
  );
}
