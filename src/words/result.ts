/** What is said at the end of a round, and of a challenge. */

import { isForBest, winnersOf, winningRanks } from '../game/goal.ts';
import { heardIn } from '../game/round.ts';
import type { Cast } from '../game/types.ts';
import { type Play, type RoundReview, unmaskedAccuracy } from '../solver/review.ts';
import { type Person, SOLVER, type Who } from './challenge.ts';
import catalogue from './en/result.json';
import { answerName } from './experts.ts';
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
function winText({ rules, trueRanks }: RoundReview, { hired, won }: Play): string {
  if (won) return isForBest(rules) ? '' : t('headline.thatWins');
  return hired !== null && trueRanks[hired - 1] < winningRanks(rules)[0] ? t('headline.tooGood') : '';
}

export function hireHeadline({ is, name }: Person, review: RoundReview): string {
  const { rules, player } = review;
  const form = player.won && isForBest(rules) ? 'won' : 'lost';
  return joinSentences([
    t(`headline.${is}.${form}`, { name, catch: catchText(review, player) }),
    winText(review, player),
  ]);
}

/** How the rival did: a friend if there is one, and otherwise the solver. */
export function rivalHeadline(review: RoundReview, [{ is, name }, play]: PlayBy): string {
  const [blanks, who] = [{ name, catch: catchText(review, play) }, is === 'solver' ? is : 'rival'] as const;
  if (play.hired === review.player.hired) return t(`headline.${who}.same`, blanks);
  return joinSentences([t(`headline.${who}.other`, blanks), winText(review, play)]);
}

/** The plays to show side by side: the player's, any rival's, and last the solver's. */
export const playsIn = (review: RoundReview, who: Who, rival?: PlayBy): PlayBy[] => [
  [who, review.player],
  ...(rival ? [rival] : []),
  [SOLVER, review.solver],
];

/** Who a stranger turned out to be. */
export function unmaskedText(accuracy: number, form: 'name' | 'sentence' | 'remark'): string {
  const kind = accuracy === 0.5 ? 'fraud' : accuracy > 0.5 ? 'honest' : 'liar';
  return t(`stranger.${kind}.${form}`, { accuracy: statedPercent(accuracy) });
}

/** Who hired whom, and who the best was. */
export function outcomeText(review: RoundReview, cast: Cast, plays: PlayBy[]): string {
  const about = (candidate: number): Record<string, string> => ({
    candidate: plainNumber(candidate),
    hire: cast.nameOf(candidate),
  });
  const hires = plays.map(([{ is, name }, { hired }]) =>
    hired === null ? t(`hired.${is}.nobody`, { name }) : t(`hired.${is}.someone`, { name, ...about(hired) }),
  );
  const accuracy = unmaskedAccuracy(review);
  const stranger = accuracy === undefined ? [] : [unmaskedText(accuracy, 'sentence')];
  const winners = winnersOf(review);
  const inOrder = [...winners].sort((a, b) => a - b).map(plainNumber);
  const key = winners.length === 1 && !isForBest(review.rules) ? 'theWinner' : 'theBest';
  const rank = ordinal(review.trueRanks[winners[0] - 1]);
  return joinSentences([
    ...hires,
    t(key, { ...about(winners[0]), rank, winners: inOrder, ...aboutGoal(review.rules) }),
    ...stranger,
  ]);
}

/** One lane of the result in words, for those who cannot see the stage. */
export function laneText(review: RoundReview, [{ is, name }, play]: PlayBy): string {
  const asks = heardIn(play.decisions).map(({ candidate, answer }) =>
    t('lane.ask', { candidate: plainNumber(candidate), answer: answerName(review.rules.expert, answer) }),
  );
  return t(`lane.${is}.${asks.length > 0 ? 'asked' : 'neverAsked'}`, { name, asks, catch: catchText(review, play) });
}
