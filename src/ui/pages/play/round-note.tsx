import type { JSX } from 'preact';
import { partsOf } from '../../../game/challenge.ts';
import type { Challenge } from '../../../game/types.ts';
import { dateText } from '../../../words/challenge.ts';
import { rulesText } from '../../../words/experts.ts';
import { pageLink } from '../../browser/route.ts';
import { Link } from '../../parts/button.tsx';
import { type Attempt, attemptsAt, seenElsewhere } from '../../storage/attempts.ts';
import { settings } from '../../storage/settings.ts';
import type { Pin } from './use-attempt.ts';

/** Says what is special about a round's rules: that they have just changed, or allow second opinions. */
export function RulesNote({
  schedule,
  round,
}: {
  schedule: Omit<Challenge, 'seed'>;
  round: number;
}): JSX.Element | null {
  const part = partsOf(schedule).findLast(({ firstRound }) => firstRound <= round);
  if (round > 1 && part?.firstRound === round)
    return <span class="tag violet">New rules: {rulesText(part.rules)}</span>;
  return part?.rules.repeats && part.rules.asks > 1 ? <span class="tag violet">You may ask twice or more</span> : null;
}

/** What follows the goal. It stays the same through a round, so that the stage does not jump. */
export function RoundNote({ attempt, offerLesson }: { attempt: Attempt; offerLesson: boolean }): JSX.Element {
  const { challenge, moves, replayed } = attempt;
  const round = moves.length;
  const isSeen = moves[round - 1] === '' ? seenElsewhere(attempt, round) : replayed.includes(round);
  // Students may share a device, so an earlier attempt at an exercise may be someone else's.
  const isReplay = isSeen && !challenge.assignment;
  const [first] = isReplay ? attemptsAt(challenge) : [];
  const { newcomer } = settings.use();
  return (
    <>
      {challenge.daily && <span class="tag">Daily, {dateText(challenge.daily)}</span>}{' '}
      <RulesNote schedule={challenge} round={round} /> {isReplay && <span class="tag">Replay</span>}{' '}
      {first && first.startedAt !== attempt.startedAt && (
        <Link href={location.search} state={{ startedAt: first.startedAt } satisfies Pin}>
          See your first attempt
        </Link>
      )}
      {offerLesson && newcomer && !isReplay && <Link href={pageLink('learn')}>New? Take the lesson</Link>}
    </>
  );
}
