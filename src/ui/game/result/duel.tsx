/** Two people on the same rounds. The higher score wins, and rounds won break a tie. A replay wins nothing. */

import type { JSX } from 'preact';
import type { RoundReview } from '../../../solver/review.ts';
import { scoreIn, totalsOf } from '../../../solver/score.ts';
import { YOU } from '../../../words/challenge.ts';
import { playWords } from '../../../words/first-screen-words.ts';
import { t } from '../../../words/result.ts';
import { Confetti } from '../../kit/confetti.tsx';
import { Status } from '../../kit/text.tsx';
import type { Rival } from '../client/game-client.ts';
import { ScoreRing } from './score-card.tsx';
import './duel.css';
import '../../kit/tiles.css';

interface Side {
  name: string;
  score: number;
  wins: number;
  isReplay: boolean;
}

const sidesOf = (reviews: RoundReview[], rival: Rival): Side[] =>
  [{ who: YOU, plays: reviews.map((review) => review.player) }, rival].map(({ who, plays }, index) => ({
    name: who.name,
    score: scoreIn(reviews, plays),
    wins: totalsOf(plays).wins,
    isReplay: rival.areReplays[index],
  }));

const leadOf = (side: Side, other: Side): number => side.score - other.score || side.wins - other.wins;

export function duelTitle(reviews: RoundReview[], rival: Rival): string {
  const [own, theirs] = sidesOf(reviews, rival);
  const [lead, blanks] = [leadOf(own, theirs), { name: theirs.name, own: own.score, theirs: theirs.score }];
  if (lead !== 0 && (lead > 0 ? own : theirs).isReplay) return t('summary.duel.replay');
  if (lead === 0) return t('summary.duel.level', blanks);
  if (own.score === theirs.score) return t(lead > 0 ? 'summary.duel.aheadOnWins' : 'summary.duel.behindOnWins', blanks);
  return t(lead > 0 ? 'summary.duel.ahead' : 'summary.duel.behind', blanks);
}

export function Duel({ reviews, rival }: { reviews: RoundReview[]; rival: Rival }): JSX.Element {
  const sides = sidesOf(reviews, rival);
  const isWinner = (index: number): boolean => !sides[index].isReplay && leadOf(sides[index], sides[1 - index]) > 0;
  return (
    <>
      {isWinner(0) && <Confetti />}
      <ul class="tiles duel">
        {sides.map(({ name, score, wins, isReplay }, index) => (
          <li class={isWinner(index) ? 'card winner' : 'card'}>
            <h2>{name}</h2>
            <ScoreRing score={score} />
            <span>{t('summary.duel.wins', { wins, count: reviews.length })}</span>
            {isReplay && <b class="tag">{playWords('mark.replay')}</b>}
            {isWinner(index) && <b class="tag gold">{t('summary.duel.winner')}</b>}
          </li>
        ))}
      </ul>
      <Status class="hint">{t('summary.duel.basis')}</Status>
    </>
  );
}
