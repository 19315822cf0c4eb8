/** Someone else's result link: play the same rounds first, or just watch. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Game } from '../../../game/types.ts';
import { challengeTitle, scheduleText, senderName } from '../../../words/challenge.ts';
import { useKeys } from '../../browser/keys.ts';
import { setAddress } from '../../browser/route.ts';
import { today } from '../../browser/today.ts';
import { Button } from '../../parts/button.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { FinishedGame } from '../../screens/finished-game.tsx';
import { ResultScreen } from '../../screens/result-screen.tsx';
import { castOf, useReviews } from '../../screens/reviews.ts';
import { attemptsAt, newAttempt, saveAttempt, seenElsewhere, startTime } from '../../storage/attempts.ts';
import { ChallengePage } from './challenge-page.tsx';
import { playAgain } from './tools.tsx';
import type { Pin } from './use-attempt.ts';

function Watch({ result }: { result: Game }): JSX.Element {
  const [round, setRound] = useState(1);
  const reviews = useReviews(result);
  const { rounds } = result.challenge;
  const who = senderName(result);
  const cast = useMemo(() => castOf(result, round), [round]);
  const marksOf = (which: number): string[] => (result.coached.includes(which) ? ['Coached'] : []);
  const next = { label: round < rounds ? 'Next round' : 'Summary', onClick: () => setRound(round + 1) };
  const play = { label: 'Play new rounds', onClick: () => playAgain(result.challenge) };
  return (
    <Page title={`${who}'s result`} section="Play" score={round <= rounds && `Round ${round} of ${rounds}`}>
      {round <= rounds ? (
        <ResultScreen
          key={round}
          review={reviews[round - 1]}
          cast={cast}
          who={who}
          fresh
          marks={marksOf(round)}
          next={next}
        />
      ) : (
        <FinishedGame
          reviews={reviews}
          who={who}
          marksOf={marksOf}
          castOf={(which) => castOf(result, which)}
          next={play}
        />
      )}
    </Page>
  );
}

function Invitation({ result, onPlay, onWatch }: { result: Game; onPlay(): void; onWatch(): void }): JSX.Element {
  const { challenge } = result;
  const who = senderName(result);
  useKeys({ enter: onPlay });
  return (
    <Page title={`${who} challenges you`} section="Play">
      <div class="scroll">
        <section class="card lone">
          {challengeTitle(challenge) && <p class="tag">{challengeTitle(challenge)}</p>}
          <Title>{who} challenges you</Title>
          <p>
            Hire the very best, seeing only how each candidate ranks so far. You get the same candidates and the same
            expert, and after each round you see who chose better.
          </p>
          <p class="hint">{scheduleText(challenge)}.</p>
          <div class="row">
            <Button class="green" shortcut="Enter" onClick={onPlay}>
              Play the same {challenge.rounds === 1 ? 'round' : 'rounds'}
            </Button>
            <Button onClick={onWatch}>Just watch</Button>
          </div>
          <p class="hint">
            Once you have watched, playing {challenge.daily ? 'this daily' : 'the same candidates'} is a replay, and
            does not count.
          </p>
        </section>
      </div>
    </Page>
  );
}

/** Watching shows every deal, so playing them afterwards is a replay. */
function recordWatching({ challenge, name }: Game): void {
  const watched = { ...newAttempt(challenge, today()), name, moves: [], watched: true };
  if (!seenElsewhere(watched, challenge.rounds)) saveAttempt({ ...watched, startedAt: startTime(challenge.seed) });
}

export function SentResult({ result }: { result: Game }): JSX.Element {
  const { challenge } = result;
  const [choice, setChoice] = useState<'own' | 'play' | 'watch' | null>(() => {
    const own = attemptsAt(challenge).find(
      ({ name, moves }) => name === result.name && `${moves}` === `${result.moves}`,
    );
    if (own) {
      setAddress(location.search, { startedAt: own.startedAt } satisfies Pin);
      return 'own';
    }
    // A student's own candidates are nobody else's to play.
    if (challenge.assignment?.ownDeals) return 'watch';
    return attemptsAt(challenge).some((attempt) => attempt.moves[0] !== '') ? 'play' : null;
  });
  const watch = (): void => {
    recordWatching(result);
    setChoice('watch');
  };
  if (choice === 'watch') return <Watch result={result} />;
  if (choice) return <ChallengePage challenge={challenge} sent={choice === 'play' ? result : undefined} />;
  return <Invitation result={result} onPlay={() => setChoice('play')} onWatch={watch} />;
}
