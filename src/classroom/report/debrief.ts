/** What a class did, gathered one student at a time. Each part of a challenge has a debrief of its own. */

import { type Part, partsOf } from '../../game/challenge.ts';
import { allowsTests } from '../../game/expert.ts';
import { canWin } from '../../game/goal.ts';
import { positionKey } from '../../game/round.ts';
import type { Challenge, Game, Move, Position, Rules, View } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { trustAfter } from '../../solver/belief.ts';
import type { MoveCounts } from '../../solver/own-rule.ts';
import { countMoves, noMoves } from '../../solver/own-rule.ts';
import { isIdle, type Play, viewBefore } from '../../solver/review.ts';
import { hasThresholds } from '../../solver/thresholds.ts';
import type { Values } from '../../solver/values.ts';
import { bestMove } from '../../solver/values.ts';
import { counts, type Row } from './grade.ts';
import { classReplayer, type NumberedReview, roundsIn } from './replay.ts';

/** When the class, or the solver, hired and asked. Each list has a count for each candidate, from the first. */
export interface Timing {
  wins: number;
  /** How many asks were about someone who could no longer win. */
  tests: number;
  /** Only hires of contenders are counted. */
  hires: number[];
  firstAsks: number[];
}

/** How answers are grouped: by the half of the line, or with a stranger by how far their record says to trust them. */
type When = (typeof HALVES | typeof TRUST_LEVELS)[number];

const HALVES = ['early', 'late'] as const;
const TRUST_LEVELS = ['trusted', 'unknown', 'caught'] as const;

const whensFor = (rules: Rules): readonly When[] => (allowsTests(rules) ? TRUST_LEVELS : HALVES);

const whenOf = (rules: Rules, { candidate, tests }: Position): When =>
  whensFor(rules) === TRUST_LEVELS
    ? TRUST_LEVELS[1 - trustAfter(rules.expert, tests)]
    : HALVES[Number(candidate > rules.candidates / 2)];

/** What the class did after one kind of answer about a contender. */
export interface Response {
  answer: number;
  when: When;
  times: number;
  hires: number;
  /** How many of those times hiring was the best move. */
  rightToHire: number;
  /** The candidate's chance of being a winner, summed over those times. */
  worth: number;
}

/** One position, and what everyone who met it did. */
export interface SharedPosition {
  moves: Record<Move, number>;
  /** What each move cost, in all. */
  costs: Record<Move, number>;
  /** The first time that someone made a costly move there. */
  example?: { game: Game; round: number; turn: number; view: View; values: Values };
}

export interface Debrief extends Part {
  /** Of perfect play, as a mean over the rounds played. */
  winChance: number;
  /** The rounds played, summed over all students. */
  rounds: number;
  cost: number;
  class: Timing;
  solver: Timing;
  /** Rounds that ended on a hire when passing was better, and rounds in which a leader was passed when hiring was. */
  tooEarly: number;
  tooLate: number;
  /** How many students were too early more often than too late, and how many the reverse. */
  leaning: { early: number; late: number };
  responses: Response[];
  /** The class's rule is fitted to these. */
  counts: MoveCounts;
  positions: Map<string, SharedPosition>;
  byRound: { rounds: number; cost: number }[];
}

function emptyDebrief(part: Part): Debrief {
  const { candidates, expert } = part.rules;
  const timing = (): Timing => ({
    wins: 0,
    tests: 0,
    hires: Array(candidates).fill(0),
    firstAsks: Array(candidates).fill(0),
  });
  return {
    ...part,
    winChance: 0,
    rounds: 0,
    cost: 0,
    class: timing(),
    solver: timing(),
    tooEarly: 0,
    tooLate: 0,
    leaning: { early: 0, late: 0 },
    responses: expert.ifBest.flatMap((_, answer) =>
      whensFor(part.rules).map((when) => ({
        answer,
        when,
        times: 0,
        hires: 0,
        rightToHire: 0,
        worth: 0,
      })),
    ),
    counts: noMoves(),
    positions: new Map(),
    byRound: Array.from({ length: part.lastRound - part.firstRound + 1 }, () => ({ rounds: 0, cost: 0 })),
  };
}

