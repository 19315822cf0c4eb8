/** What a class did, gathered one student at a time. Each part of a challenge has a debrief of its own, if it was played. */

import { positionKey } from '../../game/positions.ts';
import { type Part, partsOf } from '../../game/schedule.ts';
import type { Challenge, Game, Move, Position, Rules, View } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { isIdle, viewBefore } from '../../solver/review.ts';
import { SLACK, type Values } from '../../solver/values.ts';
import { isCounted, type Row } from './grade.ts';
import { classReplayer, type NumberedReview, roundsIn } from './replay.ts';

/** One position, and what everyone who met it did. */
export interface SharedPosition {
  position: Position;
  values: Values;
  moves: Record<Move, number>;
  /** What each move cost, in all. */
  costs: Record<Move, number>;
  /** The first time that someone made a costly move there. */
  example?: { game: Game; round: number; turn: number; view: View; rules: Rules };
}

export interface Debrief extends Part {
  /** The rounds played, summed over all students. */
  rounds: number;
  positions: Map<string, SharedPosition>;
  byRound: { rounds: number; cost: number }[];
  /** Of those who played every round: how many gave less away in the later half than in the earlier, and how many more. */
  progress: { better: number; worse: number };
}

const emptyDebrief = (part: Part): Debrief => ({
  ...part,
  rounds: 0,
  positions: new Map(),
  byRound: Array.from({ length: part.lastRound - part.firstRound + 1 }, () => ({ rounds: 0, cost: 0 })),
  progress: { better: 0, worse: 0 },
});

function addDecisions(debrief: Debrief, review: NumberedReview, game: Game, sameDeals: boolean): void {
  const { rules, player, opening = [], round } = review;
  for (const [index, decision] of player.decisions.entries()) {
    const { position, move, values, cost, isPassedFor } = decision;
    if (isPassedFor) continue;
    // Positions with the same values are one question, even on different deals.
    const key = `${sameDeals ? round : ''} ${rules.firm?.needed} ${position.legalMoves.length} ${positionKey(rules, position)}`;
    const shared = debrief.positions.get(key) ?? {
      position,
      values,
      moves: { pass: 0, ask: 0, hire: 0 },
      costs: { pass: 0, ask: 0, hire: 0 },
    };
    debrief.positions.set(key, shared);
    shared.costs[move] += cost;
    shared.moves[move]++;
    if (cost > 0)
      shared.example ??= { game, round, turn: opening.length + index, view: viewBefore(review, decision), rules };
  }
}

function addProgress({ byRound, progress }: Debrief, costs: number[]): void {
  const half = Math.floor(costs.length / 2);
  if (costs.length < byRound.length) return;
  const fall = costs.slice(0, half).reduce((sum, cost, index) => sum + cost - costs[costs.length - 1 - index], 0);
  if (Math.abs(fall) > SLACK) progress[fall > 0 ? 'better' : 'worse']++;
}

/** `reviews` are of every round that the student finished. */
function addStudent(debrief: Debrief, game: Game, reviews: NumberedReview[], sameDeals: boolean): void {
  const played = roundsIn(reviews, debrief).filter(({ player }) => !isIdle(player));
  for (const review of played) {
    const { player, round } = review;
    debrief.rounds++;
    debrief.byRound[round - debrief.firstRound].rounds++;
    debrief.byRound[round - debrief.firstRound].cost += player.cost;
    addDecisions(debrief, review, game, sameDeals);
  }
  addProgress(
    debrief,
    played.map(({ player }) => player.cost),
  );
}

/** The games are replayed a second time for this, because only grading them all shows which rows count. */
export function* debriefsOf(challenge: Challenge, rows: Row[]): Work<Debrief[]> {
  const debriefs = partsOf(challenge).map(emptyDebrief);
  const replay = classReplayer();
  for (const [done, row] of rows.entries()) {
    if (!row.game || !isCounted(row)) continue;
    const reviews = yield* replay(row.game);
    for (const debrief of debriefs) addStudent(debrief, row.game, reviews, !challenge.assignment?.ownDeals);
    yield done / rows.length;
  }
  return debriefs.filter(({ rounds }) => rounds > 0);
}
