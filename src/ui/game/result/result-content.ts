/** Turns a review into what the stage shows, with all its words. */

import { lookOf } from '../../../game/characters.ts';
import { leaning, yesNoExpert } from '../../../game/expert.ts';
import { isForBest, isWinner, lowestWinningRank, winnersOf } from '../../../game/goal.ts';
import { checksAfterwards } from '../../../game/positions.ts';
import { heardIn } from '../../../game/round.ts';
import type { Cast } from '../../../game/types.ts';
import { type RoundReview, turnsIn } from '../../../solver/review.ts';
import type { Hire, HiresContent, Lane, Outcome, ResultContent } from '../../../stage/content.ts';
import { goalName } from '../../../words/goals.ts';
import { type PlayBy, plateText, t, unmaskedText } from '../../../words/result.ts';
import { answerLabelsFor } from '../round/interview-content.ts';

function laneOf(review: RoundReview, [who, play]: PlayBy): Lane {
  const heard = heardIn(turnsIn(review, play));
  const answers = answerLabelsFor(review.rules.expert, heard, checksAfterwards(review, heard));
  const ending = play.hired === null ? 'nobody' : play.won ? 'won' : 'lost';
  return { label: who.name, answers, hired: play.hired, won: play.won, ending: t(`stage.ending.${ending}`) };
}

/** How the expert takes the truth. An answer is right if it pointed the way that things turned out. */
function expertAfterwards(review: RoundReview): ResultContent['expert'] {
  const {
    rules: { asks, expert },
    player,
    accuracy,
  } = review;
  if (asks === 0) return null;
  if (accuracy !== undefined)
    return { look: lookOf(yesNoExpert(accuracy)), mood: 'idle', remark: unmaskedText(accuracy, 'remark') };
  const look = lookOf(expert);
  const heard = heardIn(turnsIn(review, player));
  if (heard.length === 0) return { look, mood: 'idle', remark: t('stage.remark.unasked') };
  const isPraise = (answer: number): boolean =>
    expert.ifBest.length === 2 ? answer === 0 : leaning(expert, answer) > 0;
  const wrong = heard.filter(({ candidate, answer }) => isPraise(answer) !== isWinner(review, candidate)).length;
  if (look === 'liar') {
    return wrong === heard.length
      ? { look, mood: 'smug', remark: t('stage.remark.allLies') }
      : { look, mood: 'sheepish', remark: t('stage.remark.someTruth') };
  }
  return wrong === 0
    ? { look, mood: 'smug', remark: t('stage.remark.allRight') }
    : { look, mood: 'sheepish', remark: t('stage.remark.someWrong', { wrong, asks: heard.length }) };
}

/** A loss is close within two places of winning, unless the line is so short that those are no better than most. */
function outcomeOf(review: RoundReview, hired: number | null): Outcome {
  const { rules, trueRanks } = review;
  if (isWinner(review, hired)) return 'won';
  return hired !== null && trueRanks[hired - 1] <= Math.min(lowestWinningRank(rules) + 2, trueRanks.length / 2)
    ? 'close'
    : 'lost';
}

export const hireOf = (review: RoundReview, cast: Cast, candidate: number | null, label: string): Hire => ({
  candidate,
  label,
  plate: plateText(review, cast, candidate),
  outcome: outcomeOf(review, candidate),
});

/** Someone whom several hired is shown once. */
export function hiresContent(review: RoundReview, cast: Cast, plays: PlayBy[]): HiresContent {
  const hires = [...new Set(plays.map(([, { hired }]) => hired))].map((candidate) => {
    const names = plays.filter(([, { hired }]) => hired === candidate).map(([{ name }]) => name);
    return hireOf(review, cast, candidate, t('stage.hiredBy', { names }));
  });
  return { kind: 'hires', cast, hires };
}

export function resultContent(review: RoundReview, cast: Cast, plays: PlayBy[]): ResultContent {
  return {
    kind: 'result',
    cast,
    trueRanks: review.trueRanks,
    winners: winnersOf(review),
    outcome: outcomeOf(review, review.player.hired),
    bestLabel: isForBest(review.rules) ? t('stage.best') : goalName(review.rules),
    worstLabel: t('stage.worst'),
    lanes: plays.map((play) => laneOf(review, play)),
    expert: expertAfterwards(review),
  };
}
