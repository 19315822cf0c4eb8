import type { JSX } from 'preact';
import { isDailyOfCalls, rightCallsIn } from '../../../solver/grade.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { scoreIn } from '../../../solver/score.ts';
import { t } from '../../../words/result.ts';
import type { Rival } from '../client/game-client.ts';

interface RunningScoreProps {
  /** The rounds whose outcome has been shown. */
  shown: RoundReview[];
  rival?: Rival;
  daily?: string;
}

/** The score so far, or in a duel who is ahead. */
export function RunningScore({ shown, rival, daily }: RunningScoreProps): JSX.Element {
  if (!rival || rival.reviews.length === 0 || rival.areReplays.includes(true))
    return <span>{t('running.alone', { score: scoreIn(shown) })}</span>;
  const figureIn = isDailyOfCalls(daily, shown) ? rightCallsIn : scoreIn;
  const [own, theirs] = [figureIn(shown), figureIn(rival.reviews.slice(0, shown.length))];
  return <span>{t(`running.${own > theirs ? 'ahead' : own < theirs ? 'behind' : 'level'}`, { own, theirs })}</span>;
}
