/** Someone else's result link: play the same rounds first, or just watch. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { seedOf } from '../../../game/deal.ts';
import { filledJobs } from '../../../game/moves.ts';
import { hireIn } from '../../../game/round.ts';
import type { Game } from '../../../game/types.ts';
import { resultLink } from '../../../links/result-link.ts';
import { scoreIn } from '../../../solver/score.ts';
import { challengeTitle, senderOf } from '../../../words/challenge.ts';
import { playWords } from '../../../words/first-screen-words.ts';
import { aboutFirm, aboutGoalsIn } from '../../../words/goals.ts';
import { callsRightText } from '../../../words/result.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { t } from '../../../words/share.ts';
import { NextButton } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { rich } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { currentQuery, setAddress } from '../../platform/browser/route.ts';
import { today } from '../../platform/browser/today.ts';
import {
  attemptsAt,
  newAttempt,
  type PinnedAttempt,
  saveAttempt,
  seenElsewhere,
  startTime,
} from '../../platform/storage/attempts.ts';
import type { GameClient } from '../client/game-client.ts';
import { playAgain } from '../client/play-again.ts';
import { useReviews } from '../client/use-reviews.ts';
import { GameScreen } from '../game-screen.tsx';
import './sent-result.css';

/** A client for watching someone else's game. It goes from result to result, and takes no move. */
function useWatchingClient(result: Game): GameClient {
  const { challenge, moves } = result;
  const [watched, setWatched] = useState(0);
  const round = Math.min(watched + 1, moves.length);
  const isLast = round === moves.length;
  return {
    schedule: challenge,
    round,
    phase: watched < round ? { at: 'result', hired: hireIn(moves[round - 1]), isLast } : { at: 'summary' },
    faces: seedOf(result),
    filled: filledJobs(result).slice(0, round),
    reviewsDue: moves.length,
    reviewsAfter: 'end',
    reviews: useReviews(result),
    act() {},
    goOn: () => setWatched(round),
  };
}

function Watch({ result }: { result: Game }): JSX.Element {
  const who = senderOf(result);
  return (
    <GameScreen
      client={useWatchingClient(result)}
      header={{ title: t('watch.title', { name: who.name }), section: 'play' }}
      who={who}
      replayed={result.replayed}
      marksOf={(round) => (result.coached.includes(round) ? [playWords('mark.coached')] : [])}
      summary={{
        daily: result.challenge.daily,
        next: { label: t('watch.play'), onClick: () => playAgain(result.challenge) },
      }}
    />
  );
}

interface SentProps {
  result: Game;
  /** In place of the challenge's own title. */
  tag?: string;
  /** The game itself, against the sender if they are given. */
  game(sent?: Game): JSX.Element;
}

function Invitation({
  result,
  tag = challengeTitle(result.challenge),
  onPlay,
  onWatch,
}: SentProps & { onPlay(): void; onWatch(): void }): JSX.Element {
  const { challenge } = result;
  const { name } = senderOf(result);
  const title = t('invitation.title', { name });
  const reviews = useReviews(result);
  useKeys({ enter: onPlay });
  return (
    <Page title={title} section="play">
      <div class="scroll">
        <section class="card lone">
          {tag && <p class="tag">{tag}</p>}
          <Title>{title}</Title>
          <p class={reviews.length === result.moves.length ? 'to-beat' : 'to-beat withheld'}>
            {callsRightText(challenge, reviews) ??
              rich(t.marked('invitation.score', { name, score: scoreIn(reviews) }))}
          </p>
          {result.replayed && <p class="hint">{t('invitation.wasReplay')}</p>}
          <p>{t('invitation.lead', aboutGoalsIn(challenge))}</p>
          <p class="hint">{scheduleSentence(challenge)}</p>
          <div class="row">
            <NextButton
              label={t('invitation.play', { count: challenge.rounds.length, ...aboutFirm(challenge.rounds[0].rules) })}
              onClick={onPlay}
            />
            <Button onClick={onWatch}>{t('invitation.watch')}</Button>
          </div>
          <p class="hint">{t(challenge.daily ? 'invitation.dailyReplay' : 'invitation.replay')}</p>
        </section>
      </div>
    </Page>
  );
}

/** Watching shows every deal, so playing them afterwards is a replay. */
function saveWatching({ challenge, name }: Game): void {
  const watched = { ...newAttempt(challenge, today()), name, moves: [], watched: true };
  if (!seenElsewhere(watched, challenge.rounds.length))
    saveAttempt({ ...watched, startedAt: startTime(challenge.seed) });
}

export function SentResult(props: SentProps): JSX.Element {
  const { result, game } = props;
  const { challenge } = result;
  const [choice, setChoice] = useState<'own' | 'play' | 'watch' | null>(() => {
    setAddress(resultLink(result));
    // Two people may well make the same moves, so a result with no name is never taken for the player's own.
    const own = attemptsAt(challenge).find(
      ({ name, moves }) => name !== '' && name === result.name && `${moves}` === `${result.moves}`,
    );
    if (own) {
      setAddress(currentQuery(), { startedAt: own.startedAt } satisfies PinnedAttempt);
      return 'own';
    }
    // A student's own candidates are nobody else's to play.
    if (challenge.assignment?.ownDeals) return 'watch';
    return attemptsAt(challenge).some((attempt) => attempt.moves[0] !== '') ? 'play' : null;
  });
  const watch = (): void => {
    saveWatching(result);
    setChoice('watch');
  };
  if (choice === 'watch') return <Watch result={result} />;
  if (choice) return game(choice === 'play' ? result : undefined);
  return <Invitation {...props} onPlay={() => setChoice('play')} onWatch={watch} />;
}
