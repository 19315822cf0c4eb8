/** What is said during a round and at its end. */
import { leaning } from '../game/expert.ts';
import { heardIn } from '../game/round.ts';
import type { Move, Rules, View } from '../game/types.ts';

import type { Play, RoundReview } from '../solver/review.ts';
import type { Cast, RanksShot } from '../stage/shots.ts';
import { answerName, answersText, lookOf } from './experts.ts';
import { capitalized, hiredText, listed, ordinal, plural } from './format.ts';

export function goalText({ candidates }: Rules): string {
  return `Hire the very best of ${candidates}. You see only how each ranks so far, and a pass is for good.`;
}

export const placeText = (candidate: number, candidates: number): string => `Candidate ${candidate} of ${candidates}`;

export const standingText = (rank: number): string => (rank === 1 ? 'Best so far' : `${ordinal(rank)} so far`);

const asksLeftText = (asksLeft: number): string =>
  asksLeft === 0 ? 'No asks left' : `${plural(asksLeft, 'ask')} left`;

export function statusText(rules: Rules, { candidate, rank, answers, asksLeft }: View): string {
  return [
    `${placeText(candidate, rules.candidates)} ${rank === 1 ? 'is the best' : `ranks ${ordinal(rank)}`} so far.`,
    ...(answers.length > 0 ? [`The expert says ${answersText(rules.expert, answers)}.`] : []),
    `${asksLeftText(asksLeft)}.`,
  ].join(' ');
}

function catchText({ trueRanks }: RoundReview, { hired, won }: Play): string {
  if (hired === null) return 'nobody';
  if (won) return 'the best';
  return trueRanks[hired - 1] === trueRanks.length && trueRanks.length > 2
    ? 'the worst'
    : `the ${ordinal(trueRanks[hired - 1])} best`;
}

/** `who` is "You", or the name of the player being watched. */
export const hireHeadline = (who: string, review: RoundReview): string =>
  `${who} hired ${catchText(review, review.player)}${review.player.won ? '!' : '.'}`;

export function solverHeadline(review: RoundReview): string {
  if (review.solver.hired === review.player.hired) return 'So did the solver.';
  return `The solver got ${catchText(review, review.solver)}.`;
}

/** Who hired whom, and who the best was. */
export function outcomeText(review: RoundReview, cast: Cast, plays: [who: string, play: Play][]): string {
  const named = (candidate: number | null): string =>
    `${hiredText(candidate)}${candidate ? ` (${cast.nameOf(candidate)})` : ''}`;
  const hires = plays.map(([who, play]) => `${who} hired ${named(play.hired)}.`);
  return `${hires.join(' ')} The best was ${named(review.trueRanks.indexOf(1) + 1)}.`;
}

/** A lane of the result, for those who cannot see it. */
export function laneText(who: string, review: RoundReview, play: Play): string {
  const asks = heardIn(play.decisions).map(
    ({ candidate, answer }) => `candidate ${candidate} (${answerName(review.rules.expert, answer)})`,
  );
  return `${who} asked about ${listed(asks) || 'nobody'}, and got ${catchText(review, play)}.`;
}

/** How the expert takes the truth. An answer is right if it pointed the way that things turned out. */
export function expertAfterwards({ rules, trueRanks, player }: RoundReview): RanksShot['expert'] {
  if (rules.asks === 0) return null;
  const look = lookOf(rules.expert);
  const asks = heardIn(player.decisions);
  if (asks.length === 0) return { look, mood: 'idle', remark: 'Nobody asked me.' };
  const isWarm = (answer: number): boolean =>
    rules.expert.ifBest.length === 2 ? answer === 0 : leaning(rules.expert, answer) > 0;
  const wrong = asks.filter(({ candidate, answer }) => isWarm(answer) !== (trueRanks[candidate - 1] === 1)).length;
  if (look === 'liar') {
    return wrong === asks.length
      ? { look, mood: 'smug', remark: 'Not a true word!' }
      : { look, mood: 'sheepish', remark: 'The truth slipped out.' };
  }
  return wrong === 0
    ? { look, mood: 'smug', remark: 'I told you so.' }
    : { look, mood: 'sheepish', remark: `Oops. I got ${wrong} of ${asks.length} wrong.` };
}

export const moveName = (move: Move): string => capitalized(move);