function addTiming(rules: Rules, timing: Timing, { won, hired, decisions }: Play): void {
  timing.wins += Number(won);
  // Settling for a non-leader at the end of the line says nothing about when someone was ready to stop.
  if (hired !== null && canWin(rules, decisions[decisions.length - 1].position)) timing.hires[hired - 1]++;
  timing.tests += decisions.filter(({ move, position }) => move === 'ask' && !canWin(rules, position)).length;
  const firstAsk = decisions.find(({ move }) => move === 'ask');
  if (firstAsk) timing.firstAsks[firstAsk.position.candidate - 1]++;
}

function addDecisions(debrief: Debrief, review: NumberedReview, game: Game, sameDeals: boolean): void {
  const { rules, player, opening = [], round } = review;
  for (const [index, decision] of player.decisions.entries()) {
    const { position, move, values, cost, isPassedFor } = decision;
    if (isPassedFor) continue;
    const { answers, legalMoves } = position;
    const when = canWin(rules, position) && answers.length > 0 && move !== 'ask' && whenOf(rules, position);
    const response = when && debrief.responses.find((each) => each.answer === answers.at(-1) && each.when === when);
    if (response) {
      response.times++;
      response.hires += Number(move === 'hire');
      response.rightToHire += Number(bestMove(values) === 'hire');
      response.worth += values.hire;
    }
    // Positions with the same values are one question, even on different deals.
    const key = `${sameDeals ? round : ''} ${legalMoves.length} ${positionKey(rules, position)}`;
    const shared = debrief.positions.get(key) ?? {
      moves: { pass: 0, ask: 0, hire: 0 },
      costs: { pass: 0, ask: 0, hire: 0 },
    };
    debrief.positions.set(key, shared);
    shared.costs[move] += cost;
    shared.moves[move]++;
    if (cost > 0)
      shared.example ??= { game, round, turn: opening.length + index, values, view: viewBefore(review, decision) };
  }
}

/** `reviews` are of every round that the student finished. */
function addStudent(debrief: Debrief, game: Game, reviews: NumberedReview[], sameDeals: boolean): void {
  let lean = 0;
  for (const review of roundsIn(reviews, debrief)) {
    const { player, round } = review;
    if (isIdle(player)) continue;
    for (const total of [debrief, debrief.byRound[round - debrief.firstRound]]) {
      total.rounds++;
      total.cost += player.cost;
    }
    debrief.winChance += (review.winChance - debrief.winChance) / debrief.rounds;
    addTiming(debrief.rules, debrief.class, player);
    addTiming(debrief.rules, debrief.solver, review.solver);
    const errors = player.decisions.filter(({ cost }) => cost > 0);
    const early = Number(errors.some(({ move, values }) => move === 'hire' && values.pass > values.hire));
    const late = Number(errors.some(({ move, values }) => move === 'pass' && values.hire > values.pass));
    debrief.tooEarly += early;
    debrief.tooLate += late;
    lean += early - late;
    if (hasThresholds(debrief.rules)) countMoves(debrief.counts, debrief.rules, player.decisions);
    addDecisions(debrief, review, game, sameDeals);
  }
  if (lean !== 0) debrief.leaning[lean > 0 ? 'early' : 'late']++;
}

/** The games are replayed a second time for this, because only grading them all shows which rows count. */
export function* debriefsOf(challenge: Challenge, rows: Row[]): Work<Debrief[]> {
  const debriefs = partsOf(challenge).map(emptyDebrief);
  const replay = classReplayer();
  for (const [done, row] of rows.entries()) {
    if (!row.game || !counts(row)) continue;
    const reviews = yield* replay(row.game);
    for (const debrief of debriefs) addStudent(debrief, row.game, reviews, !challenge.assignment?.ownDeals);
    yield done / rows.length;
  }
  return debriefs;
}

/** The mean candidate number in a list of counts by candidate, or null if it is empty. */
export function meanCandidate(byCandidate: number[]): number | null {
  const total = byCandidate.reduce((sum, count) => sum + count, 0);
  return total === 0 ? null : byCandidate.reduce((sum, count, index) => sum + count * (index + 1), 0) / total;
}
