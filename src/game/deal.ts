/** The deal of a whole round. Any change to what this file computes breaks every link ever shared. */

import { arrivalsOf } from './arrivals.ts';
import { streamFor } from './chance.ts';
import { yesNoExpert } from './expert.ts';
import { isWinner } from './goal.ts';
import type { Deal, Game, Rules } from './types.ts';
import { folded } from './values.ts';

/** Each candidate's rank among those up to and including them, counted in a Fenwick tree. */
export function ranksOnArrival(trueRanks: number[]): number[] {
  const tree: number[] = new Array(trueRanks.length + 1).fill(0);
  return trueRanks.map((trueRank) => {
    let rank = 1;
    for (let i = trueRank; i > 0; i -= i & -i) rank += tree[i];
    for (let i = trueRank; i < tree.length; i += i & -i) tree[i]++;
    return rank;
  });
}

/** The first answer at which the running total of chances exceeds the draw. */
function answerFor(chances: number[], draw: number): number {
  let total = 0;
  for (let answer = 0; answer < chances.length; answer++) {
    total += chances[answer];
    if (draw < total) return answer;
  }
  // A list may sum to a hair under 1.
  return chances.findLastIndex((chance) => chance > 0);
}

/** `accuracy` is the one that was drawn, if the expert is a stranger. */
export function dealAnswers(
  seed: string,
  round: number,
  { rules, trueRanks, accuracy }: { rules: Rules } & Pick<Deal, 'trueRanks' | 'accuracy'>,
): Deal['answer'] {
  const { ifBest, ifNot } = accuracy === undefined ? rules.expert : yesNoExpert(accuracy);
  // Starting a stream is the slowest part of a replay, and player and solver often ask the same thing.
  const draws = new Map<number, number>();
  return (candidate, earlierAsks) => {
    const place = earlierAsks * trueRanks.length + candidate;
    const draw = draws.get(place) ?? streamFor(`answer:${round}:${candidate}:${earlierAsks}:${seed}`)();
    draws.set(place, draw);
    return answerFor(isWinner({ rules, trueRanks }, candidate) ? ifBest : ifNot, draw);
  };
}

export const dealLine = (rules: Rules, seed: string, round: number): number[] =>
  arrivalsOf(rules).drawLine(streamFor(`order:${round}:${rules.candidates}:${seed}`));

export function dealRound(rules: Rules, seed: string, round: number): Deal {
  const trueRanks = dealLine(rules, seed, round);
  const { stranger } = rules.expert;
  const accuracy = stranger?.[Math.floor(streamFor(`stranger:${round}:${seed}`)() * stranger.length)];
  const answer = dealAnswers(seed, round, { rules, trueRanks, accuracy });
  return { trueRanks, ranks: ranksOnArrival(trueRanks), accuracy, answer };
}

/** All of a game that its deals depend on. */
export type DealtTo = Pick<Game, 'challenge' | 'name'>;

/** The seed that this player is dealt from. With their own candidates, their name is part of it. */
export function seedOf({ challenge, name }: DealtTo): string {
  return challenge.assignment?.ownDeals && name ? `${challenge.seed}/${folded(name)}` : challenge.seed;
}
