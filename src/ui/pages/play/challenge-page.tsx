/** A challenge played on this device: for fun, as a daily, against a friend's result, or as a class exercise. */

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isFinished } from '../../../game/moves.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { scoreIn } from '../../../solver/score.ts';
import { challengeTitle, senderOf } from '../../../words/challenge.ts';
import { t } from '../../../words/play.ts';
import { IS_IN_COURSE } from '../../browser/built-in.ts';
import { go } from '../../browser/route.ts';
import { useReviews } from '../../compute/use-reviews.ts';
import { Button } from '../../parts/button.tsx';
import { lazy } from '../../parts/lazy.tsx';
import { rich } from '../../parts/rich.tsx';
import { GameScreen } from '../../screens/game-screen.tsx';
import { PlayerBar } from '../../screens/player-bar.tsx';
import type { Rival, Seat } from '../../screens/seat.ts';
import type { Pin } from '../../storage/attempts.ts';
import { settings } from '../../storage/settings.ts';
import { useDeviceSeat } from './device-seat.ts';
import { RoundNote } from './round-note.tsx';
import { counts, Tally, tallyRounds } from './tally.tsx';
import { ChallengeTools, CoachSwitch, playAgain } from './tools.tsx';
import { type AttemptInHand, isFreePlay, useAttempt } from './use-attempt.ts';

const ShareDialog = lazy(async () => (await import('./share-dialog.tsx')).ShareDialog);
const StudentName = lazy(async () => (await import('./student.tsx')).StudentName);
const DailyEnding = lazy(async () => (await import('../history/daily-ending.tsx')).DailyEnding);
const NextLevelLink = lazy(async () => (await import('../career/next-level-link.tsx')).NextLevelLink);
const HandInCard = lazy(async () => (await import('./student.tsx')).HandInCard);

/** A free round with this score suggests the career. */
const GOOD_ROUND = 90;

interface GameProps {
  inHand: AttemptInHand;
  /** A friend's result for the same challenge. Each of its rounds is shown only once the player's own is over. */
  sent?: Game;
}

function useRival(sent: Game | undefined, { reviewsDue }: Seat): Rival | undefined {
  const reviews = useReviews(reviewsDue > 0 ? sent : undefined);
  return sent && { who: senderOf(sent), plays: reviews.map((review) => review.player) };
}

function ExerciseGame({ inHand, sent }: GameProps): JSX.Element {
  const { attempt, isGuessed } = inHand;
  const { challenge, name } = attempt;
  const seat = useDeviceSeat(inHand);
  const rival = useRival(sent, seat);
  const handOn = (): void => go(challengeLink(challenge), { startedAt: 0 } satisfies Pin);
  return (
    <GameScreen
      seat={seat}
      rival={rival}
      chrome={{ title: challengeTitle(challenge), section: 'play' }}
      summary={{
        label: t('handIn'),
        lead: <HandInCard game={attempt} />,
        next: IS_IN_COURSE ? undefined : { label: t('forFun'), onClick: () => playAgain(challenge) },
      }}
    >
      <PlayerBar name={name} unconfirmed={isGuessed} onHandOn={handOn} />
    </GameScreen>
  );
}

function OwnGame({ inHand, sent }: GameProps): JSX.Element {
  const { attempt, isFresh, setName, markCoached } = inHand;
  const { challenge, coached, replayed } = attempt;
  const isFree = isFreePlay(challenge) && !sent;
  const again = (): void => playAgain(challenge);
  // One free round needs no summary: its result offers to share, and to play again.
  const seat = useDeviceSeat(inHand, isFree && challenge.rounds === 1 ? again : undefined);
  const rival = useRival(sent, seat);
  const [sharing, setSharing] = useState(false);
  const coach = settings.use().coach && isFree;
  useLayoutEffect(() => {
    if (coach && seat.phase.at === 'move' && !coached.includes(seat.round)) markCoached();
  }, [coach, attempt]);

  const marksOf = (round: number): string[] => [
    ...(coached.includes(round) ? [t('mark.coached')] : []),
    ...(replayed.includes(round) ? [t('mark.replay')] : []),
    ...(sent?.coached.includes(round) ? [t('mark.rivalCoached', { name: senderOf(sent).name })] : []),
  ];
  const latest = seat.reviews[seat.round - 1];
  const wasGood = latest && counts(attempt, seat.round) && scoreIn([latest]) >= GOOD_ROUND;
  const canShare = isFinished(attempt) && seat.reviews.length === challenge.rounds;
  return (
    <GameScreen
      seat={seat}
      chrome={{
        title: challengeTitle(challenge),
        section: challenge.daily ? 'daily' : 'play',
        score: isFree && <Tally />,
        tools: <ChallengeTools challenge={challenge} begun={attempt.moves[0] !== ''} />,
        switches: isFree && <CoachSwitch />,
      }}
      rival={rival}
      coach={coach}
      note={<RoundNote attempt={attempt} offerCareer={isFree} />}
      marksOf={marksOf}
      action={canShare && <Button onClick={() => setSharing(true)}>{rich(t.marked('share'))}</Button>}
      suggestion={isFree && isFinished(attempt) && wasGood && <NextLevelLink />}
      onShown={(reviews) => isFree && tallyRounds(attempt, reviews)}
      summary={{
        lead: challenge.daily && <DailyEnding isFresh={isFresh} />,
        next: { label: t(isFree || sent ? 'again' : 'forFun'), onClick: again },
      }}
    >
      {sharing && (
        <ShareDialog game={attempt} reviews={seat.reviews} onName={setName} onClose={() => setSharing(false)} />
      )}
    </GameScreen>
  );
}

export function ChallengePage({ challenge, sent }: { challenge: Challenge; sent?: Game }): JSX.Element {
  const inHand = useAttempt(challenge, !isFreePlay(challenge) || sent !== undefined);
  if (!challenge.assignment) return <OwnGame inHand={inHand} sent={sent} />;
  if (!inHand.attempt.name) return <StudentName challenge={challenge} onName={inHand.setName} />;
  return <ExerciseGame inHand={inHand} sent={sent} />;
}
