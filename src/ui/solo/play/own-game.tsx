/** A challenge played on this device: for fun, as a daily, or against a friend's result. */

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { firmOf } from '../../../game/firm.ts';
import { isFinished } from '../../../game/moves.ts';
import { rulesOf } from '../../../game/schedule.ts';
import { yearOf } from '../../../practice/year.ts';
import { challengeTitle, senderOf } from '../../../words/challenge.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { useDeviceClient } from '../../game/client/device-client.ts';
import { playAgain } from '../../game/client/play-again.ts';
import { type GameProps, isFreePlay } from '../../game/client/use-attempt.ts';
import { GameScreen } from '../../game/game-screen.tsx';
import { Button, Link } from '../../kit/button.tsx';
import { Tool } from '../../kit/icon.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { rich } from '../../kit/text.tsx';
import { currentQuery } from '../../platform/browser/route.ts';
import { type Attempt, attemptsAt, type PinnedAttempt, seenElsewhere } from '../../platform/storage/attempts.ts';
import { settings } from '../../platform/storage/settings.ts';
import { countTodaysRounds, isUnaided } from '../../platform/storage/todays-rounds.ts';

const ChallengeTools = lazy(async () => (await import('./tools.tsx')).ChallengeTools, 'extra');
const TodaysScore = lazy(async () => (await import('./tools.tsx')).TodaysScore, 'extra');
const RunEnding = lazy(async () => (await import('../firm/run-ending.tsx')).RunEnding);
const ShareDialog = lazy(async () => (await import('../../game/share/share-dialog.tsx')).ShareDialog);
const DailyEnding = lazy(async () => (await import('../daily/daily-ending.tsx')).DailyEnding);
const NewToYou = lazy(async () => (await import('../daily/new-to-you.tsx')).NewToYou);
const NextLevelLink = lazy(async () => (await import('../career/next-level-link.tsx')).NextLevelLink);

/** What follows the goal. It stays the same through a round, so that the stage does not jump. */
function RoundNote({ attempt }: { attempt: Attempt }): JSX.Element {
  const { challenge, moves, replayed } = attempt;
  const round = moves.length;
  const isReplay = moves[round - 1] === '' ? seenElsewhere(attempt, round) : replayed.includes(round);
  const [first] = isReplay ? attemptsAt(challenge) : [];
  return (
    <>
      {challenge.daily && <span class="tag">{challengeTitle(challenge)}</span>}{' '}
      {isReplay && <span class="tag">{t('mark.replay')}</span>}{' '}
      {first && first.startedAt !== attempt.startedAt && (
        <Link href={currentQuery()} state={{ startedAt: first.startedAt } satisfies PinnedAttempt}>
          {t('firstAttempt')}
        </Link>
      )}
      {challenge.daily && <NewToYou rules={rulesOf(challenge, round)} />}
    </>
  );
}

export function OwnGame({ opened, sent }: GameProps): JSX.Element {
  const { attempt, hasNewMoves, setName, markCoached } = opened;
  const { challenge, coached, replayed } = attempt;
  const isFree = isFreePlay(challenge) && !sent;
  const [year, isLone] = [yearOf(challenge), isFree && !firmOf(challenge)];
  const again = (): void => playAgain(challenge);
  // One free round needs no summary: its result offers to share, and to play again.
  const client = useDeviceClient(opened, isLone && challenge.rounds.length === 1 ? again : undefined);

  const [sharing, setSharing] = useState(false);
  const { coach: wantsCoach } = settings.use();
  const coach = wantsCoach && isFree;
  useLayoutEffect(() => {
    if (coach && client.phase.at === 'move' && !coached.includes(client.round)) markCoached();
  }, [coach, attempt]);

  const marksOf = (round: number): string[] => [
    ...(coached.includes(round) ? [t('mark.coached')] : []),
    ...(sent?.coached.includes(round) ? [t('mark.rivalCoached', { name: senderOf(sent).name })] : []),
  ];
  const latest = client.reviews[client.round - 1];
  const wasGood = latest && isUnaided(attempt, client.round) && latest.player.cost === 0 && latest.player.hired;
  // A firm is shared from its ending, which has the photograph.
  const isAtEnd = firmOf(challenge) ? client.phase.at === 'summary' : isFinished(attempt);
  const canShare = isAtEnd && client.reviews.length === attempt.moves.length;
  useEffect(() => void (year && client.round > 1 && RunEnding.preload()), [client.round]);
  return (
    <GameScreen
      client={client}
      header={{
        title: challengeTitle(challenge),
        section: challenge.daily ? 'daily' : year ? 'firm' : 'play',
        score: year ? t('year', { year: year.year }) : isLone && <TodaysScore />,
        tools: <ChallengeTools {...attempt} />,
        switches: isFree && (
          <Tool icon="coach" label={t('tool.coach')} on={coach} onClick={() => settings.change({ coach: !coach })} />
        ),
      }}
      sent={sent}
      replayed={replayed}
      coach={coach}
      note={<RoundNote attempt={attempt} />}
      marksOf={marksOf}
      canSend
      action={canShare && <Button onClick={() => setSharing(true)}>{rich(t.marked('share'))}</Button>}
      suggestion={isLone && isFinished(attempt) && wasGood && <NextLevelLink />}
      onShown={(reviews) => isLone && countTodaysRounds(attempt, reviews)}
      endingOf={year && ((props) => <RunEnding {...props} attempt={attempt} year={year} />)}
      summary={{
        daily: challenge.daily,
        lead: challenge.daily && (
          <DailyEnding reviews={client.reviews} isFresh={hasNewMoves && replayed.length === 0} />
        ),
        next: { label: t(isFree || sent ? 'again' : 'forFun'), onClick: again },
      }}
    >
      {sharing && (
        <ShareDialog game={attempt} reviews={client.reviews} onName={setName} onClose={() => setSharing(false)} />
      )}
    </GameScreen>
  );
}
