/** What is said at the end of a round, and of a challenge. */

import { isForBest, winnersOf, winningRanks } from '../game/goal.ts';
import { heardIn } from '../game/round.ts';
import type { Cast, Challenge } from '../game/types.ts';
import { isDailyOfCalls, rightCallsIn } from '../solver/grade.ts';
import { type Play, type RoundReview, unmaskedAccuracy } from '../solver/review.ts';
import type { Person, Who } from './challenge.ts';
import catalogue from './en/result.json';
import { answerName, kindOfStranger } from './experts.ts';
import { ordinal, plainNumber, statedPercent } from './format.ts';
import { aboutGoal } from './goals.ts';
import { joinSentences, wordsOf } from './say.ts';

export const t = wordsOf('result', catalogue);

/** One player's round, among those set side by side. */
export type PlayBy = [who: Who, play: Play];

function catchText({ trueRanks }: RoundReview, { hired }: Play): string {
  if (hired === null) return t('catch.nobody');
  const rank = trueRanks[hired - 1];
  if (rank === 1) return t('catch.best');
  return rank === trueRanks.length && rank > 2 ? t('catch.worst') : t('catch.nth', { rank: ordinal(rank) });
}

/** With any goal but the best, a rank alone does not say whether the hire won. */
export function hireHeadline({ is, name }: Person, review: RoundReview): string {
  const { rules, trueRanks, player } = review;
  if (player.won) return t(`headline.${is}.won`, { name, ...aboutGoal(rules) });
  if (player.hired !== null && trueRanks[player.hired - 1] < winningRanks(rules)[0]) return t('headline.tooGood');
  return t(`headline.${is}.lost`, { name, catch: catchText(review, player) });
}

/** "Min · 2nd" */
export function plateText({ trueRanks }: RoundReview, cast: Cast, candidate: number | null): string {
  if (candidate === null) return t('stage.ending.nobody');
  const blanks = { hire: cast.nameOf(candidate), rank: ordinal(trueRanks[candidate - 1]) };
  return t(trueRanks[candidate - 1] === 1 ? 'stage.plate.best' : 'stage.plate.nth', blanks);
}

/** A player who has not met her is told who she is. */
export const solByName = (isKnown: boolean): Who => ({ is: 'solver', name: t(isKnown ? 'sol.known' : 'sol.new') });

/** Someone else's review of the same round. */
export type ReviewBy = [who: Who, review: RoundReview];

/** The plays to show side by side: the player's, any rival's, and last the solver's. */
export function playsIn(review: RoundReview, who: Who, rival?: ReviewBy, solver = solByName(true)): PlayBy[] {
  const plays: PlayBy[] = [[who, review.player]];
  if (rival) plays.push([rival[0], rival[1].player]);
  if (review.solver) plays.push([solver, review.solver]);
  return plays;
}

/** Who a stranger turned out to be. */
export function unmaskedText(accuracy: number, form: 'name' | 'sentence' | 'remark'): string {
  return t(`stranger.${kindOfStranger(accuracy)}.${form}`, { accuracy: statedPercent(accuracy) });
}

/** What the stage shows at the end of a round, in words: who hired whom, and who a stranger was. */
export function hiresText(review: RoundReview, cast: Cast, plays: PlayBy[]): string {
  const accuracy = unmaskedAccuracy(review);
  return joinSentences([
    ...plays.map(([{ is, name }, { hired }]) =>
      hired === null
        ? t(`hired.${is}.nobody`, { name })
        : t(`hired.${is}.someone`, { name, candidate: plainNumber(hired), hire: plateText(review, cast, hired) }),
    ),
    accuracy !== undefined && unmaskedText(accuracy, 'sentence'),
  ]);
}

/** Who the best was. */
export function winnersText(review: RoundReview, cast: Cast): string {
  const winners = winnersOf(review);
  const [first] = winners;
  return t(winners.length === 1 && !isForBest(review.rules) ? 'theWinner' : 'theBest', {
    ...aboutGoal(review.rules),
    ...{ candidate: plainNumber(first), hire: cast.nameOf(first), rank: ordinal(review.trueRanks[first - 1]) },
    winners: [...winners].sort((a, b) => a - b).map(plainNumber),
  });
}

/** One lane of the result in words, for those who cannot see the stage. */
export function laneText(review: RoundReview, [{ is, name }, play]: PlayBy): string {
  const asks = heardIn(play.decisions).map(({ candidate, answer }) =>
    t('lane.ask', { candidate: plainNumber(candidate), answer: answerName(review.rules.expert, answer) }),
  );
  return t(`lane.${is}.${asks.length > 0 ? 'asked' : 'neverAsked'}`, { name, asks, catch: catchText(review, play) });
}

/** "2 of 5 calls right", which leads a daily of hard calls. Any other challenge leads with its score. */
export function callsRightText({ daily }: Pick<Challenge, 'daily'>, reviews: RoundReview[]): string | undefined {
  if (!isDailyOfCalls(daily, reviews)) return undefined;
  return t('summary.callsRight', { right: rightCallsIn(reviews), calls: reviews.length });
}
