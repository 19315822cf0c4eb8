/** A challenge played on this device: its rounds, their results, and the summary. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { rulesOf } from '../../../game/challenge.ts';
import { dealOf } from '../../../game/deal.ts';
import { isFinished } from '../../../game/moves.ts';
import { viewOf } from '../../../game/round.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { challengeTitle, senderName } from '../../../words/challenge.ts';
import { Button } from '../../parts/button.tsx';
import { lazy } from '../../parts/lazy.tsx';
import { Page } from '../../parts/page.tsx';
import { FinishedGame } from '../../screens/finished-game.tsx';
import { HeldResult } from '../../screens/held-result.tsx';
import { ResultScreen } from '../../screens/result-screen.tsx';
import { castOf, useReviews } from '../../screens/reviews.ts';
import { RoundScreen } from '../../screens/round-screen.tsx';
import { settings } from '../../storage/settings.ts';
import { RoundNote } from './round-note.tsx';
import { ChallengeTools, CoachSwitch, playAgain, RunningScore } from './tools.tsx';
import { isFreePlay, useAttempt } from './use-attempt.ts';

const ShareDialog = lazy(async () => (await import('./share-dialog.tsx')).ShareDialog);
const StudentName = lazy(async () => (await import('./student.tsx')).StudentName);
const HandIn = lazy(async () => (await import('./student.tsx')).HandIn);

/** `sent` is a friend's result for the same challenge. Each of its rounds is shown only once the player's own is over. */
export function ChallengePage({ challenge, sent }: { challenge: Challenge; sent?: Game }): JSX.Element {
  const isFree = isFreePlay(challenge) && !sent;
  const { attempt, act, nextRound, setName, markCoached } = useAttempt(challenge, !isFree);
  const { rounds, assignment } = challenge;
  const round = attempt.moves.length;
  const rules = rulesOf(challenge, round);
  const cast = useMemo(() => castOf(attempt, round), [round, assignment && attempt.name]);
  const view = useMemo(
    () => viewOf(rules, dealOf(attempt, round), attempt.moves[round - 1]),
    [cast, attempt.moves[round - 1]],
  );
  const reviews = useReviews(attempt);
  const sentReviews = useReviews(reviews.length > 0 ? sent : undefined);
  const rival = sent && { name: senderName(sent), plays: sentReviews.map((review) => review.player) };

  const [revealed, setRevealed] = useState(reviews.length);
  // One free round needs no summary: its result offers to share, and to play again.
  const hasSummary = rounds > 1 || !isFree;
  const [summary, setSummary] = useState(hasSummary && isFinished(attempt));
  const [sharing, setSharing] = useState(false);
  const coach = settings.use().coach && isFree;
  useLayoutEffect(() => {
    if (coach && !view.over && !attempt.coached.includes(round)) markCoached();
  }, [coach, attempt]);

  const marksOf = (which: number): string[] => [
    ...(attempt.coached.includes(which) ? ['Coached'] : []),
    ...(attempt.replayed.includes(which) && !assignment ? ['Replay'] : []),
    ...(sent?.coached.includes(which) ? [`${senderName(sent)} was coached`] : []),
  ];
  const share = !assignment && isFinished(attempt) && (
    <Button onClick={() => setSharing(true)}>
      Share <span class="roomy">your result</span>
    </Button>
  );
  const again = (): void => playAgain(challenge);

  function screen(): JSX.Element {
    if (assignment && !attempt.name) return <StudentName challenge={challenge} onName={setName} />;
    if (!view.over) {
      const note = <RoundNote attempt={attempt} offerLesson={isFree} />;
      return <RoundScreen key={round} rules={rules} view={view} cast={cast} onAction={act} coach={coach} note={note} />;
    }
    if (summary) {
      const next = { label: isFree || sent ? 'Play again' : 'Play for fun', onClick: again };
      return (
        <FinishedGame
          reviews={reviews}
          who="You"
          rival={rival}
          marksOf={marksOf}
          castOf={(which) => castOf(attempt, which)}
          action={share}
          next={next}
        >
          {assignment && <HandIn game={attempt} />}
        </FinishedGame>
      );
    }
    const next =
      round < rounds || !hasSummary
        ? { label: 'Next round', onClick: round < rounds ? nextRound : again }
        : { label: assignment ? 'Finish and hand in' : 'Summary', onClick: () => setSummary(true) };
    if (assignment?.reviewsAtEnd)
      return <HeldResult key={round} hired={view.hired} cast={cast} until="the last round" next={next} />;
    return (
      <ResultScreen
        key={round}
        review={reviews[round - 1]}
        cast={cast}
        who="You"
        fresh={revealed < round}
        onRevealed={() => setRevealed(round)}
        rival={rival && { name: rival.name, play: rival.plays[round - 1] }}
        marks={marksOf(round)}
        action={share}
        next={next}
      />
    );
  }

  const scored = assignment?.reviewsAtEnd ? 0 : summary ? rounds : Math.max(revealed, round - 1);
  return (
    <Page
      title={challengeTitle(challenge)}
      section={challenge.daily ? 'Daily' : 'Play'}
      score={<RunningScore round={round} rounds={rounds} revealed={reviews.slice(0, scored)} />}
      tools={!assignment && <ChallengeTools challenge={challenge} begun={attempt.moves[0] !== ''} />}
      switches={isFree && <CoachSwitch />}
    >
      {screen()}
      {sharing && <ShareDialog game={attempt} reviews={reviews} onName={setName} onClose={() => setSharing(false)} />}
    </Page>
  );
}
