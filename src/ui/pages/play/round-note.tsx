import type { JSX } from 'preact';
import { challengeTitle } from '../../../words/challenge.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { currentQuery, pageLink } from '../../browser/route.ts';
import { Link } from '../../parts/button.tsx';
import { type Attempt, attemptsAt, type PinnedAttempt, seenElsewhere } from '../../storage/attempts.ts';
import { settings } from '../../storage/settings.ts';

/** What follows the goal. It stays the same through a round, so that the stage does not jump. */
export function RoundNote({ attempt, offerCareer }: { attempt: Attempt; offerCareer: boolean }): JSX.Element {
  const { challenge, moves, replayed } = attempt;
  const round = moves.length;
  const isReplay = moves[round - 1] === '' ? seenElsewhere(attempt, round) : replayed.includes(round);
  const [first] = isReplay ? attemptsAt(challenge) : [];
  const { newcomer } = settings.use();
  return (
    <>
      {challenge.daily && <span class="tag">{challengeTitle(challenge)}</span>}{' '}
      {isReplay && <span class="tag">{t('mark.replay')}</span>}{' '}
      {first && first.startedAt !== attempt.startedAt && (
        <Link href={currentQuery()} state={{ startedAt: first.startedAt } satisfies PinnedAttempt}>
          {t('firstAttempt')}
        </Link>
      )}
      {offerCareer && newcomer && !isReplay && <Link href={pageLink('career')}>{t('career')}</Link>}
    </>
  );
}
