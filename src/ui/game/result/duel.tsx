/**
 * Two people on the same rounds. The higher score wins, and rounds won break a tie. A daily is sent as its right calls, so
 * there those come first. A replay wins nothing.
 */

import type { JSX } from 'preact';
import { isDailyOfCalls, rightCallsIn } from '../../../solver/grade.ts';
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
  rounds: number;
  isReplay: boolean;
  /** Right calls count only in a daily, and are 0 for both sides elsewhere. */
  calls: number;
}

interface DuelProps {
  reviews: RoundReview[];
  rival: Rival;
  daily?: string;
}

const sidesOf = ({ reviews, rival, daily }: DuelProps): Side[] =>
  [{ who: YOU, reviews }, rival].map(({ who, reviews: own }, index) => ({
    name: who.name,
    calls: isDailyOfCalls(daily, reviews) ? rightCallsIn(own) : 0,
    score: scoreIn(own),
    wins: totalsOf(own.map(({ player }) => player)).wins,
    rounds: own.length,
    isReplay: rival.areReplays[index],
  }));

const leadOf = (side: Side, other: Side): number =>
  side.calls - other.calls || side.score - other.score || side.wins - other.wins;

export function duelTitle(props: DuelProps): string {
  const [own, theirs] = sidesOf(props);
  const figure = own.calls === theirs.calls ? 'score' : 'calls';
  const [lead, blanks] = [leadOf(own, theirs), { name: theirs.name, own: own[figure], theirs: theirs[figure] }];
  if (lead !== 0 && (lead > 0 ? own : theirs).isReplay) return t('summary.duel.replay');
  if (lead === 0) return t('summary.duel.level', blanks);
  if (blanks.own === blanks.theirs)
    return t(lead > 0 ? 'summary.duel.aheadOnWins' : 'summary.duel.behindOnWins', blanks);
  return t(lead > 0 ? 'summary.duel.ahead' : 'summary.duel.behind', blanks);
}

export function Duel(props: DuelProps): JSX.Element {
  const { reviews, daily } = props;
  const [sides, isByCalls] = [sidesOf(props), isDailyOfCalls(daily, reviews)];
  const isWinner = (index: number): boolean => !sides[index].isReplay && leadOf(sides[index], sides[1 - index]) > 0;
  return (
    <>
      {isWinner(0) && <Confetti />}
      <ul class="tiles duel">
        {sides.map(({ name, score, wins, rounds, isReplay, calls }, index) => (
          <li class={isWinner(index) ? 'card winner' : 'card'}>
            <h2>{name}</h2>
            {isByCalls && <b>{t('summary.callsRight', { right: calls, calls: reviews.length })}</b>}
            <ScoreRing score={score} />
            <span>{t('summary.duel.wins', { wins, count: rounds })}</span>
            {isReplay && <b class="tag">{playWords('mark.replay')}</b>}
            {isWinner(index) && <b class="tag gold">{t('summary.duel.winner')}</b>}
          </li>
        ))}
      </ul>
      <Status class="hint">{t(isByCalls ? 'summary.duel.dailyBasis' : 'summary.duel.basis')}</Status>
    </>
  );
}
