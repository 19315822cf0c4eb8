/** What a class did, gathered one student at a time. Each part of a challenge has a debrief of its own. */
import { type Part, partsOf } from '../../game/challenge.ts';
import { tallyOf } from '../../game/record.ts';
import { viewAt } from '../../game/round.ts';
import type { Challenge, Game, Move, Position, Rules, View } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { trustAfter } from '../../solver/belief.ts';
import type { Values } from '../../solver/kind.ts';
import { isIdle, type Play } from '../../solver/review.ts';
import { bestMove, solving } from '../../solver/solver.ts';
import { counts, type Row } from './grade.ts';
import { classReplayer, type NumberedReview, roundsIn } from './replay.ts';

/** When one side, the class or the solver, made its moves. The lists go by candidate, from the first. */
export interface Timing {
  wins: number;
  /** Asks about those already beaten. */
  tests: number;
  /** Of leaders. */
  hires: number[];
  firstAsks: number[];
}

/** Which half of the line it was, or with a stranger what the record said of them. */
type When = (typeof HALVES | typeof RECORDS)[number];

const HALVES = ['early', 'late'] as const;
const RECORDS = ['trusted', 'unknown', 'caught'] as const;

const whenOf = ({ candidates, expert }: Rules, { candidate, tests }: Position): When =>
  expert.stranger ? RECORDS[1 - trustAfter(expert, tests)] : HALVES[Number(candidate > candidates / 2)];

/** The choices to hire or pass that followed one answer about a leader, in one setting. */
export interface Response {
  answer: number;
  when: When;
  times: number;
  hires: number;
  /** How many of those times hiring was the best move. */
  rightToHire: number;
  /** The sum of the chances of being the best. */
  worth: number;
}

/** One position, and what everyone who met it did. */
export interface Crux {
  moves: Record<Move, number>;
  /** What each move cost, in all. */
  costs: Record<Move, number>;
  /** The first costly time that it came up. */
  example?: { game: Game; round: number; turn: number; view: View; values: Values };
}

export interface Debrief extends Part {
  winChance: number;
  /** Student-rounds. */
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
  cruxes: Map<string, Crux>;
  byRound: { rounds: number; cost: number }[];
}

function emptyDebrief(part: Part, winChance: number): Debrief {
  const { candidates, expert } = part.rules;
  const timing = (): Timing => ({
    wins: 0,
    tests: 0,
    hires: Array(candidates).fill(0),
    firstAsks: Array(candidates).fill(0),
  });
  return {
    ...part,
    winChance,
    rounds: 0,
    cost: 0,
    class: timing(),
    solver: timing(),
    tooEarly: 0,
    tooLate: 0,
    leaning: { early: 0, late: 0 },
    responses: expert.ifBest.flatMap((_, answer) =>
      (expert.stranger ? RECORDS : HALVES).map((when) => ({
        answer,
        when,
        times: 0,
        hires: 0,
        rightToHire: 0,
        worth: 0,
      })),
    ),
    cruxes: new Map(),
    byRound: Array.from({ length: part.lastRound - part.firstRound + 1 }, () => ({ rounds: 0, cost: 0 })),
  };
}

function addTiming(timing: Timing, { won, hired, decisions }: Play): void {
  timing.wins += Number(won);
  // Settling for a non-leader at the end of the line says nothing about when someone was ready to stop.
  if (hired !== null && decisions[decisions.length - 1].position.rank === 1) timing.hires[hired - 1]++;
  timing.tests += decisions.filter(({ move, position }) => move === 'ask' && position.rank > 1).length;
  const firstAsk = decisions.find(({ move }) => move === 'ask');
  if (firstAsk) timing.firstAsks[firstAsk.position.candidate - 1]++;
}

function addDecisions(
  debrief: Debrief,
  { rules, player, ranks, round }: NumberedReview,
  game: Game,
  sameDeals: boolean,
): void {
  for (const [turn, { position, move, values, cost, isPassedFor }] of player.decisions.entries()) {
    if (isPassedFor) continue;
    const { candidate, rank, asksLeft, answers, leaderAnswers, legalMoves } = position;
    const when = rank === 1 && answers.length > 0 && move !== 'ask' && whenOf(rules, position);
    const response = when && debrief.responses.find((each) => each.answer === answers.at(-1) && each.when === when);
    if (response) {
      response.times++;
      response.hires += Number(move === 'hire');
      response.rightToHire += Number(bestMove(values, position) === 'hire');
      response.worth += values.hire;
    }
    // Positions with the same values are one question, even on different deals.
    const record = rules.expert.stranger ? tallyOf(position.tests).wrong : '';
    const key = `${sameDeals ? round : ''} ${candidate} ${rank === 1} ${asksLeft} ${legalMoves.length} ${leaderAnswers} ${record}`;
    const crux = debrief.cruxes.get(key) ?? {
      moves: { pass: 0, ask: 0, hire: 0 },
      costs: { pass: 0, ask: 0, hire: 0 },
    };
    debrief.cruxes.set(key, crux);
    crux.costs[move] += cost;
    crux.moves[move]++;
    if (cost > 0)
      crux.example ??= { game, round, turn, values, view: viewAt(position, player.decisions.slice(0, turn), ranks) };
  }
}

/** `reviews` are of every round that the student finished. */
function addStudent(debrief: Debrief, game: Game, reviews: NumberedReview[], sameDeals: boolean): void {
  let lean = 0;
  for (const review of roundsIn(reviews, debrief)) {
    const { player, round } = review;
    if (isIdle(player)) continue;
    for (const tally of [debrief, debrief.byRound[round - debrief.firstRound]]) {
      tally.rounds++;
      tally.cost += player.cost;
    }
    addTiming(debrief.class, player);
    addTiming(debrief.solver, review.solver);
    const errors = player.decisions.filter(({ cost }) => cost > 0);
    const early = Number(errors.some(({ move, values }) => move === 'hire' && values.pass > values.hire));
    const late = Number(errors.some(({ move, values }) => move === 'pass' && values.hire > values.pass));
    debrief.tooEarly += early;
    debrief.tooLate += late;
    lean += early - late;
    addDecisions(debrief, review, game, sameDeals);
  }
  if (lean !== 0) debrief.leaning[lean > 0 ? 'early' : 'late']++;
}

/** It takes a second replay, since only the first shows which rows count. */
export function* debriefsOf(challenge: Challenge, rows: Row[]): Work<Debrief[]> {
  const debriefs: Debrief[] = [];
  for (const part of partsOf(challenge)) debriefs.push(emptyDebrief(part, (yield* solving(part.rules)).winChance));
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
