import { allowsTests } from '../../../game/expert.ts';
import { viewOf } from '../../../game/round.ts';
import { isCall } from '../../../game/schedule.ts';
import type { Move, Schedule } from '../../../game/types.ts';
import { dealFrom } from '../../../solver/deal-from.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { moveName } from '../../../words/round.ts';
import { joinSentences } from '../../../words/say.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import { Staged } from './parts.tsx';
import type { Slide } from './slide.tsx';

const SEED = 'rules';
const RANKS = [1, 2, 1, 3, 5, 2, 1];

/** The rules in one picture: the stage in the middle of a line that nobody will play, and what each move does. */
export function rulesSlide({ rounds }: Schedule): Slide {
  const [{ rules }] = rounds;
  const deal = dealFrom(rules, { ranks: RANKS.slice(0, rules.candidates), heard: [] }, SEED);
  const view = viewOf(rules, deal, deal.opening ?? '');
  const moves: Move[] = rules.asks > 0 ? ['pass', 'ask', 'hire'] : ['pass', 'hire'];
  return {
    key: 'rules',
    title: t('rules.title', aboutGoal(rules)),
    body: (
      <Staged rules={rules} view={view} seed={SEED}>
        {moves.map((move) => (
          <p class={`move ${move}`}>
            <b>{moveName(move)}</b>{' '}
            {t(`rules.${move === 'ask' && allowsTests(rules) ? 'askStranger' : move}`, { asks: rules.asks })}
          </p>
        ))}
      </Staged>
    ),
    say: joinSentences([t('rules.say'), rounds.every(isCall) ? t('rules.calls') : '']),
  };
}
